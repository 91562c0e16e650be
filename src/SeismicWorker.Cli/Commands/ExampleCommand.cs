using System.CommandLine;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Cli.Commands;

internal static class ExampleCommand
{
    private const int MostBuildings = 100_000;

    public static Command Create(Terminal terminal)
    {
        var buildings = new Option<int>("--buildings") { Description = "How many buildings.", HelpName = "N", DefaultValueFactory = _ => 12 };
        var seed = new Option<int>("--seed") { Description = "The same seed gives the same tables.", HelpName = "S", DefaultValueFactory = _ => 1 };
        var evidence = new Option<string>("--evidence")
        {
            Description = "Whole models, or a list with one row for each building.",
            DefaultValueFactory = _ => "modelled",
        }.AcceptOnlyFromAmong("modelled", "screening");
        var folder = CommonArguments.Out("The folder for the tables.");
        var force = CommonArguments.Force();
        var command = new Command("example", "Write a varied portfolio of synthetic buildings, as CSV tables.")
        {
            buildings, seed, evidence, folder, force,
        };
        command.SetAction(parsed => Run(parsed.GetValue(evidence) == "screening" ? CouncilList.Write : ExampleGenerator.Write,
            parsed.GetValue(buildings), parsed.GetValue(seed), parsed.GetRequiredValue(folder), parsed.GetValue(force), terminal));
        return command;
    }

    private static int Run(Action<int, int, string> write, int buildings, int seed, string folder, bool force, Terminal terminal)
    {
        if (buildings is < 1 or > MostBuildings)
        {
            throw new CommandException($"--buildings is {buildings}. Give a number from 1 to {MostBuildings}.");
        }

        // The tables are drafted elsewhere, so that none is replaced until it is known that all may be.
        var draft = Directory.CreateTempSubdirectory("seismic-");
        try
        {
            write(buildings, seed, draft.FullName);
            var tables = draft.GetFiles().ToDictionary(table => Path.Combine(folder, table.Name), table => File.ReadAllBytes(table.FullName));
            Deliver(tables, folder, force);
        }
        finally
        {
            draft.Delete(recursive: true);
        }

        terminal.Print($"Synthetic buildings: {buildings}, in {folder}");
        return ExitCodes.Done;
    }

    private static void Deliver(Dictionary<string, byte[]> tables, string folder, bool force)
    {
        foreach (var (path, content) in tables)
        {
            if (!force && File.Exists(path) && !File.ReadAllBytes(path).AsSpan().SequenceEqual(content))
            {
                throw new CommandException($"{path} is already there, and may hold your work. Choose another folder, or add --force to replace it.");
            }

            OutputFile.RequireReplaceable(path);
        }

        OutputFile.CreateFolder(folder);
        foreach (var (path, content) in tables)
        {
            OutputFile.Write(path, stream => stream.Write(content));
        }
    }
}
