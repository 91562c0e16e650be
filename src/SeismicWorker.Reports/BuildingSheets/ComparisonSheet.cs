using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The building beside the design rules for a new one.</summary>
internal static class ComparisonSheet
{
    private static readonly Column<Comparison>[] Columns =
    [
        new("Subject", 24, row => row.Subject),
        new("Element", 32, row => row.Element),
        new("Clause", 16, row => row.Clause),
        new("Required", 11, row => Figure(row.Required)),
        new("Provided", 11, row => Figure(row.Provided)),
        new("Unit", 7, row => row.Unit),
        new("Meets", 11,
            row => row.Meets switch { true => "yes", false => Cell.Text("no", Tone.Caution), null => Cell.Text("not known", Tone.Muted) }),
        new("Note", 66, row => row.Note),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<Comparison> comparisons)
    {
        sheet.Title("Comparison with today's code");
        sheet.Alert("This is never scored, and has no effect on the rating.");
        sheet.Note("Each row sets a detail beside what NZS 3101:2006 Amendment 3 asks of a new building. "
            + "These are design rules, not limits of failure. \"not known\" is not a pass: the inputs do not tell.");
        sheet.MainTable(comparisons, Columns, frozenColumns: 2);
    }

    private static Cell Figure(double? value) => value is { } given ? Cell.Significant(given) : default;
}
