using System.CommandLine;
using SeismicWorker.Cli.Assessing;
using SeismicWorker.Cli.Commands;
using SeismicWorker.Cli.Output;

namespace SeismicWorker.Cli.Service;

internal static class SubmitCommand
{
    public static Command Create(Terminal terminal)
    {
        var portfolio = CommonArguments.Portfolio();
        var wait = new Option<bool>("--wait") { Description = "Follow the job to its end. Without this, print its id and return." };
        var folder = CommonArguments.Out("Wait, then download report.xlsx and results.json to this folder.");
        folder.Required = false;
        var columns = CommonArguments.Columns();
        var command = new Command("submit", "Send a portfolio to the service at SEISMIC_URL, with the key in SEISMIC_API_KEY.")
        {
            portfolio, wait, folder, columns,
        };
        command.SetAction((parsed, cancellation) => RunAsync(
            parsed.GetRequiredValue(portfolio), parsed.GetValue(columns), parsed.GetValue(wait), parsed.GetValue(folder), terminal, cancellation));
        return command;
    }

    private static async Task<int> RunAsync(
        string path, string? columns, bool wait, string? folder, Terminal terminal, CancellationToken cancellation)
    {
        using var client = new ServiceClient(terminal, cancellation);
        var upload = PortfolioUpload.From(path, columns);
        if (folder is not null)
        {
            CheckDestination(folder, path);
        }

        var job = await client.SubmitAsync(upload);
        terminal.Tell($"Submitted {upload.FileName}: {client.PageOf(job)}");
        if (!wait && folder is null)
        {
            terminal.Print(job.Id.ToString());
            return ExitCodes.Done;
        }

        return await JobOutcome.AwaitAsync(client, job, folder, terminal, cancellation);
    }

    private static void CheckDestination(string folder, string portfolio)
    {
        string report = new ResultsFolder(folder).ReportPath;
        if (Path.GetFullPath(portfolio).Equals(Path.GetFullPath(report), StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException($"The report would replace the portfolio {portfolio}. Choose another --out folder, or rename the portfolio.");
        }

        JobOutcome.CheckDestination(folder);
    }
}
