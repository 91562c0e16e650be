using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Exempts the ribs of an elongation zone from a check when the slab can carry all of them (C5E.7.1.2).</summary>
internal sealed class LoadSharing(IFloorCheck check, int sharedRibs, double spacingMm) : IFloorCheck
{
    public string Mode => check.Mode;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        if (situation is not { InElongationZone: true, Hinges.Count: > 0 })
        {
            return check.Limit(situation, trail);
        }

        // Half the bay is the wider zone of C5E.3.1.1.
        double bay = situation.Hinges.Max(hinge => hinge.BayMm), ribs = Math.Ceiling(bay / 2 / spacingMm);
        trail?.Add("C5E.7.1.2", "Ribs in the elongation zone", "Lbay / 2s rounded up, to be no more than the slab can carry", Term.Number("n", ribs),
            Term.Length("Lbay", bay).Derived("the longest bay beside the ribs"),
            Term.Length("s", spacingMm).Derived("the spacing of the ribs: unit_width_mm, or 900 mm"), Term.Number("nslab", sharedRibs));
        return ribs <= sharedRibs
            ? new(Mode, "C5E.7.1.2", null, Invariant($"Exempt: the slab carries the {ribs} ribs of the elongation zone."))
            : check.Limit(situation, trail);
    }
}
