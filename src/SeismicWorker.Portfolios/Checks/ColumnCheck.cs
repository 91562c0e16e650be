using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class ColumnCheck
{
    private static readonly Column<double?> Axial = SectionChecks.Axial.As(
        "Both the gravity and the total load, positive in compression.", 1200);

    public static readonly CheckTable Table = CheckTable.Of<ColumnInput, ColumnOutput>(
        "column",
        "The strength and drift capacity of a column, and whether it is a severe structural weakness (C5.3.2, C5.5).",
        "The column bends with its bottom bars in tension. Rotations are by the direct rotation method, unless rotation_method says otherwise.",
        [.. SectionColumns.Description, Axial, ShearSpan, Year, .. ConditionColumns.All],
        Read,
        ColumnCalculator.Calculate,
        new("moment_knm", "The probable flexural strength, with any lap.", result => Units.ToKnm(result.MomentNmm)),
        new("shear_kn", "The probable shear strength, undegraded, or that of the interface if less.", result => Units.ToKn(result.ShearN)),
        new("yield_drift_pct", "Δy/Lc.", result => Units.ToPercent(result.YieldDrift)),
        new("theta_p", "The plastic rotation capacity θp, in radians.", result => result.ThetaP),
        new("theta_a", "The plastic rotation at loss of gravity load θa, in radians.", result => result.ThetaA),
        new("lightly_reinforced", "Whether it is lightly reinforced in this direction (C5.3.2).", result => result.LightlyReinforced),
        new("ssw", "Whether it is an SSW, if it responds inelastically and its load cannot be redistributed.", result => result.Ssw),
        new("overstrength_knm", "The flexural overstrength. It needs steel_grade or year_designed.", result => Knm(result.OverstrengthNmm)),
        new("axial_ratio", "N/(Ag·f′c).", result => result.AxialRatio),
        new("drift_capacity_pct", "Δcap/Lc: the yield drift and θp.", result => Units.ToPercent(result.DriftCapacity)),
        new("gravity_drift_limit_pct", "Δf,ULS/Lc: the drift allowed against loss of gravity load.",
            result => Units.ToPercent(result.GravityDriftLimit)),
        new("controlled_by_shear", "Whether it fails in shear before it yields.", result => result.ControlledByShear),
        new("controlled_by_lap", "Whether an inadequate lap controls it.", result => result.ControlledByLap),
        new("yields_at_one_crack", "Whether it does, so that the moment-curvature method caps θp (C5.5.1.6).", result => result.SingleCrack),
        new("rotation_method", "The method that gave θp: direct or moment-curvature.", result => result.RotationMethod));

    private static ColumnInput Read(Row row) => new()
    {
        Section = ReadSection(row),
        AxialN = row.Get(Axial, Units.FromKn).GetValueOrDefault(),
        ShearSpanMm = row.Get(ShearSpan).GetValueOrDefault(),
        YearDesigned = row.Get(Year),
    };
}
