using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class WallCheck
{
    private static readonly Column<double?> Thickness = SectionColumns.Width.As("The thickness of the web.", 250);
    private static readonly Column<double?> Length = new("depth_mm", "The length of the wall.", SectionColumns.WallLength, "5000");
    private static readonly Column<double?> Axial = Column.Number("axial_kn", "Positive in compression.", -20_000, 500_000, 2000);
    private static readonly Column<double?> BaseShearSpan = Column.Number("shear_span_mm", "M/V at the base.", 300, 200_000, 14_000);
    private static readonly Column<double?> Height = Column.Number("height_mm", "Above the base.", 300, 300_000, 21_000, "The shear span");
    private static readonly Column<double?> ClearHeight = Column.Number("clear_height_mm", "To the first floor.", 300, 30_000, 3300, "The height");
    private static readonly Column<bool?> StartInTension = Column.Flag(
        "start_in_tension", "Which way it bends, which matters only with a flange at one end.");
    private static readonly Column<bool?> StressLimit = Column.Flag(
        "wall_shear_stress_limit", "Hold the shear strength to 0.16 f′c and 6 MPa, the limit for new walls (NZS 3101 clause 7.5.2).");

    public static readonly CheckTable Table = CheckTable.Of<WallInput, WallOutput>(
        "wall",
        "The strength and drift capacity of a wall, and whether it is a severe structural weakness (C5.5).",
        "It is the base of a cantilever wall, bent one way.",
        [
            Thickness, Length, SectionColumns.Cover, SectionColumns.Ties, SectionColumns.TieHooks, .. WallColumns.All, SectionColumns.FcSpecified,
            SectionColumns.FcProbable, SectionColumns.Grade, SectionColumns.FyProbable, SectionColumns.FytProbable, SectionColumns.Lap,
            SectionColumns.LapHooked, SectionColumns.Detailing, .. ConditionColumns.All, Axial, BaseShearSpan, Height, ClearHeight,
            StartInTension, StressLimit, Year,
        ],
        Read,
        WallCalculator.Calculate,
        new("moment_knm", "The probable flexural strength, with any lap or couplers.", result => Knm(result.MomentNmm)),
        new("overstrength_knm", "The flexural overstrength. It needs steel_grade or year_designed.", result => Knm(result.OverstrengthNmm)),
        new("shear_kn", "The probable shear strength, undegraded.", result => Units.ToKn(result.ShearN)),
        new("axial_ratio", "N/(Ag·f′c).", result => result.AxialRatio),
        new("neutral_axis_mm", "Its depth at the flexural strength.", result => result.NeutralAxisMm),
        new("yield_drift_pct", "The drift at which it reaches its strength, in flexure or in shear.", result => Percent(result.YieldDrift)),
        new("theta_p", "The plastic rotation capacity θp, in radians.", result => result.ThetaP),
        new("drift_capacity_pct", "Δcap/Lc: the yield drift and θp.", result => Percent(result.DriftCapacity)),
        new("limited_by", "What ends the drift capacity, in words.", result => result.LimitedBy),
        new("controlled_by_shear", "Whether shear controls it.", result => result.ControlledByShear),
        new("controlled_by_lap", "Whether an inadequate lap controls it.", result => result.ControlledByLap),
        new("squat", "Whether it counts as a squat wall.", result => result.Squat),
        new("yields_at_one_crack", "Whether it does (C5.5.1.6).", result => result.SingleCrack),
        new("effective", "Whether its axial load is low enough for it to resist sway.", result => result.Effective),
        new("ssw", "Whether it can crush through its thickness (C5.5.4.4).", result => result.Ssw),
        new("ssw_drift_limit_pct", "Δf,ULS/Lc, if it can.", result => Percent(result.SswDriftLimit)),
        new("connection_drift_limit_pct", "The out-of-plane limit of a singly reinforced panel whose starters are not shown to be anchored.",
            result => Percent(result.ConnectionDriftLimit)),
        new("shear_margin", "The shear strength over the shear at flexural overstrength. It needs steel_grade or year_designed.",
            result => result.ShearMargin));

    private static WallInput Read(Row row) => new()
    {
        Section = SectionReader.ReadWall(row, row.Text(CheckTable.Id), Thickness, Length),
        AxialN = row.Get(Axial, Units.FromKn).GetValueOrDefault(),
        ShearSpanMm = row.Get(BaseShearSpan).GetValueOrDefault(),
        HeightMm = row.Get(Height),
        ClearHeightMm = row.Get(ClearHeight),
        StartInTension = row.Get(StartInTension) ?? false,
        LimitsShearStress = row.Get(StressLimit) ?? false,
        YearDesigned = row.Get(Year),
    };
}
