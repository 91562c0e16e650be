using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A precast unit slides off its ledge (C5E.5.2, C5E.6.2, C5E.7.2, C5E.8.2).</summary>
/// <param name="bearingMm">Null to calculate it from the reaction.</param>
internal sealed class LossOfSupport(
    PrecastUnit unit, double seatingMm, bool measured, Spalling spalling, double? bearingMm, SupportMovement movement, double faceShellMm = 0)
    : IFloorCheck
{
    private readonly Seating seating = new(seatingMm, measured ? 0 : unit.Rules.ToleranceMm, spalling, bearingMm ?? unit.BearingLength(), movement)
    {
        Clause = unit.Rules.SupportClause,
        FaceShellMm = faceShellMm,
    };

    public string Mode => FailureModes.LossOfSupport;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        if (unit.HangsOnBars(trail))
        {
            return new(Mode, seating.Clause, null,
                $"Exempt: {(unit is HollowCoreUnit ? "two R16" : "the")} {unit.HangerName} carry the unit by kinking.");
        }

        double drift = seating.DriftAtLoss(situation);
        if (trail is not null)
        {
            if (bearingMm is null)
            {
                unit.BearingLength(trail);
            }

            seating.Left(drift, situation, trail);
            trail.Add(seating.Clause, "Drift capacity for loss of support", "the least δ at which Lleft ≤ 0", Term.Percent("θSC", drift));
        }

        string note = drift > 0 ? "" : "Tolerance, spalling or shrinkage, and bearing take all the seating before any drift.";
        return new(Mode, seating.Clause, drift,
            unit.HangerName is { } bars ? $"The {bars} are too weak to carry the unit by kinking. {note}".TrimEnd() : note);
    }
}
