using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

/// <summary>The columns of a section that only a wall has.</summary>
internal static class WallColumns
{
    public static readonly Column<SpacedBars?> VerticalBars = Column.Of(
        "vertical_bars", "Walls: the vertical bars in each curtain of the web.", new SpacedBarsType(), "D12@300", "Required for a wall")
        .From<Section>(section => section.Wall?.VerticalBars);
    public static readonly Column<int?> Curtains = Column.Of(
        "curtains", "Walls: the layers of vertical and horizontal bars.", new WholeType(1, 2), "2", "1 up to 200 mm thick, and 2 above")
        .From<Section>(section => section.Wall?.Curtains);
    public static readonly Column<BarGroup[]?> EndBars = Column.Of(
        "end_bars", "Walls: the bars at each end, as well as the web's.", new BarGroupsType(), "6-D24", "none")
        .From<Section>(section => section.Wall?.EndBars);
    public static readonly Column<double?> EndLength = Column.Number(
        "end_length_mm", "Walls: the length over which the end bars are spread.", 50, 10_000, 500,
        "The thickness of flanges at both ends, else 150 for each bar in a curtain")
        .From<Section>(section => section.Wall?.EndLengthMm);
    public static readonly Column<SpacedBars?> BoundaryTies = Column.Of(
        "boundary_ties", "Walls: closed hoops or cross-ties round the end bars.", new SpacedBarsOrNoneType(), "R10@100", "none")
        .From<Section>(section => section.Wall?.BoundaryTies);
    public static readonly Column<double?> FlangeWidth = Column.Number(
        "flange_width_mm", "Walls: of a flange or boundary column, across the wall and with the web. No more than halfway to the next web.",
        100, 30_000, 2000, "No flange")
        .From<Section>(section => section.Wall?.FlangeWidthMm);
    public static readonly Column<double?> FlangeThickness = Column.Number(
        "flange_thickness_mm", "Walls: of that flange, along the wall and within its length.", 100, 3000, 250, "Required with a flange")
        .From<Section>(section => section.Wall?.FlangeThicknessMm);
    public static readonly Column<WallEnds?> FlangeEnds = Column.Of(
        "flange_ends", "Walls: the ends that have the flange. The start is the end nearer the start of the line.",
        Choice.Names<WallEnds>(), "start", "both")
        .From<Section>(section => section.Wall?.FlangeEnds);
    public static readonly Column<bool?> FlangeOneSided = Column.Flag(
        "flange_one_sided", "Walls: the flange lies to one side of the web, as in an L or C.")
        .From<Section>(section => section.Wall?.FlangeOneSided);
    public static readonly Column<SpacedBars?> FlangeBars = Column.Of(
        "flange_bars", "Walls: the vertical bars in each curtain of the flange's overhang.", new SpacedBarsType(), "D12@300",
        "None in a boundary column: a flange with end_bars, at most twice as wide as it is thick. Otherwise vertical_bars")
        .From<Section>(section => section.Wall?.FlangeBars);
    public static readonly Column<bool?> ConnectionAnchored = Column.Flag(
        "connection_anchored",
        "Walls with one curtain: the starters are shown to be anchored in the panel's compression zone, so C5.5.3.3.3.4 does not apply.")
        .From<Section>(section => section.Wall?.ConnectionAnchored);

    public static readonly Column[] Flange = [FlangeWidth, FlangeThickness, FlangeEnds, FlangeOneSided, FlangeBars];

    public static readonly Column[] All = [VerticalBars, Curtains, EndBars, EndLength, BoundaryTies, .. Flange, ConnectionAnchored];
}
