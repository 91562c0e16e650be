using System.CommandLine;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Cli.Assessing;
using SeismicWorker.Cli.Commands;
using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Cli.Service;

internal static class SubmitCommand
{
    public static Command Create(Terminal terminal)
    {
        var portfolio = CommonArguments.Portfolio();
        var wait = new Option<bool>("--wait") { Description = "Follow the job to its end. Without this, print its id and return." };
        var folder = CommonArguments.Out("Wait, then download report.xlsx and results.json to this folder.");
        folder.Required = false;
        var command = new Command("submit", "Send a portfolio to the service at SEISMIC_URL, with the key in SEISMIC_API_KEY.")
        {
            portfolio, wait, folder,
        };
        command.SetAction((parsed, cancellation) =>
            RunAsync(parsed.GetRequiredValue(portfolio), parsed.GetValue(wait), parsed.GetValue(folder), terminal, cancellation));
        return command;
    }

    private static async Task<int> RunAsync(string path, bool wait, string? folder, Terminal terminal, CancellationToken cancellation)
    {
        using var client = new ServiceClient(SettingSource.Environment);
        var upload = PortfolioUpload.From(path);
        if (folder is not null)
        {
            CheckDestination(folder, path);
        }

        var job = await client.SubmitAsync(upload, cancellation);
        terminal.Tell($"Submitted {upload.FileName}: {client.AddressOf(job)}");
        if (!wait && folder is null)
        {
            terminal.Print(job.Id.ToString());
            return ExitCodes.Done;
        }

        job = await JobProgress.FollowAsync(client, job, terminal, cancellation);
        terminal.Tell(job.Problems);
        if (job.Status == JobStatus.Failed)
        {
            throw new CommandException("The job failed, and has no report.");
        }

        var (total, assessed, invalid, failed) = job.Buildings;
        terminal.Print($"Buildings: {assessed} assessed, {invalid} invalid, {failed} failed.");
        if (assessed < total)
        {
            terminal.Tell("The report's Problems sheet says why each of the others was not assessed.");
        }

        if (folder is not null)
        {
            await DownloadAsync(client, job, new ResultsFolder(folder), terminal, cancellation);
        }

        return assessed == total && job.Problems.All(problem => problem.Severity != Severity.Error) ? ExitCodes.Done : ExitCodes.PartlyDone;
    }

    private static void CheckDestination(string folder, string portfolio)
    {
        string report = new ResultsFolder(folder).ReportPath;
        if (Path.GetFullPath(portfolio).Equals(Path.GetFullPath(report), StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException($"The report would replace the portfolio {portfolio}. Choose another --out folder, or rename the portfolio.");
        }

        OutputFile.CreateFolder(folder);
        OutputFile.RequireReplaceable(report);
    }

    private static async Task DownloadAsync(ServiceClient client, Job job, ResultsFolder folder, Terminal terminal, CancellationToken cancellation)
    {
        byte[] results = await client.DownloadAsync(job, JobFiles.Results, cancellation);
        byte[] report = await client.DownloadAsync(job, JobFiles.Report, cancellation);
        folder.Prepare([], withWorkbooks: false, terminal);
        OutputFile.Write(folder.JsonPath, stream => stream.Write(results));
        OutputFile.Write(folder.ReportPath, stream => stream.Write(report));
        terminal.Print($"Report: {folder.ReportPath}");
    }
}
