using System.CommandLine;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Hosting;
using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Web;

namespace SeismicWorker.Cli.Service;

/// <summary>The commands that run the service, or talk to it.</summary>
internal static class ServiceCommands
{
    public static IEnumerable<Command> All(Terminal terminal) =>
    [
        Process("serve", "Run the web service. Needs SEISMIC_DATABASE and SEISMIC_BROKER.", WebService.Build),
        Process("worker", "Run a queue worker. Needs SEISMIC_DATABASE and SEISMIC_BROKER.", PipelineHosting.BuildWorker),
        SubmitCommand.Create(terminal),
        StatusCommand.Create(terminal),
        DownloadCommand.Create(terminal),
        JobCommands.Cancel(terminal),
        JobCommands.Delete(terminal),
        KeysCommand.Create(terminal),
    ];

    private static Command Process(string name, string description, Func<SettingSource, IHost> build)
    {
        var command = new Command(name, description);
        command.SetAction(async (_, cancellation) =>
        {
            // A pool thread that spins while it waits for the database takes its core from an assessment.
            AppContext.SetData("System.Threading.ThreadPool.UnfairSemaphoreSpinLimit", "0");
            try
            {
                await build(SettingSource.Environment).MigrateAndRunAsync(cancellation);
                return ExitCodes.Done;
            }
            catch (StartupException refusal)
            {
                throw new CommandException(refusal.Message, refusal);
            }
            catch (IOException refusal) when (refusal.InnerException is AddressInUseException)
            {
                throw new CommandException($"{refusal.Message} Set SEISMIC_LISTEN to another port.", refusal);
            }
        });
        return command;
    }
}
