using System.CommandLine;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Cli.Commands;

internal static class CheckCommand
{
    public const string Name = "check";

    /// <param name="listKinds">For its help. Listing them builds every calculator's table, which other commands need not wait for.</param>
    public static Command Create(Terminal terminal, bool listKinds)
    {
        var kind = new Argument<string>("KIND")
        {
            Description = listKinds ? string.Join(Environment.NewLine, CheckTables.Kinds.Select(known => $"{known.Name}: {known.Description}")) : null,
        };
        var table = CommonArguments.Path("TABLE", "A table with an id column and one case in each row.");
        var command = new Command(Name, "Do one calculation for each row of a table, and print the answers as CSV.") { kind, table };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(kind), parsed.GetRequiredValue(table), terminal));
        return command;
    }

    private static int Run(string kind, string path, Terminal terminal)
    {
        using var answers = new StringWriter();
        var problems = CheckTables.Run(kind, path, answers);

        // The answers repeat the user's ids, so they too go through the terminal's filter.
        foreach (var line in answers.ToString().AsSpan().TrimEnd("\r\n").EnumerateLines())
        {
            terminal.Print(line.ToString());
        }

        foreach (var problem in problems)
        {
            terminal.Tell(ProblemLine.Of(problem, owner: "id"));
        }

        return problems.Any(problem => problem.Severity == Severity.Error) ? ExitCodes.PartlyDone : ExitCodes.Done;
    }
}
