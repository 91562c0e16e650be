using System.Globalization;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>One setting or kind of input, and the copies of the building that show what it is worth.</summary>
internal sealed record Question(string Name, string Subject, string Used, IReadOnlyList<Variant> Variants)
{
    public bool Provisional { get; init; }

    public string Action { get; init; } = "";

    public string Note { get; init; } = "";

    /// <summary>The defaults that it answers for.</summary>
    public IReadOnlyList<(string Subject, string Input)> Covers { get; init; } = [];

    /// <summary>The values of several records in one cell: each of them, or the span of three or more numbers.</summary>
    public static string Summarise(IEnumerable<string> values)
    {
        string[] distinct = [.. values.Distinct()];
        if (!Array.TrueForAll(distinct, value => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _)))
        {
            return string.Join("; ", distinct);
        }

        string[] ordered = [.. distinct.OrderBy(value => double.Parse(value, CultureInfo.InvariantCulture))];
        return ordered.Length > 2 ? $"{ordered[0]} to {ordered[^1]}" : string.Join("; ", ordered);
    }
}

/// <param name="Value">What was changed, as a user would type it.</param>
/// <param name="UnitsOnly">Only the checks of precast units can notice the change: the building sways as before.</param>
internal sealed record Variant(Building Building, string Value, bool UnitsOnly);

/// <summary>A variant's score, or why it has none.</summary>
internal sealed record Answer(double? Score, string Fault = "");
