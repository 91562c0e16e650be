using System.CommandLine;
using SeismicWorker.Cli.Commands;
using SeismicWorker.Cli.Output;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Service;

internal static class DownloadCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = JobCommands.JobArgument();
        var folder = CommonArguments.Out("The folder for the files.");
        var building = new Option<string>("--building") { Description = "Fetch this building's workbook, and not the reports.", HelpName = "ID" };
        var force = new Option<bool>("--force") { Description = "Replace the building's workbook if it is already there." };
        var command = new Command("download", "Wait for a job on the service, then fetch report.xlsx and results.json.")
        {
            id, folder, building, force,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var client = new ServiceClient(terminal, cancellation);
            var job = await client.FindAsync(parsed.GetRequiredValue(id));
            string destination = parsed.GetRequiredValue(folder);
            if (parsed.GetValue(building) is not { } buildingId)
            {
                JobOutcome.CheckDestination(destination);
                return await JobOutcome.AwaitAsync(client, job, destination, terminal, cancellation);
            }

            string path = Path.Combine(destination, BuildingFileNames.For([buildingId])[0]);
            if (Path.Exists(path) && !parsed.GetValue(force))
            {
                throw new CommandException($"{path} is already there, and may hold your work. Choose another folder, or add --force to replace it.");
            }

            await JobOutcome.RequireCompletedAsync(client, job, terminal, cancellation);
            byte[] workbook = await client.DownloadWorkbookAsync(job.Id, await client.PositionOfAsync(job.Id, buildingId));
            OutputFile.CreateFolder(destination);
            OutputFile.Write(path, stream => stream.Write(workbook));
            terminal.Print($"Workbook: {path}");
            return ExitCodes.Done;
        });
        return command;
    }
}
