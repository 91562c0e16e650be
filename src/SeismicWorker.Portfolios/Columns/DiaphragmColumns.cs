using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class DiaphragmColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Selection?> Storeys = Column.Of(
        "storeys", "The storeys that the floor sits on top of.", SelectionType.Storeys("all"), "1-2", "all")
        .From<Diaphragm>(part => part.Storeys);
    public static readonly Column<DiaphragmPart?> Kind = Column.Of(
        "kind", "A floor row only states ssw. An opening is a hole, or a notch at an edge. A tie is a chord or collector that is not a beam.",
        Choice.Names<DiaphragmPart>(), "opening")
        .From<Diaphragm>(part => part.Kind);
    public static readonly Column<double?> MinX = Column.Number(
        "x_min_m", "An opening's edge, or a tie's end, at the lowest X.", -StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, 6,
        "Required for an opening or tie")
        .From<Diaphragm>(part => part.XMinMm);
    public static readonly Column<double?> MaxX = Column.Number(
        "x_max_m", "The same at the highest X.", -StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, 9, "Required for an opening or tie")
        .From<Diaphragm>(part => part.XMaxMm);
    public static readonly Column<double?> MinY = Column.Number(
        "y_min_m", "The same at the lowest Y.", -StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, 2, "Required for an opening or tie")
        .From<Diaphragm>(part => part.YMinMm);
    public static readonly Column<double?> MaxY = Column.Number(
        "y_max_m", "The same at the highest Y.", -StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, 5, "Required for an opening or tie")
        .From<Diaphragm>(part => part.YMaxMm);
    public static readonly Column<BarGroup[]?> Bars = Column.Of(
        "bars", "A tie's bars, anchored at both ends.", new BarGroupsType(), "4-D20", "Required for a tie")
        .From<Diaphragm>(part => part.Bars);
    public static readonly Column<bool?> Ssw = Column.Flag(
        "ssw", "The diaphragm is a severe structural weakness, so its collectors take Kdia = 2. It is if any of its rows says so.")
        .From<Diaphragm>(part => part.Ssw);

    public static readonly Column[] Edges = [MinX, MaxX, MinY, MaxY];

    public static readonly Table Table = new(
        "diaphragms",
        "One row is something that bears on a floor's strength in its own plane, beyond the slab in the floors table and the beams. "
        + "Several may share a storey. Coordinates are from the origin of the lines. A tie runs along X or Y, so one coordinate is given twice. "
        + "A diaphragm needs no row here, but is assessed only where the floors table gives its mesh or slab_bars.",
        [BuildingId, Storeys, Kind, .. Edges, Bars, Ssw])
    {
        Records = building => building.Diaphragms,
        Key = [Kind],
        OnlyFor = Evidence.Modelled,
    };
}
