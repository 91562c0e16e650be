using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.CommonSheets;

/// <summary>Errors, then warnings that may change a result, then the rest, each with its place in the portfolio and its mend.</summary>
internal static class ProblemsSheet
{
    private static readonly Column<Problem>[] Columns =
    [
        new("Severity", 11, problem => Cell.Text(
            problem.Severity.ToName(), problem.Severity == Severity.Error ? Tone.Alarm : Doubts.IsDoubt(problem) ? Tone.Caution : Tone.Plain)),
        new("Building", 16, problem => problem.BuildingId ?? "(whole file)"),
        new("Sheet", 14, problem => problem.Sheet),
        new("Row", 8, problem => problem.Row),
        new("Column", 22, problem => problem.Column),
        new("Problem", 56, problem => problem.Message),
        new("Mend", 46, problem => problem.Mend),
        new("May change the result", 11, problem => Doubts.IsDoubt(problem) ? Cell.Text("yes", Tone.Caution) : default),
    ];

    /// <summary>The file's problems, less those that a building has too.</summary>
    public static IEnumerable<Problem> OfFileAlone(PortfolioReport report) =>
        report.Problems.Except(report.Buildings.SelectMany(building => building.Problems, (_, problem) => problem with { BuildingId = null }));

    public static void Write(Sheet sheet, IEnumerable<Problem> problems)
    {
        List<Problem> rows = [.. Doubts.WeightiestFirst(problems)];
        sheet.Title("Problems");
        sheet.Note(rows.Count == 0
            ? "None was found."
            : "An error stops its building from being assessed, and a warning does not. One that may change the result means that the file may have "
                + "been misread, so check those first. The others say what was passed over, or how a score was reached.");
        sheet.MainTable(rows, Columns);
    }
}
