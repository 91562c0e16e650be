using SeismicWorker.Portfolios;

namespace SeismicWorker.Web.Pages.Choices;

/// <summary>One control of the form. Its name holds only its place, so what it is about comes from the job and never from the browser.</summary>
/// <param name="Was">How the job was read. Empty if that was left undecided.</param>
/// <param name="Options">Empty for free text.</param>
internal abstract record ChoiceField(string Name, string Was, IReadOnlyList<(string Value, string Label)> Options)
{
    public string Chosen { get; set; } = Was;

    public string? Error { get; set; }

    public bool IsChanged => Chosen != Was;

    /// <summary>What was chosen, as a row of a mapping.</summary>
    public abstract MappingRow ToRow();
}

/// <param name="Samples">Its cells in the first rows.</param>
internal sealed record HeadingField(string Name, HeadingReading Reading, IReadOnlyList<string> Samples)
    : ChoiceField(Name, Reading.Basis == HeadingBasis.Unsure ? "" : Reading.Column ?? MappingRow.NoColumn, OptionsFor(Reading))
{
    public bool IsRead => Chosen is not ("" or MappingRow.NoColumn);

    public override MappingRow ToRow() => new(Reading.Heading, Chosen);

    /// <summary>An unsure heading is not set to the column that it may stand for: a year of strengthening would pass for that of the design.</summary>
    private static (string, string)[] OptionsFor(HeadingReading reading)
    {
        string? likely = reading.Basis == HeadingBasis.Unsure ? reading.Column : null;
        var columns = ListGuess.Columns.Prepend(MappingRow.NoColumn).OrderBy(column => column != likely).Select(column => (column, ColumnWords.Label(column)));
        return [.. likely is null ? columns : columns.Prepend(("", "Undecided, so not read"))];
    }
}

/// <param name="Value">Empty when the field gives one value for the whole column.</param>
/// <param name="Rows">How many rows have the value. Null once it has a meaning.</param>
internal sealed record ValueField(string Name, string Column, string Value, string Was, int? Rows) : ChoiceField(Name, Was, OptionsFor(Column))
{
    public override MappingRow ToRow() => new("", Column, Value, Chosen);

    private static (string, string)[] OptionsFor(string column) => MappingRules.Choices(column) is { Count: > 0 } choices
        ? [("", "Undecided"), .. choices.Append(MappingRow.Blank).Select(means => (means, ColumnWords.Meaning(means)))]
        : [];
}
