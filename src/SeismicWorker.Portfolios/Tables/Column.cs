using System.Text.RegularExpressions;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>The one declaration of a column, which drives reading, validation, the template, the reference pages and the reports' inputs.</summary>
internal abstract partial class Column(string name, string meaning, CellType type, string example, string? ifBlank)
{
    public string Name { get; } = name;

    public string Meaning { get; } = meaning;

    public CellType Type { get; } = type;

    public string Example { get; } = example;

    /// <summary>What a blank cell means, in words.</summary>
    public string IfBlank { get; } = ifBlank ?? "Required";

    public bool IsRequired { get; } = ifBlank is null;

    /// <summary>A blank stands for something other than "none", which a dash may have meant. No strength can be none.</summary>
    public bool BlankSupplies => !SuppliesNothing().IsMatch(IfBlank) && Type.Unit != "MPa";

    /// <summary>Its value in one of its table's <see cref="Table.Records"/>, in the assessment's units. Null if no record holds it.</summary>
    public Func<object, object?>? Source { get; protected init; }

    /// <summary>The cell that would be read as a record's value: a number, text, or null for a blank.</summary>
    public object? CellOf(object record) => Source?.Invoke(record) is { } value ? Type.Write(value) : null;

    public static Column<T> Of<T>(string name, string meaning, CellType<T> type, string example, string? ifBlank = null) =>
        new(name, meaning, type, example, ifBlank);

    public static Column<string?> Text(string name, string meaning, string example, string? ifBlank = null) =>
        new(name, meaning, TextType.Any, example, ifBlank);

    public static Column<bool?> Flag(string name, string meaning, string? ifBlank = "no") => new(name, meaning, Choice.Flag, "yes", ifBlank);

    /// <summary>A number in the unit that the name ends in. The example must be typical, since a value far below it is questioned.</summary>
    public static Column<double?> Number(string name, string meaning, double least, double greatest, double example, string? ifBlank = null) =>
        new(name, meaning, new NumberType(least, greatest, UnitOf(name)) { Typical = example }, Words.Number(example), ifBlank);

    [GeneratedRegex("^(?:no|none|0)$|^(?:Not? |None (?:there|is quoted)|Required|A single )|^[^.;]*(?:is needed|not assessed|left undecided)$")]
    private static partial Regex SuppliesNothing();

    private static string UnitOf(string name) => name.EndsWith("_kn_per_m", StringComparison.Ordinal) ? "kN/m" : name.Split('_')[^1] switch
    {
        "mm" => "mm",
        "m" => "m",
        "mm2" => "mm²",
        "m2" => "m²",
        "km" => "km",
        "kn" => "kN",
        "knm" => "kNm",
        "knm2" => "kNm²",
        "kpa" => "kPa",
        "mpa" => "MPa",
        "s" => "s",
        "pct" => "%",
        _ => "",
    };
}

/// <param name="ifBlank">Null for a required column.</param>
internal sealed class Column<T>(string name, string meaning, CellType<T> type, string example, string? ifBlank = null)
    : Column(name, meaning, type, example, ifBlank)
{
    public CellType<T> Parser { get; } = type;

    /// <summary>The same column for a table in which a blank means something else.</summary>
    public Column<T> Optional(string ifBlank) => new(Name, Meaning, Parser, Example, ifBlank);

    public Column<T> Required() => new(Name, Meaning, Parser, Example);

    /// <summary>The same quantity, with its range, for a table that explains it in its own words.</summary>
    public Column<T> As(string meaning, double example, string? ifBlank = null) => new(Name, meaning, Parser, Words.Number(example), ifBlank);

    /// <summary>Says where a record keeps the value, so that it can be written back.</summary>
    public Column<T> From<TRecord>(Func<TRecord, object?> value) =>
        new(Name, Meaning, Parser, Example, IsRequired ? null : IfBlank) { Source = record => value((TRecord)record) };
}
