using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.WallColumns;

namespace SeismicWorker.Portfolios.Reading;

internal static class WallReader
{
    public static WallDetails Read(Row row)
    {
        if (Array.Exists(Flange, row.Has))
        {
            row.Require(FlangeWidth, "a flange");
            row.Require(FlangeThickness, "a flange");
        }

        var wall = new WallDetails
        {
            VerticalBars = row.Get(VerticalBars) ?? new(default, 0, 0),
            Curtains = row.Get(Curtains),
            EndBars = row.Get(EndBars) ?? [],
            EndLengthMm = row.Get(EndLength),
            BoundaryTies = row.Get(BoundaryTies),
            FlangeWidthMm = row.Get(FlangeWidth),
            FlangeThicknessMm = row.Get(FlangeThickness),
            FlangeEnds = row.Get(FlangeEnds),
            FlangeOneSided = row.Get(FlangeOneSided),
            FlangeBars = row.Get(FlangeBars),
            ConnectionAnchored = row.Get(ConnectionAnchored),
        };
        row.Waive(row.Has(FlangeWidth) ? [] : Flange);
        row.Waive(wall is { EndBars.Count: 0, BoundaryTies: null } ? [EndLength] : []);
        row.Ignore(wall.Curtains == 2 ? [ConnectionAnchored] : [], "a wall with two curtains");
        row.Ignore(wall is { EndBars.Count: 0, BoundaryTies: null } && !row.HasErrors ? [EndLength] : [], "a wall with no end_bars or boundary_ties");
        return wall;
    }
}
