using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class StrainIndexCheck
{
    private static readonly Column<HingeMember?> Member = new(
        "member", "The row of Table 2.4. A wall has two curtains, and a confined-wall also has confined boundaries.", Choice.Names<HingeMember>(),
        "beam", "beam");
    private static readonly Column<double?> Depth = Column.Number(
        "depth_mm", "The depth of a beam or column, or the length of a wall.", 150, 20000, 800);
    private static readonly Column<double?> ShearSpan = Column.Number(
        "shear_span_mm", "M/V at the hinge.", 200, 100000, 3150, "Half a beam's clear span");
    private static readonly Column<double?> HingeLength = Column.Number(
        "hinge_length_mm", "The effective hinge length.", 50, 10000, 400, "0.25 M/V, between a quarter and a half of the depth");
    private static readonly Column<double?> PlasticRotation = Column.Number(
        "plastic_rotation_rad", "At the ultimate limit state.", 0, 0.1, 0.015, "From the drifts");
    private static readonly Column<double?> DesignDrift = Column.Number(
        "design_drift_rad", "Beams: the storey's design drift, with the drift modification factor.", 0, 0.1, 0.02,
        "Required with no plastic rotation");
    private static readonly Column<double?> YieldDrift = Column.Number(
        "yield_drift_rad", "Beams: the storey's drift at yield.", 0, 0.05, 0.006, "Required with no plastic rotation");
    private static readonly Column<double?> Span = Column.Number(
        "span_mm", "Beams: between the centres of the columns.", 1000, 40000, 7000, "Required with no plastic rotation");
    private static readonly Column<double?> ColumnDepth = Column.Number(
        "column_depth_mm", "Beams: of the columns, along the span.", 150, 3000, 700, "Required with no plastic rotation");

    public static readonly CheckTable Table = CheckTable.Of<StrainIndexInput, StrainIndexOutput>(
        "strain-index",
        "The strain index of a reversing hinge, against its limit in a new building (NZS 3101 clause 2.6.1.3).",
        "This is a design rule of NZS 3101:2006 Amendment 3, and no part of a %NBS score. Give the plastic rotation, or a beam's two drifts, "
        + "span and column depth.",
        [
            Member, Depth, NewBuildColumns.Fy, ShearSpan, HingeLength, PlasticRotation, DesignDrift, YieldDrift, Span, ColumnDepth,
            NewBuildColumns.Detailing,
        ],
        Read,
        StrainIndexCalculator.Calculate,
        new("strain_index", "Kd.", result => result.StrainIndex),
        new("limit", "The most that Table 2.4 allows the hinge as it is detailed.", result => result.Limit),
        new("meets", "Whether it is within the limit. Empty for an elastic wall with one curtain, whose limit is below yield.",
            result => result.Meets),
        new("detailing_needed", "Nominally ductile, limited ductile, ductile, or beyond every limit.", result => result.DetailingNeeded),
        new("plastic_rotation_rad", "As given, or from the drifts.", result => result.PlasticRotationRad),
        new("hinge_length_mm", "As given, or by default.", result => result.HingeLengthMm),
        new("yield_curvature_per_m", "2εy/h.", result => result.YieldCurvaturePerMm * Units.FromMetres(1)));

    private static StrainIndexInput Read(Row row) => new()
    {
        Member = row.Get(Member),
        DepthMm = row.Get(Depth).GetValueOrDefault(),
        FyMpa = row.Get(NewBuildColumns.Fy).GetValueOrDefault(),
        ShearSpanMm = row.Get(ShearSpan),
        HingeLengthMm = row.Get(HingeLength),
        PlasticRotationRad = row.Get(PlasticRotation),
        DesignDriftRad = row.Get(DesignDrift),
        YieldDriftRad = row.Get(YieldDrift),
        SpanMm = row.Get(Span),
        ColumnDepthMm = row.Get(ColumnDepth),
        Detailing = row.Get(NewBuildColumns.Detailing),
    };
}
