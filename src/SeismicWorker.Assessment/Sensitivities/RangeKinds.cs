using System.Globalization;
using System.Text.Json;
using SeismicWorker.Assessment.Results;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>The shapes that a row of <see cref="PlausibleRanges"/> can take.</summary>
internal static class RangeKinds
{
    /// <summary>Multiples of each record's own default, to one decimal place.</summary>
    public static InputRange<T> Times<T>(
        this Records<T> records, string name, double[] factors, Func<T, double, T> set, string action, string basis)
        where T : class => new(records, name, action, basis, Array.ConvertAll(factors, factor => new Trial<T>(Invariant($"× {factor}"), gap =>
        {
            double value = Math.Round(factor * (factor < 1 ? gap.Numbers.Min() : gap.Numbers.Max()), 1);
            return (set(gap.Record, value), Text(value));
        })));

    /// <summary>Fixed values.</summary>
    /// <param name="from">They are plausible only in buildings designed from this year.</param>
    public static InputRange<T> OneOf<T, TValue>(
        this Records<T> records, string name, TValue[] values, Func<T, TValue, T> set, string action, string basis, int from = 0)
        where T : class
        where TValue : notnull => new(records, name, action, basis, Array.ConvertAll(values, value => new Trial<T>(
            from == 0 ? Text(value) : Invariant($"{Text(value)}, from {from}"),
            gap => gap.Year < from ? null : (set(gap.Record, value), Text(value)))));

    /// <summary>Values that follow from the record. A null leaves it alone.</summary>
    public static InputRange<T> ByRule<T, TValue>(
        this Records<T> records, string name, (string Description, Func<Gap<T>, TValue?> Value)[] rules, Func<T, TValue, T> set, string action,
        string basis)
        where T : class => new(records, name, action, basis, Array.ConvertAll(rules, rule =>
            new Trial<T>(rule.Description, gap => rule.Value(gap) is { } value ? (set(gap.Record, value), Text(value)) : null)));

    /// <summary>For an input that has no default, so that its absence leaves something not assessed.</summary>
    /// <param name="subject">How that entry of <see cref="BuildingResult.NotAssessed"/> begins.</param>
    public static InputRange<T> WhereLeftOut<T>(this InputRange<T> range, string subject, Func<T, bool> lacksIt)
        where T : class => range with
        {
            InDoubt = (record, result) =>
                lacksIt(record) && result.NotAssessed.Any(entry => entry.StartsWith(subject, StringComparison.Ordinal)) ? "not assessed" : null,
        };

    /// <summary>As a user would type it.</summary>
    public static string Text(object value) => value switch
    {
        bool flag => flag ? "yes" : "no",
        double number => number.ToString("0.###", CultureInfo.InvariantCulture),
        Enum choice => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString()),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
