using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Positive moment failure and web cracking of a hollow-core unit, by the categories of Table C5E.1 (C5E.5.4).</summary>
internal sealed class PositiveMoment(HollowCoreUnit unit, bool bearingStrip, bool linkSlab, bool torsion) : IFloorCheck
{
    private const string Clause = "C5E.5.4";

    public string Mode => FailureModes.PositiveMoment;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        (int Category, double? Drift, string Note) row = situation.Position switch
        {
            UnitPosition.AlphaPastColumn when !linkSlab => (1, 0.010, "Category 1: an alpha unit that spans past a column."),
            UnitPosition.Alpha when !linkSlab => (2, 0.015, "Category 2: an alpha unit."),
            UnitPosition.Beta => (2, 0.015, "Category 2: a beta unit."),
            _ when torsion || situation.Torsion => (2, 0.015, "Category 2: a unit in significant torsion."),
            _ when bearingStrip => (4, null, "Exempt, category 4: the unit sits on a low-friction bearing strip."),
            _ when unit.HangsOnCellBars(trail) => (4, null, "Exempt, category 4: two R16 cell bars carry the unit by kinking."),
            _ => (3, 0.020, "Category 3: neither a bearing strip nor adequate cell bars protect the unit."),
        };
        if (row.Drift is { } drift)
        {
            trail?.Add($"{Clause}, Table C5E.1", "Drift capacity for positive moment failure", "1.0, 1.5 or 2.0% for category 1, 2 or 3",
                Term.Percent("θSC", drift), Term.Number("category", row.Category).Standard($"Table C5E.1. {row.Note}"));
        }

        return new(Mode, Clause, row.Drift, row.Note);
    }
}
