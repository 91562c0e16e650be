using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

/// <summary>The columns of the floors table that stand in for the lines that a supplied building does not have.</summary>
internal static class BesideColumns
{
    private const string IfHinged = "Required beside a hinge";

    public static readonly Column<double?> BeamDepth = Column.Number(
        "beam_depth_mm", "Supplied buildings: the depth of the beam that runs beside the units.", 150, 3000, 800, "Required in the elongation zone")
        .From<Floor>(floor => floor.Units?.Beside?.BeamDepthMm);
    public static readonly Column<double?> BeamBarCentres = Column.Number(
        "beam_bar_centres_mm", "Supplied buildings: d − d′ of that beam.", 50, 3000, 680, IfHinged)
        .From<Floor>(floor => floor.Units?.Beside?.BeamBarCentresMm);
    public static readonly Column<double?> Bay = Column.Number(
        "bay_m", "Supplied buildings: that beam's span between column centres.", 0.5, 40, 7, IfHinged)
        .From<Floor>(floor => floor.Units?.Beside?.BayMm);
    public static readonly Column<double?> HingeSpacing = Column.Number(
        "hinge_spacing_m", "Supplied buildings: the distance between that beam's two hinges.", 0.2, 40, 5.8, IfHinged)
        .From<Floor>(floor => floor.Units?.Beside?.HingeSpacingMm);
    public static readonly Column<double?> WallLength = Column.Number(
        "wall_length_mm", "Supplied buildings: the length of a wall, along the span, whose end lifts the unit's support (C5E.3.2).",
        300, 50_000, 5000, "No wall lifts it")
        .From<Floor>(floor => floor.Units?.Beside?.WallLengthMm);
    public static readonly Column<double?> WallNeutralAxis = Column.Number(
        "wall_neutral_axis_mm", "Supplied buildings: the neutral axis depth of that wall.", 0, 25_000, 600, "0")
        .From<Floor>(floor => floor.Units?.Beside?.WallNeutralAxisMm);

    public static readonly Column[] All = [BeamDepth, BeamBarCentres, Bay, HingeSpacing, WallLength, WallNeutralAxis];
}
