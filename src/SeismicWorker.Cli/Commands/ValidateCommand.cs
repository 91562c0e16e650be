using System.CommandLine;
using System.Text;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var portfolio = CommonArguments.Portfolio();
        var columns = CommonArguments.Columns();
        var draft = new Option<string>("--write-columns")
        {
            Description = "Write how the headings were read, and what is unclear, as a mapping to edit and give to --columns. It never replaces a file.",
            HelpName = "FILE.csv",
        };
        var command = new Command("validate", "List every problem in a portfolio, with its place and its mend.") { portfolio, columns, draft };
        command.SetAction(parsed =>
        {
            var read = PortfolioReader.Read(parsed.GetRequiredValue(portfolio), parsed.GetValue(columns));
            int code = Run(read, terminal);
            OfferDraft(read.Guess, parsed.GetValue(draft), isMapped: parsed.GetValue(columns) is not null, terminal);
            return code;
        });
        return command;
    }

    private static void OfferDraft(ListGuess guess, string? path, bool isMapped, Terminal terminal)
    {
        using var text = new StringWriter();
        MappingRow.WriteCsv(guess.Draft(), text);
        if (path is not null)
        {
            OutputFile.Write(
                Path.Exists(path) ? throw new CommandException($"{path} is already there, and may hold your edits. Give another name, or delete it.") : path,
                stream => stream.Write([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())]));
            terminal.Tell($"Wrote the mapping to {path}. Edit it, and give it to --columns.");
        }
        else if (!guess.IsClear || (!guess.IsPlain && !isMapped))
        {
            terminal.Tell("This is the mapping that was guessed. To change it, save it with --write-columns FILE.csv, edit that, and give it to --columns:");
            Array.ForEach(text.ToString().TrimEnd().Split('\n'), terminal.Tell);
        }
    }

    private static int Run(Portfolio portfolio, Terminal terminal)
    {
        List<List<Problem>> ofBuildings =
        [
            .. portfolio.Entries.AsParallel().AsOrdered()
                .Select(entry => entry.Validate().Select(problem => problem with { BuildingId = entry.Id }).ToList()),
        ];
        List<Problem> problems = ProblemList.Of(portfolio.Problems, ofBuildings.SelectMany(each => each));

        // The list is this command's result, so it goes to standard output.
        problems.ForEach(problem => terminal.Print(ProblemLine.Of(problem)));
        int invalid = ofBuildings.Count(each => each.Exists(IsError));
        int errors = problems.Count(IsError);
        if (problems.Count(Doubts.IsDoubt) is > 0 and int doubts)
        {
            terminal.Print($"Warnings that {Doubts.Label}: {doubts}. {Doubts.Meaning}");
        }

        terminal.Print($"Buildings: {ofBuildings.Count - invalid} valid, {invalid} invalid. Errors: {errors}. Warnings: {problems.Count - errors}.");
        return errors == 0 ? ExitCodes.Done : ExitCodes.PartlyDone;
    }

    private static bool IsError(Problem problem) => problem.Severity == Severity.Error;
}
