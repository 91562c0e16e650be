using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Inputs that disagree with one another, in a portfolio or a check table alike.</summary>
internal static class HollowCoreProblems
{
    /// <summary>False after recording an error.</summary>
    public static bool Fits(PrecastUnit unit, SupportMovement movement, SourceRow? source, Notes notes)
    {
        bool spans = 2 * movement.LedgeOffsetMm < unit.SpanMm;
        if (!spans)
        {
            notes.Error(source, "ledge_offset_mm", "The ledge offset is half the span or more.", "Check the offset in mm and the span in m.");
        }

        bool covered = movement.StarterCoverMm < movement.LedgeHeightMm;
        if (!covered)
        {
            notes.Error(source, "starter_cover_mm", "The starters lie below the floor.", "Give their depth below the top of the topping.");
        }
        else if (movement.StarterCoverMm > unit.ToppingMm)
        {
            notes.Doubt(source, "starter_cover_mm", "The starters lie below the topping.", "Check their depth below its top.");
        }

        return spans && covered;
    }

    public static void WarnIfNotStandard(HollowCoreUnit unit, SourceRow? source, Notes notes)
    {
        if (unit.Section is null)
        {
            notes.Warn(source, "unit_depth_mm",
                "Only 200, 300 and 400 mm hollow-core sections are known, so negative moment failure is assumed, at 1% drift.",
                "Check the depth, which leaves out the topping. If it is right and this mode governs, calculate the moment coverage by hand.");
        }
    }
}
