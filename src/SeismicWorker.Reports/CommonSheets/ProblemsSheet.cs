using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.CommonSheets;

/// <summary>Errors, then warnings, each with its place in the portfolio and its mend.</summary>
internal static class ProblemsSheet
{
    private static readonly Column<Problem>[] Columns =
    [
        new("Severity", 11, problem => Cell.Text(problem.Severity.ToName(), problem.Severity == Severity.Error ? Tone.Alarm : Tone.Caution)),
        new("Building", 16, problem => problem.BuildingId ?? "(whole file)"),
        new("Sheet", 14, problem => problem.Sheet),
        new("Row", 8, problem => problem.Row),
        new("Column", 22, problem => problem.Column),
        new("Problem", 56, problem => problem.Message),
        new("Mend", 46, problem => problem.Mend),
    ];

    public static void Write(Sheet sheet, IEnumerable<Problem> problems)
    {
        List<Problem> rows = [.. problems.OrderBy(problem => problem.Severity != Severity.Error)];
        sheet.Title("Problems");
        sheet.Note(rows.Count == 0
            ? "None was found."
            : "An error stops its building from being assessed. A warning does not, but may bear on the score.");
        sheet.MainTable(rows, Columns);
    }
}
