namespace SeismicWorker.Assessment.Results;

/// <summary>One detail beside what NZS 3101:2006 Amendment 3 asks of a new building. It is never scored.</summary>
/// <param name="Required">Null for a detailing flag, as is <paramref name="Provided"/>.</param>
/// <param name="Meets">Null when the input does not tell.</param>
public sealed record Comparison(string Subject, string Element, string Clause, double? Required, double? Provided, string Unit, bool? Meets, string Note);
