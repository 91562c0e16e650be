using SeismicWorker.Cli.Output;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Assessing;

/// <summary>The folder that <c>assess</c> writes to. It never holds the results of two runs at once.</summary>
internal sealed class ResultsFolder(string path)
{
    public string ReportPath { get; } = Path.Combine(path, "report.xlsx");

    public string JsonPath { get; } = Path.Combine(path, "results.json");

    public WorkbookFolder Workbooks { get; } = new(Path.Combine(path, "buildings"));

    /// <summary>Finds out before the long work whether its results can be written, and only then clears the last run's.</summary>
    public void Prepare(IReadOnlyList<string> workbookNames, bool withWorkbooks, Terminal terminal)
    {
        OutputFile.CreateFolder(path);
        OutputFile.Explaining(path, () => File.Create(Path.Combine(path, $".{Guid.NewGuid():N}.tmp"), 1, FileOptions.DeleteOnClose).Dispose());
        OutputFile.RequireReplaceable(ReportPath);
        OutputFile.RequireReplaceable(JsonPath);
        if (withWorkbooks)
        {
            Workbooks.Create();
        }

        var leftovers = Workbooks.Survey(workbookNames);
        Workbooks.Clear(leftovers);
        File.Delete(ReportPath);
        File.Delete(JsonPath);

        foreach (string file in leftovers.Changed)
        {
            terminal.Tell($"warning: {file} is not as an earlier run left it, so it was moved to {Workbooks.KeptPath}.");
        }

        foreach (string file in leftovers.Others)
        {
            terminal.Tell($"warning: {file} is not from this run. It was left alone.");
        }
    }

    public void Write(PortfolioReport report)
    {
        OutputFile.Write(JsonPath, stream => ResultsJson.Write(report, stream));
        OutputFile.Write(ReportPath, stream => PortfolioWorkbook.Write(report, stream));
    }
}
