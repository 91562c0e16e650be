using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Loss of support and positive moment failure of a hollow-core unit (Fenwick, Bull and Gardiner 2010, sections 6.4 and 6.5).</summary>
internal static class FenwickSupportCalculator
{
    private const int MostHinges = 100;

    public static Calculation<FenwickSupportOutput> Calculate(FenwickSupportInput input)
    {
        var notes = new Notes();
        Validate(input, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var hinge = new ElongatingHinge(input.BeamDepthMm, input.BeamBarCentresMm ?? 0.85 * input.BeamDepthMm, input.BayMm, input.HingeSpacingMm,
            input.YieldDrift, input.HingeRestraint ?? HingeRestraint.U);
        double ledgeDepth = (input.BeamDepthMm / 2) - input.LedgeHeightMm, vertical = input.VerticalCoefficient;
        var movement = new SeatMovement([.. Enumerable.Repeat(hinge, input.Hinges ?? 1)], ledgeDepth, input.BeamFyMpa ?? 300)
        {
            BeamShare = input.BeamShare ?? 1,
        };
        var seat = new Seat(input.SpanMm, input.SeatingMm, input.SeatingMeasured ?? false, input.BearingStrip ?? false, input.LoadNPerMm,
            input.InSituFcMpa ?? FenwickUnit.UsualInSituFcMpa, input.CellBars ?? false);
        bool cracked = input.BackFaceCracked ?? false;
        double positive = seat.PositiveMomentDrift(movement, vertical, input.StrandDiameterMm ?? FenwickUnit.UsualStrandMm, cracked);
        return new(
            new()
            {
                LossOfSupportDrift = FenwickRules.IfFinite(seat.LossOfSupportDrift(movement, vertical, input.FactorElongation ?? true)),
                PositiveMomentDrift = FenwickRules.IfFinite(positive),
                ReactionN = seat.Reaction(vertical),
                AvailableSeatingMm = seat.Available(vertical),
                Note = seat.IsHeldByCellBars(vertical) ? $"Neither mode occurs: {Seat.HeldByCellBars}."
                    : cracked ? $"Positive moment failure does not occur: {Seat.CrackedBehind}."
                    : seat.CellBars ? "The cell bars yield at less than twice the reaction, so they are not relied on."
                    : "",
            },
            notes.Problems);
    }

    private static void Validate(FenwickSupportInput input, Notes notes)
    {
        if (!double.IsFinite(input.LedgeHeightMm) || input.LedgeHeightMm >= input.BeamDepthMm / 2)
        {
            notes.Error(null, "ledge_height_mm", "The ledge is not below the top of the beam.", "Give its height above the middle of the beam.");
        }

        if (input.BeamShare is not (null or (>= 0 and <= 1)))
        {
            notes.Error(null, "beam_share", "beam_share is a share of the yield drift.", "Give a number from 0 to 1.");
        }

        if (input.Hinges is < 0 or > MostHinges)
        {
            notes.Error(null, "hinges", "This is not a possible number of hinges.", $"Give a whole number from 0 to {MostHinges}.");
        }

        if (input.BeamBarCentresMm > input.BeamDepthMm)
        {
            notes.Error(null, "beam_bar_centres_mm", "The bars are further apart than the beam is deep.", "Give d − d′, less than beam_depth_mm.");
        }

        if (input.HingeSpacingMm > input.BayMm)
        {
            notes.Error(null, "hinge_spacing_m", "The hinges are further apart than the bay is long.", "Give no more than bay_m.");
        }
    }
}
