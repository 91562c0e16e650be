using SeismicWorker.Assessment.Options;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Writing;

/// <summary>What the template's guide and the reference pages both say.</summary>
internal static class Guidance
{
    public static readonly string[] ColumnHeadings = ["Column", "Meaning", "Values", "If blank", "Example"];

    public static readonly string[] SettingHeadings = ["Setting", "Meaning", "Values", "Default"];

    /// <summary>How to write each kind of cell. Backticks mark what is typed.</summary>
    public static readonly (string Subject, string Rule)[] Notation =
    [
        ("Numbers", "In the unit that the column's name ends in, with a point for decimals. Another unit, as in `450 mm`, is converted."),
        ("Ranges", "`3`, `2-6`, `1;3-5` or `all`. Storey 1 is at the ground, and floor n is on top of storey n."),
        ("Lists", "`6;7.5;6`. `3x6` or `3@6` is three of 6, with the count first, and they mix: `4;3x6`."),
        ("Bars", "`4-D24`, `3-HD20+2-HD16`, `4-D6.35`. R is plain and D deformed mild steel; HR and HD (or H, DH, XD, YD, RB) are high yield."),
        ("Ties", "`R10@250` or `R10-250`: the type, diameter and spacing."),
        ("Inch sizes", "`4-R3/4\"`, `4-D1 1/8in`, `R3/8\"@12\"`, `R3/8\"@300mm`, `4-#6`. A length may be `13'-9\"`."),
        ("Ids", "Any text. They must match exactly from table to table, case included."),
        ("Blanks", "A blank optional cell, `-` or `n/a` takes its default. The building's workbook lists the defaults that its assessment used."),
    ];

    public static IEnumerable<string[]> SettingRows => SettingCatalogue.All.Select(setting => new[]
    {
        setting.Name,
        setting.Meaning,
        setting.Choices.Count > 0 ? Words.Either(setting.Choices) : $"{setting.Format(setting.Least)} to {setting.Format(setting.Greatest)}",
        setting.Format(setting.Default),
    });

    public static string[] Describe(Column column) => [column.Name, column.Meaning, column.Type.Description, column.IfBlank, column.Example];
}
