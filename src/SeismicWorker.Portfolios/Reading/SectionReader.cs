using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.SectionColumns;

namespace SeismicWorker.Portfolios.Reading;

internal static class SectionReader
{
    private static readonly Column[] Rectangular = [Width, Depth, TopBars, BottomBars];
    private static readonly Column[] RectangularOnly = [.. Rectangular, TopInnerBars, BottomInnerBars, SideBars];
    private static readonly Column[] Circular = [Diameter, RingBars];

    /// <summary>The section, which is of no use if the row then has errors.</summary>
    public static Section Read(Row row, string id)
    {
        var shape = row.Get(Shape) ?? (row.Has(Diameter) ? SectionShape.Circular : SectionShape.Rectangular);
        CheckShape(row, shape);
        double? diameter = row.Get(Diameter);
        return new()
        {
            Id = id,
            Shape = shape,
            WidthMm = row.Get(Width) ?? diameter ?? 0,
            DepthMm = row.Get(Depth) ?? diameter ?? 0,
            CoverMm = row.Get(Cover),
            TopBars = MainBars(row, TopBars),
            BottomBars = MainBars(row, BottomBars),
            TopInnerBars = row.Get(TopInnerBars) ?? [],
            BottomInnerBars = row.Get(BottomInnerBars) ?? [],
            SideBars = row.Get(SideBars) ?? [],
            RingBars = MainBars(row, RingBars),
            Ties = row.Get(Ties) ?? new(default, 0, 0),
            TieLegs = row.Get(TieLegs),
            TieLegsAcross = row.Get(TieLegsAcross),
            TieHookDegrees = row.Get(TieHooks),
            FcSpecifiedMpa = row.Get(FcSpecified),
            FcProbableMpa = row.Get(FcProbable),
            Grade = row.Get(Grade),
            FyProbableMpa = row.Get(FyProbable),
            FytProbableMpa = row.Get(FytProbable),
            LapMm = row.Get(Lap),
            LapHooked = row.Get(LapHooked),
            BottomAnchorageMm = row.Get(BottomAnchorage),
            BottomAnchorageHooked = row.Get(BottomAnchorageHooked),
            Detailing = row.Get(Columns.SectionColumns.Detailing),
            FlangeOverhangMm = row.Get(FlangeOverhang),
            Source = row.Source,
        };
    }

    private static void CheckShape(Row row, SectionShape shape)
    {
        var (name, needed, foreign) = shape == SectionShape.Circular
            ? ("a circular section", Circular, RectangularOnly)
            : ("a rectangular section", Rectangular, Circular);
        Array.ForEach(needed, column => row.Require(column, name));
        foreach (var column in foreign.Where(row.Has))
        {
            row.Error(column, $"{column.Name} does not belong to {name}.", "Clear the cell, or correct the shape.");
        }
    }

    private static BarGroup[] MainBars(Row row, Column<BarGroup[]?> column)
    {
        var bars = row.Get(column);
        if (bars is [])
        {
            row.Error(column, $"{column.Name} has no bars.", $"Give them, as in {column.Example}.");
        }

        return bars ?? [];
    }
}
