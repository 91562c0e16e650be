using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The limits of NZS 3101:2006 Amendment 3 on a new wall's steel and axial load. They are design rules, and give no score.</summary>
internal static class WallLimitsCalculator
{
    public static Calculation<WallLimitsOutput> Calculate(WallLimitsInput input)
    {
        var notes = new Notes();
        Check(input, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var (fc, fy, curtains, ductile) = (input.FcSpecifiedMpa, input.FyMpa, input.Curtains ?? 2, input.Detailing > Detailing.None);
        double area = input.LengthMm * input.ThicknessMm, zone = WallLimits.EndZoneShare * area;
        double end = input.EndSteelMm2 / zone, web = input.WebSteelMm2 / (area - (2 * zone));
        double whole = ((2 * input.EndSteelMm2) + input.WebSteelMm2) / area;
        double leastEnd = WallLimits.LeastEndRatio(fc, fy, ductile), leastWeb = WallLimits.LeastWebRatio(fc, fy, end, fy, ductile);
        double axialLimit = WallLimits.AxialLimit(fc, area, curtains);
        double? greatest = curtains == 1 ? WallLimits.GreatestSingleLayerRatio(fc, fy) : null;
        return new(
            new()
            {
                EndRatio = end,
                EndRatioRequired = leastEnd,
                WebRatio = web,
                WebRatioRequired = leastWeb,
                GreatestRatio = greatest,
                SteelMeets = end >= leastEnd && web >= leastWeb && (greatest is null || whole <= greatest),
                AxialLimitN = axialLimit,
                AxialMeets = input.AxialN < axialLimit,
                SlendernessMeets = input.AxialN <= WallLimits.HighAxialLoad(fc, area, curtains) ? true
                    : input.EffectiveHeightMm is { } height ? height / input.ThicknessMm <= WallLimits.GreatestSlenderness : null,
            },
            notes.Problems);
    }

    private static void Check(WallLimitsInput input, Notes notes)
    {
        if (input.LengthMm <= input.ThicknessMm)
        {
            notes.Error(null, "length_mm", "The wall is no longer than it is thick.", "Give both sizes in mm.");
        }

        if (input.Curtains is not (null or 1 or 2))
        {
            notes.Error(null, "curtains", "A wall has one or two curtains of bars.", "Give 1 or 2.");
        }

        if (input is { Curtains: 1, Detailing: > Detailing.None })
        {
            notes.Error(null, "detailing", "Clause 11.3.1.5 allows a wall with one curtain to be only nominally ductile.",
                "Leave it blank, or give two curtains.");
        }
    }
}
