using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The refusals and defaults that the checks against NZS 3101:2006 Amendment 3 share.</summary>
internal static class NewBuildChecks
{
    /// <summary>A rotation or drift above this was typed as a percentage.</summary>
    private const double GreatestRotation = 0.2;

    public static void RequireGiven(this Notes notes, string column, double? value, string when)
    {
        if (value is null)
        {
            notes.Error(null, column, $"{column} is needed {when}.", "Fill it in.");
        }
    }

    public static void RequireRadians(this Notes notes, string column, double? value)
    {
        if (value is not (null or (>= 0 and <= GreatestRotation)))
        {
            notes.Error(null, column, $"{column} is not between 0 and 0.2.", "Give it in radians, so that 1.5% is 0.015.");
        }
    }

    public static double Sp(Notes notes, double? given)
    {
        if (given is not (null or (>= PeakMovement.DuctileSp and <= 1)))
        {
            notes.Error(null, "sp", "sp is not between 0.7 and 1.", "Give the structural performance factor that the design used.");
        }

        return given ?? PeakMovement.DuctileSp;
    }

    /// <summary>The depth and d − d′ of the beams that elongate; zeros if there are no hinges.</summary>
    public static (double Depth, double BarCentres) Beam(Notes notes, int hinges, double? depth, double? barCentres)
    {
        notes.RequireNotNegative("hinges", hinges);
        notes.RequirePositive("beam_depth_mm", depth);
        notes.RequirePositive("bar_centres_mm", barCentres);
        if (hinges <= 0)
        {
            return default;
        }

        notes.RequireGiven("beam_depth_mm", depth, "to find the elongation of the hinges");
        double centres = barCentres ?? (depth - 100) ?? 0;
        if (depth > 0 && (centres >= depth || (barCentres is null && centres <= 0)))
        {
            notes.Error(null, "bar_centres_mm", "The top and bottom bars do not fit in the beam.", "Give d − d′ and the beam's depth, both in mm.");
        }

        return (depth ?? 0, centres);
    }
}
