using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class CouplingBeamCheck
{
    private static readonly Column<double?> ClearSpan = Column.Number("clear_span_mm", "Between the faces of the walls.", 300, 15_000, 1500);

    public static readonly CheckTable Table = CheckTable.Of<CouplingBeamInput, CouplingBeamOutput>(
        "coupling-beam",
        "The strength and rotation capacity of a beam between two walls (C5.5.3.3.4).",
        "It is diagonally reinforced if it has diagonal_bars, and otherwise conventional.",
        [.. BeamSection, .. SectionColumns.Coupling, ClearSpan, Year],
        row => new() { Section = ReadSection(row), ClearSpanMm = row.Get(ClearSpan).GetValueOrDefault(), YearDesigned = row.Get(Year) },
        CouplingBeamCalculator.Calculate,
        new("shear_kn", "The shear that it carries at its strength.", result => Units.ToKn(result.ShearN)),
        new("moment_knm", "The moment at each end under that shear.", result => Knm(result.EndMomentNmm)),
        new("yield_drift_pct", "The chord rotation at yield.", result => Percent(result.YieldDrift)),
        new("theta_p", "The plastic rotation capacity θp, in radians.", result => result.ThetaP),
        new("drift_capacity_pct", "Δcap/Lc, as a chord rotation.", result => Percent(result.DriftCapacity)),
        new("controlled_by_shear", "Whether shear controls it.", result => result.ControlledByShear));
}
