using System.CommandLine;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Cli.Assessing;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Commands;

internal static class AssessCommand
{
    public static Command Create(Terminal terminal)
    {
        var portfolio = CommonArguments.Portfolio();
        var folder = CommonArguments.Out("The folder for report.xlsx, results.json and buildings/. An earlier run's results there are replaced.");
        var summaryOnly = new Option<bool>("--summary-only") { Description = "Skip the workbook for each building. The scores are the same." };
        var columns = CommonArguments.Columns();
        var command = new Command("assess", "Assess a portfolio on this computer, using all its cores.") { portfolio, folder, summaryOnly, columns };
        command.SetAction((parsed, cancellation) => RunAsync(
            parsed.GetRequiredValue(portfolio),
            parsed.GetValue(columns),
            new ResultsFolder(parsed.GetRequiredValue(folder)),
            withWorkbooks: !parsed.GetValue(summaryOnly),
            terminal,
            cancellation));
        return command;
    }

    private static async Task<int> RunAsync(
        string path, string? columns, ResultsFolder folder, bool withWorkbooks, Terminal terminal, CancellationToken cancellation)
    {
        string source = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (source.Equals(Path.GetFullPath(folder.ReportPath), StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException($"The report would replace the portfolio {path}. Choose another --out folder, or rename the portfolio.");
        }

        // The first workbook of a process is mostly loading and compiling. A spare core does that while the portfolio is read.
        _ = Task.Run(() => PortfolioWorkbook.Write(new("", [], []), Stream.Null), CancellationToken.None);

        var portfolio = PortfolioReader.Read(path, columns);
        if (HeadingWords.Recognised(portfolio.Guess.Headings) is { } recognised)
        {
            terminal.Tell($"note: {recognised}");
        }

        var names = BuildingFileNames.For([.. portfolio.Entries.Select(entry => entry.Id)]);
        folder.Prepare(names, withWorkbooks, terminal);

        var run = new PortfolioRun(portfolio.Entries, names, withWorkbooks ? folder.Workbooks : null);
        var results = await ProgressDisplay.RunAsync(terminal, portfolio.Entries.Count, finishedOne => run.AssessAsync(finishedOne, cancellation));
        var report = new PortfolioReport(Path.GetFileName(source), results, portfolio.Problems) { Headings = portfolio.Guess.Headings };
        folder.Write(report);

        RunSummary.Print(report, terminal);
        terminal.Print($"Report: {folder.ReportPath}");
        foreach (string reason in run.Unwritten)
        {
            terminal.Tell($"error: {reason}");
        }

        bool whole = run.Unwritten.Count == 0
            && results.All(result => result.Status == BuildingStatus.Assessed)
            && portfolio.Problems.All(problem => problem.Severity != Severity.Error);
        return whole ? ExitCodes.Done : ExitCodes.PartlyDone;
    }
}
