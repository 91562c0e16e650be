using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Positive moment failure of a rib, flat slab or double tee whose end cannot slide (C5E.6.1, C5E.7.3, C5E.8.4).</summary>
/// <param name="freeBecause">Why the end is not trapped. Null if it is.</param>
internal sealed class TrappedEnd(SolidUnit unit, string? freeBecause) : IFloorCheck
{
    private const double CategoryThreeDrift = 0.02;

    public string Mode => FailureModes.PositiveMoment;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        string clause = unit.Rules.PositiveClause;
        if (freeBecause is not null || unit.HangsOnBars(trail))
        {
            return new(Mode, clause, null, $"Exempt: {freeBecause ?? "the hanger bars carry the unit by kinking"}.");
        }

        trail?.Add($"{clause}, Table C5E.1", "Drift capacity for positive moment failure", "2.0% for category 3",
            Term.Percent("θSC", CategoryThreeDrift));
        return new(Mode, clause, CategoryThreeDrift, "Category 3: the end of the unit is not free to slide.");
    }
}
