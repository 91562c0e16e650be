using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class ColumnCheck
{
    private static readonly Column<double?> Axial = Column.Number(
        "axial_kn", "Both the gravity and the total load, positive in compression.", -20_000, 100_000, 1200);
    private static readonly Column<double?> ShearSpan = Column.Number(
        "shear_span_mm", "Lc, from the critical section to the point of contraflexure.", 100, 15_000, 1400);
    private static readonly Column<int?> Year = BuildingColumns.YearDesigned.Optional("The strengths of concrete, bars and ties must be given");

    public static readonly CheckTable Table = CheckTable.Of<ColumnInput, ColumnOutput>(
        "column",
        "The strength and drift capacity of a column, and whether it is a severe structural weakness (C5.3.2, C5.5).",
        "The column bends with its bottom bars in tension. Rotations are by the direct rotation method.",
        [.. SectionColumns.Description, Axial, ShearSpan, Year],
        Read,
        ColumnCalculator.Calculate,
        new("moment_knm", "The probable flexural strength, with any lap.", result => Units.ToKnm(result.MomentNmm)),
        new("shear_kn", "The probable shear strength, undegraded.", result => Units.ToKn(result.ShearN)),
        new("yield_drift_pct", "Δy/Lc.", result => Units.ToPercent(result.YieldDrift)),
        new("theta_p", "The plastic rotation capacity θp, in radians.", result => result.ThetaP),
        new("theta_a", "The plastic rotation at loss of gravity load θa, in radians.", result => result.ThetaA),
        new("lightly_reinforced", "Whether it is lightly reinforced in this direction (C5.3.2).", result => result.LightlyReinforced),
        new("ssw", "Whether it is an SSW, if it responds inelastically and its load cannot be redistributed.", result => result.Ssw),
        new("overstrength_knm", "The flexural overstrength. It needs steel_grade or year_designed.",
            result => result.OverstrengthNmm is { } moment ? Units.ToKnm(moment) : null),
        new("axial_ratio", "N/(Ag·f′c).", result => result.AxialRatio),
        new("drift_capacity_pct", "Δcap/Lc: the yield drift and θp.", result => Units.ToPercent(result.DriftCapacity)),
        new("gravity_drift_limit_pct", "Δf,ULS/Lc: the drift allowed against loss of gravity load.",
            result => Units.ToPercent(result.GravityDriftLimit)),
        new("controlled_by_shear", "Whether it fails in shear before it yields.", result => result.ControlledByShear),
        new("controlled_by_lap", "Whether an inadequate lap controls it.", result => result.ControlledByLap));

    private static ColumnInput Read(Row row) => new()
    {
        Section = SectionReader.Read(row, row.Text(CheckTable.Id)),
        AxialN = row.Get(Axial, Units.FromKn).GetValueOrDefault(),
        ShearSpanMm = row.Get(ShearSpan).GetValueOrDefault(),
        YearDesigned = row.Get(Year),
    };
}
