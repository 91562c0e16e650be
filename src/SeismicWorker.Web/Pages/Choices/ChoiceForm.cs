using Microsoft.AspNetCore.Http;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Web.Pages.Choices;

/// <summary>The choices that a job's list offers, checked and turned into a mapping.</summary>
internal sealed class ChoiceForm
{
    public const int LongestAnswer = 100;

    private readonly ListReading list;

    public ChoiceForm(ListReading list)
    {
        this.list = list;
        var guess = list.Guess;
        Headings = [.. guess.Headings.Select((reading, place) => new HeadingField($"h{place}", reading, [.. guess.FirstRows.Select(row => row[place])]))];
        IEnumerable<ValueField> values =
        [
            .. guess.Values.Select(value => new ValueField("", value.Column, value.Value, "", value.Rows)),
            .. guess.Missing.Select(column => new ValueField("", column, "", "", null)),
            .. list.Mapping.Where(row => row.Heading.Length == 0).Select(row => new ValueField("", row.Column, row.Value, row.Means, null)),
        ];
        var named = values.DistinctBy(field => Subjects.Of(field.ToRow())).Select((field, place) => field with { Name = $"v{place}" }).ToList();
        (Values, WholeColumns) = (named.FindAll(field => field.Value.Length > 0), named.FindAll(field => field.Value.Length == 0));
    }

    public List<HeadingField> Headings { get; }

    public List<ValueField> Values { get; }

    public List<ValueField> WholeColumns { get; }

    public IEnumerable<ChoiceField> Fields => [.. Headings, .. Values, .. WholeColumns];

    public IEnumerable<ChoiceField> Changed => Fields.Where(each => each.IsChanged);

    /// <summary>Takes what was sent, and marks each field that cannot stand.</summary>
    /// <returns>False if any was marked.</returns>
    public bool Take(IFormCollection sent)
    {
        foreach (var field in Fields)
        {
            field.Chosen = sent[field.Name] is [{ } text] ? text.Trim() : field.Was;
        }

        // What a value would mean in a column that no heading gives any longer is beside the point.
        foreach (var field in Values.Where(field => !IsGiven(field.Column) && Headings.Exists(heading => heading.Was == field.Column)))
        {
            field.Chosen = field.Was;
        }

        foreach (var field in Fields)
        {
            field.Error = field.IsChanged && field.Options.Count > 0 && field.Options.All(option => option.Value != field.Chosen)
                ? "Choose one from the list."
                : field is HeadingField heading ? Check(heading) : Check((ValueField)field);
        }

        return Fields.All(field => field.Error is null);
    }

    /// <summary>A mapping that reads the list as the form shows it, with no more rows than that needs.</summary>
    public List<MappingRow> ToMapping()
    {
        // The reader guesses again at whatever is not mapped. A column that is set free could go to any heading,
        // and one that is mapped is closed to the headings that shared it.
        var changed = Headings.FindAll(field => field.IsChanged);
        bool isAnyFreed = changed.Exists(field => field.Was is not ("" or MappingRow.NoColumn));
        bool MustHold(HeadingField field) => (field.IsRead && changed.Exists(other => other.Chosen == field.Chosen))
            || (isAnyFreed && field.Reading.Basis != HeadingBasis.Named && !Twins(field).Any());
        return
        [
            .. Headings.Where(field => field.Chosen.Length > 0 && (field.IsChanged || field.Reading.Basis == HeadingBasis.Mapped || MustHold(field)))
                .Select(field => field.ToRow()).Concat(list.Mapping.Where(row => row.Heading.Length > 0)).DistinctBy(Subjects.Of),
            .. Values.Concat(WholeColumns).Where(field => field.Chosen.Length > 0).Select(field => field.ToRow()),
        ];
    }

    private bool IsGiven(string column) => Headings.Exists(heading => heading.Chosen == column);

    private IEnumerable<HeadingField> Twins(HeadingField field) => Headings.Where(other =>
        other.Name != field.Name && MappingRules.HeadingKey(other.Reading.Heading) == MappingRules.HeadingKey(field.Reading.Heading));

    private string? Check(HeadingField field)
    {
        if (field.IsChanged && Twins(field).Any(twin => twin.Chosen != field.Chosen))
        {
            return $"The list has two headings called \"{field.Reading.Heading}\", which cannot be told apart. Rename one in the file, and upload it again.";
        }

        return field is { IsChanged: true, IsRead: true } && !MappingRules.IsShared(field.Chosen)
            && Headings.Find(other => other.Name != field.Name && other.Chosen == field.Chosen) is { } rival
            ? $"\"{field.Reading.Heading}\" and \"{rival.Reading.Heading}\" cannot both be read as {ColumnWords.Label(field.Chosen)}. Change one of them."
            : null;
    }

    private string? Check(ValueField field)
    {
        if (field.Chosen.Length == 0 || field.Options.Count > 0)
        {
            return null;
        }

        if (field.Value.Length == 0 && Headings.Find(heading => heading.Chosen == field.Column) is { } given)
        {
            return $"\"{given.Reading.Heading}\" already gives {ColumnWords.Label(field.Column)}. Clear the value for every building, or change that heading.";
        }

        return field.Chosen.Length > LongestAnswer || field.Chosen.Any(char.IsControl) || !MappingRules.Reads(field.Column, field.Chosen)
            ? $"\"{field.Chosen}\" cannot be read as {ColumnWords.Label(field.Column)}. Give {ColumnWords.Examples(field.Column)}."
            : null;
    }
}
