using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A hollow-core unit slides off its ledge (C5E.5.2).</summary>
/// <param name="bearingMm">Null to calculate it from the reaction.</param>
internal sealed class LossOfSupport(
    HollowCoreUnit unit, double seatingMm, bool measured, Spalling spalling, double? bearingMm, SupportMovement movement) : IFloorCheck
{
    private const string Clause = "C5E.5.2";

    /// <summary>C5E.5.2.1.</summary>
    private const double ConstructionToleranceMm = 20;

    private readonly Seating seating = new(seatingMm, measured ? 0 : ConstructionToleranceMm, spalling, bearingMm ?? unit.BearingLength(), movement);

    public string Mode => FailureModes.LossOfSupport;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        if (unit.HangsOnCellBars(trail))
        {
            return new(Mode, Clause, null, "Exempt: two R16 cell bars carry the unit by kinking.");
        }

        double drift = seating.DriftAtLoss(situation);
        if (trail is not null)
        {
            if (bearingMm is null)
            {
                unit.BearingLength(trail);
            }

            seating.Left(drift, situation, trail);
            trail.Add(Clause, "Drift capacity for loss of support", "the least δ at which Lleft ≤ 0", Term.Percent("θSC", drift));
        }

        string note = drift > 0 ? "" : "Tolerance, spalling or shrinkage, and bearing take all the seating before any drift.";
        return new(Mode, Clause, drift, unit.CellBars ? $"The cell bars are too weak to carry the unit by kinking. {note}".TrimEnd() : note);
    }
}
