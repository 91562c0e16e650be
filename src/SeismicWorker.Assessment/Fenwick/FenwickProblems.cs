using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>Inputs that these procedures cannot use, in a portfolio or a check table alike.</summary>
internal static class FenwickProblems
{
    private const double ShallowestUnitMm = 100, DeepestUnitMm = 600;

    public static void CheckUnit(double depthMm, double toppingMm, double spanMm, double? starterCoverMm, SourceRow? source, Notes notes)
    {
        Require(depthMm is >= ShallowestUnitMm and <= DeepestUnitMm, "unit_depth_mm", "Hollow-core units are from 100 to 600 mm deep.",
            "Give the depth without the topping.");
        Require(toppingMm > 0 && double.IsFinite(toppingMm), "topping_mm", "Fenwick's procedures need a topping.", "Give its thickness.");
        Require(spanMm > 4 * (depthMm + toppingMm) && double.IsFinite(spanMm), "span_m", "The span is no more than four times the floor's depth.",
            "Check the span, which is in metres.");
        Require(starterCoverMm is not { } cover || (cover >= 0 && cover < toppingMm + (depthMm / 2)), "starter_cover_mm",
            "The starters do not lie in the upper part of the floor.", "Give their depth below the top of the topping.");

        void Require(bool holds, string column, string message, string mend)
        {
            if (!holds)
            {
                notes.Error(source, column, message, mend);
            }
        }
    }

    public static void CheckDetails(HollowCoreDetails details, SourceRow? source, Notes notes)
    {
        var own = new Notes();
        own.RequirePositive("strands", details.Strands);
        own.RequirePositive("strand_diameter_mm", details.StrandDiameterMm);
        own.RequirePositive("unit_fc_mpa", details.UnitFcMpa);
        own.RequirePositive("in_situ_fc_mpa", details.InSituFcMpa);
        own.RequirePositive("web_width_mm", details.WebWidthMm);
        own.RequirePositive("hairpins", details.Hairpins?.Count);
        own.RequirePositive("hairpins", details.Hairpins?.DiameterMm);
        own.RequirePositive("hairpin_length_mm", details.HairpinLengthMm);
        own.RequireNotNegative("twist_ratio", details.TwistRatio);
        if (details.WebWidthMm > FenwickUnit.WidthMm)
        {
            own.Error(null, "web_width_mm", "The webs are wider than the unit.", "Give the least total width of the webs of one 1200 mm unit.");
        }

        foreach (var problem in own.Problems)
        {
            notes.Error(source, problem.Column, problem.Message, problem.Mend);
        }
    }

    public static void WarnIfNotStandard(double depthMm, SourceRow? source, Notes notes)
    {
        if (HollowCoreSection.Find(depthMm) is null)
        {
            notes.Warn(source, "unit_depth_mm", "Only 200, 300 and 400 mm hollow-core sections are known, so the nearest is scaled to this depth.",
                "Check the depth, which leaves out the topping.");
        }
    }
}
