using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The answer to one row of a check table.</summary>
/// <param name="Value">Null when a problem is an error.</param>
/// <param name="Problems">Errors and warnings. Each names its column in the check table.</param>
internal sealed record Calculation<T>(T? Value, IReadOnlyList<Problem> Problems)
    where T : class;
