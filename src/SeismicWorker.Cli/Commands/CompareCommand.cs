using System.CommandLine;
using SeismicWorker.Cli.Output;
using SeismicWorker.Reports.Comparing;

namespace SeismicWorker.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var old = CommonArguments.Path("OLD", "The earlier results.json, or the folder that holds it.");
        var now = CommonArguments.Path("NEW", "The later one.");
        var csv = new Option<string>("--out") { Description = "Also write a row for each difference to this file.", HelpName = "FILE.csv" };
        var force = CommonArguments.Force();
        var command = new Command("compare", "Say which ratings, inputs and settings differ between two results.") { old, now, csv, force };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(old), parsed.GetRequiredValue(now), parsed.GetValue(csv), parsed.GetValue(force), terminal));
        return command;
    }

    private static int Run(string old, string now, string? csv, bool force, Terminal terminal)
    {
        if (csv is not null && !csv.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException("--out needs a file name that ends in .csv.");
        }

        if (!force && File.Exists(csv))
        {
            throw new CommandException($"{csv} is already there. Choose another name, or add --force to replace it.");
        }

        var comparison = new ResultsComparison(Read(old), Read(now));
        if (csv is not null)
        {
            OutputFile.Write(csv, comparison.WriteCsv);
        }

        foreach (string line in comparison.Lines())
        {
            terminal.Print(line);
        }

        return ExitCodes.Done;
    }

    private static SavedResults Read(string path)
    {
        const string Mend = "Give a results.json that 'seismic assess' or 'seismic submit' wrote, or its folder.";
        string file = Directory.Exists(path) ? Path.Combine(path, "results.json") : path;
        if (!File.Exists(file))
        {
            throw new CommandException($"There is no {file}. {Mend}");
        }

        try
        {
            using var stream = File.OpenRead(file);
            return SavedResults.Read(stream);
        }
        catch (InvalidDataException fault)
        {
            throw new CommandException($"Cannot compare {file}. {fault.Message} {Mend}", fault);
        }
    }
}
