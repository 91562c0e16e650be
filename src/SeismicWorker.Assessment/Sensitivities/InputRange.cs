using System.Globalization;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>The values that one input might prove to have, where it was not given.</summary>
internal abstract record InputRange(string Name, string Plural, string Tried, string Action, string Basis)
{
    /// <returns>Null when no record of the building lacks this input.</returns>
    public abstract Question? Ask(Building building, BuildingResult result, IEnumerable<DefaultUsed> noted);
}

internal sealed record InputRange<T>(Records<T> Records, string Name, string Action, string Basis, params Trial<T>[] Trials)
    : InputRange(Name, Records.Plural, string.Join("; ", Trials.Select(trial => trial.Description)), Action, Basis)
    where T : class
{
    public string Subject { get; init; } = $"All {Records.Plural} with none given";

    /// <summary>The name that its default is noted under.</summary>
    public string NotedAs { get; init; } = Name;

    /// <summary>For an input with no noted default: what the result rests on in a record, or null if the record is not in doubt.</summary>
    public Func<T, BuildingResult, string?>? InDoubt { get; init; }

    /// <summary>A record whose parts took different defaults cannot be given one value, as with bars of two grades.</summary>
    public bool NeedsOneDefault { get; init; }

    public override Question? Ask(Building building, BuildingResult result, IEnumerable<DefaultUsed> noted)
    {
        var defaults = noted.Where(used => used.Input == NotedAs).ToLookup(used => used.Subject, used => used.Value);
        List<Gap<T>> gaps = [];
        Rewrite(gap =>
        {
            gaps.Add(gap);
            return gap.Record;
        });
        if (gaps.Count == 0)
        {
            return null;
        }

        Variant[] variants = [.. Trials.Select(Try).OfType<Variant>()];
        string[] mixed = [.. gaps.Where(IsMixed).Select(gap => gap.Subject)];
        return new(Name, Subject, Question.Summarise(gaps.SelectMany(gap => gap.Used)), variants)
        {
            Action = Action,
            Covers = [.. gaps.Select(gap => (gap.Subject, NotedAs))],
            Note = mixed.Length > 0 ? $"Not varied where one value would stand for two grades of bar: {string.Join(", ", mixed)}."
                : variants.Length == 0 ? $"Not varied. {Basis}"
                : "",
        };

        Building Rewrite(Func<Gap<T>, T> change) => Records.Rewrite(building, (subject, record) =>
        {
            string[] used = InDoubt is null ? [.. defaults[subject].Distinct()] : InDoubt(record, result) is { } value ? [value] : [];
            return used.Length == 0 ? record : change(new(subject, record, used, building.YearDesigned));
        });

        Variant? Try(Trial<T> trial)
        {
            List<string> values = [];
            var changed = Rewrite(gap =>
            {
                if (IsMixed(gap) || trial.Apply(gap) is not var (record, value) || record.Equals(gap.Record) || gap.Used.All(value.Equals))
                {
                    return gap.Record;
                }

                values.Add(value);
                return record;
            });
            return values.Count == 0 ? null : new(changed, Question.Summarise(values), Records.UnitsOnly);
        }
    }

    private bool IsMixed(Gap<T> gap) => NeedsOneDefault && gap.Used.Count > 1;
}

/// <summary>A record that lacks an input.</summary>
/// <param name="Used">What stood in for it. Two checks may each take their own default.</param>
internal sealed record Gap<T>(string Subject, T Record, IReadOnlyList<string> Used, int Year)
{
    public IEnumerable<double> Numbers => Used.Select(value => double.Parse(value, CultureInfo.InvariantCulture));
}

/// <summary>One value to try.</summary>
/// <param name="Apply">Gives the changed record and the value as typed, or null to leave the record alone.</param>
internal sealed record Trial<T>(string Description, Func<Gap<T>, (T Record, string Value)?> Apply);
