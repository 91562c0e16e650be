using System.Text.Json;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>One of a few names, in any case and spacing.</summary>
internal sealed class ChoiceType<T>(params (string Name, T Value)[] options) : CellType<T>
{
    private readonly Dictionary<string, T> values = options.ToDictionary(option => KeyOf(option.Name), option => option.Value);

    public override string Description => Words.Either(Choices);

    public override IReadOnlyList<string> Choices { get; } = [.. options.Select(option => option.Name)];

    /// <summary>Adds spellings that are read but not offered.</summary>
    public ChoiceType<T> Also(params (string Name, T Value)[] aliases)
    {
        foreach (var (name, value) in aliases)
        {
            values.Add(KeyOf(name), value);
        }

        return this;
    }

    public override T Parse(string text) => values.TryGetValue(KeyOf(text), out var value)
        ? value
        : throw new CellException($"{Words.Quote(text)} is not one of the choices.",
            $"{(text.Length > 3 ? Words.Suggest(text, Choices) : "")}Use {Description}.");

    public override object Write(object value) =>
        value is int ? value : Array.Find(options, option => value.Equals(option.Value)).Name ?? value.ToString() ?? "";

    private static string KeyOf(string text) => NumberType.TryRead(text, out double number) ? Words.Number(number) : Words.Key(text);
}

internal static class Choice
{
    public static ChoiceType<bool?> Flag { get; } = new ChoiceType<bool?>(("yes", true), ("no", false))
        .Also(("y", true), ("n", false), ("true", true), ("false", false), ("1", true), ("0", false));

    /// <summary>The members of an enum, as they are spelt in code.</summary>
    public static ChoiceType<T?> Symbols<T>()
        where T : struct, Enum => new([.. Enum.GetValues<T>().Select(value => (value.ToString(), (T?)value))]);

    /// <summary>The members of an enum, in lower case with hyphens.</summary>
    public static ChoiceType<T?> Names<T>()
        where T : struct, Enum => new([.. Enum.GetValues<T>().Select(value => (NameOf(value), (T?)value))]);

    public static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
