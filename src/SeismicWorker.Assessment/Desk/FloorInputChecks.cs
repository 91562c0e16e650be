using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Refusals of an impossible row of the floor check.</summary>
internal static class FloorInputChecks
{
    public static void ValidateUnit(FloorInput input, Notes notes)
    {
        if (input is { YearDesigned: null, Details: { FlangeBars.Count: > 0 } or { HangerBars.Count: > 0 } })
        {
            notes.Error(null, "year_designed", "The grade of flange bars and hanger bars depends on the year.", "Give year_designed.");
        }

        foreach (var (column, bars) in new[] { ("starter_bars", input.Starters), ("slab_bars", input.SlabBars) })
        {
            notes.RequirePositive(column, bars?.DiameterMm);
            notes.RequirePositive(column, bars?.SpacingMm);
        }
    }

    public static void ValidateFrame(FloorInput input, Notes notes)
    {
        const int MostHinges = 100;
        if (!input.InElongationZone)
        {
            return;
        }

        Need("beam_depth_mm", input.BeamDepthMm);
        if (input.Hinges is not (>= 0 and <= MostHinges))
        {
            notes.Error(null, "hinges", "A unit in the elongation zone needs its number of hinges.", $"Give a whole number from 0 to {MostHinges}.");
        }

        if (input.Hinges is not > 0)
        {
            return;
        }

        Need("beam_bar_centres_mm", input.BeamBarCentresMm);
        Need("bay_m", input.BayMm);
        Need("hinge_spacing_m", input.HingeSpacingMm);
        if (input.HingeRestraint is null)
        {
            notes.Error(null, "hinge_restraint", "A unit in the elongation zone needs hinge_restraint.", "Give U, R1 or R2.");
        }

        if (input.BeamBarCentresMm > input.BeamDepthMm)
        {
            notes.Error(null, "beam_bar_centres_mm", "The bars are further apart than the beam is deep.", "Give d − d′, less than beam_depth_mm.");
        }

        if (input.HingeSpacingMm > input.BayMm)
        {
            notes.Error(null, "hinge_spacing_m", "The hinges are further apart than the bay is long.", "Give no more than bay_m.");
        }

        void Need(string column, double? value)
        {
            notes.RequirePositive(column, value);
            if (value is null)
            {
                notes.Error(null, column, $"A unit in the elongation zone needs {column}.", "Give it for the beam that runs beside the unit.");
            }
        }
    }
}
