using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating;

/// <summary>What the engineer's own scores do to a result.</summary>
internal static class OwnScores
{
    public static IEnumerable<Finding> Findings(Building building) => building.EngineerScores.Select(own => new Finding(
        new()
        {
            Mode = FailureModes.EngineerScore,
            Element = own.Subject,
            Clause = "Engineer's own",
            Measure = "score",
            Unit = "%",
            Limit = own.Score,
            Demand = 100,
            NbsA = own.Score,
            NbsB = own.Score,
            Score = own.Score,
            Reached = true,
            LoadCase = "",
            Note = own.Basis,
        },
        _ => { }));

    /// <summary>Each takes its subject off the list, whatever the case or the reason in brackets.</summary>
    public static string[] NotAssessed(Building building, Notes notes) =>
    [
        .. notes.NotAssessed.Where(entry =>
            !building.EngineerScores.Any(own => entry.Split(" (")[0].Equals(own.Subject.Trim(), StringComparison.OrdinalIgnoreCase))),
    ];
}
