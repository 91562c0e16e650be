using System.CommandLine;
using System.CommandLine.Invocation;
using SeismicWorker.Cli.Commands;
using SeismicWorker.Cli.Output;
using SeismicWorker.Cli.Service;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Cli;

/// <summary>The root command, and the one place where a failure becomes a message and an exit code.</summary>
internal static class SeismicCommand
{
    // Long enough for a worker to finish what it holds.
    private static readonly TimeSpan ShutdownTime = TimeSpan.FromSeconds(30);

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        // Without a replacer, a path that starts with @ is a path and not a file of more arguments.
        var parsed = Root(terminal, args).Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return Misused(parsed, terminal);
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = ShutdownTime,
        };
        try
        {
            int code = await parsed.InvokeAsync(configuration, cancellation);
            return args is [] ? ExitCodes.NothingDone : code;
        }
        catch (Exception failure)
        {
            Explain(failure, terminal);
            return ExitCodes.NothingDone;
        }
    }

    private static RootCommand Root(Terminal terminal, string[] args)
    {
        var root = new RootCommand("Seismic assessment of New Zealand concrete buildings.")
        {
            AssessCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ImportEtabsCommand.Create(terminal),
            TemplateCommand.Create(terminal),
            ExampleCommand.Create(terminal),
            CheckCommand.Create(terminal, listKinds: args.Contains(CheckCommand.Name)),
            AdminCommands.Create(terminal),
        };
        foreach (var command in ServiceCommands.All(terminal))
        {
            root.Add(command);
        }

        return root;
    }

    private static int Misused(ParseResult parsed, Terminal terminal)
    {
        foreach (var error in parsed.Errors)
        {
            terminal.Tell($"error: {error.Message.ReplaceLineEndings(" ").Replace("\t", "")}");
        }

        string command = parsed.CommandResult.Command is RootCommand ? "" : $"{parsed.CommandResult.Command.Name} ";
        terminal.Tell($"See: seismic {command}--help");
        return ExitCodes.NothingDone;
    }

    private static void Explain(Exception failure, Terminal terminal)
    {
        switch (failure)
        {
            case PortfolioException unreadable:
                terminal.Tell(unreadable.Problems);
                break;
            case OperationCanceledException:
                terminal.Tell("Stopped before the work was finished.");
                break;
            case CommandException or IOException or UnauthorizedAccessException:
                terminal.Tell($"error: {failure.Message}");
                break;
            default:
                terminal.Tell($"error: SeismicWorker met a fault of its own ({failure.GetType().Name}): {failure.Message}");
                terminal.Tell("Please report it. Set SEISMIC_DEBUG=1 to see where it happened.");
                break;
        }

        if (Environment.GetEnvironmentVariable("SEISMIC_DEBUG") == "1")
        {
            Array.ForEach(failure.ToString().Split(Environment.NewLine), terminal.Tell);
        }
    }
}
