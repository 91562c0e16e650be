using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>Scores that no push gives: the engineer's own, and the nil score of a building that cannot stand once its bars slip.</summary>
internal sealed class StatedChecks(StructuralModel model) : ICheckSource
{
    public void Observe(PushResponse push)
    {
    }

    public IEnumerable<Finding> Findings()
    {
        foreach (var own in model.Building.EngineerScores)
        {
            yield return Stated(FailureModes.EngineerScore, own.Subject, "Engineer's own", own.Score, "", own.Basis);
        }

        if (model.UnstableIfBarsSlip)
        {
            yield return Stated(FailureModes.FrameDrift, "Building", "C5.5.1.7", 0, "Bars slip through joints",
                "With the stiffness that is left once bars slip through the joints, P-delta alone would overturn it.");
        }
    }

    private static Finding Stated(string mode, string element, string clause, double score, string loadCase, string note) => new(
        new()
        {
            Mode = mode,
            Element = element,
            Clause = clause,
            Measure = "score",
            Unit = "%",
            Limit = score,
            Demand = 100,
            NbsA = score,
            NbsB = score,
            Score = score,
            Reached = true,
            LoadCase = loadCase,
            Note = note,
        },
        _ => { });
}
