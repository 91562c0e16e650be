using System.CommandLine;
using System.CommandLine.Parsing;
using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Cli.Service;

/// <summary>The commands that stop or remove a job.</summary>
internal static class JobCommands
{
    public static Argument<Guid> JobArgument() => new("JOB") { Description = "The job's id, which submit and status print.", CustomParser = ParseId };

    public static Guid ParseId(ArgumentResult result)
    {
        if (!Guid.TryParse(result.Tokens[0].Value, out var id))
        {
            result.AddError($"'{result.Tokens[0].Value}' is not an id. Copy all 36 characters of it.");
        }

        return id;
    }

    public static Command Cancel(Terminal terminal)
    {
        var id = JobArgument();
        var command = new Command("cancel", "Stop a job on the service. It will have no report.") { id };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var client = new ServiceClient(terminal, cancellation);
            var job = await client.CancelAsync(parsed.GetRequiredValue(id));
            if (job.Status != JobStatus.Cancelled)
            {
                throw new CommandException($"Job {job.Id} had already {StatusCommand.Word(job.Status)}, and was left as it is.");
            }

            terminal.Print($"Cancelled job {job.Id}.");
            return ExitCodes.Done;
        });
        return command;
    }

    public static Command Delete(Terminal terminal)
    {
        var id = JobArgument();
        var command = new Command("delete", "Remove a job from the service for good, with its upload, results and reports.") { id };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var client = new ServiceClient(terminal, cancellation);
            await client.DeleteAsync(parsed.GetRequiredValue(id));
            terminal.Print($"Deleted job {parsed.GetRequiredValue(id)}.");
            return ExitCodes.Done;
        });
        return command;
    }
}
