using System.CommandLine;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var portfolio = CommonArguments.Portfolio();
        var columns = CommonArguments.Columns();
        var command = new Command("validate", "List every problem in a portfolio, with its place and its mend.") { portfolio, columns };
        command.SetAction(parsed => Run(PortfolioReader.Read(parsed.GetRequiredValue(portfolio), parsed.GetValue(columns)), terminal));
        return command;
    }

    private static int Run(Portfolio portfolio, Terminal terminal)
    {
        List<List<Problem>> ofBuildings =
        [
            .. portfolio.Entries.AsParallel().AsOrdered()
                .Select(entry => entry.Validate().Select(problem => problem with { BuildingId = entry.Id }).ToList()),
        ];
        List<Problem> problems = [.. portfolio.Problems, .. ofBuildings.SelectMany(each => each)];

        // The list is this command's result, so it goes to standard output.
        problems.ForEach(problem => terminal.Print(ProblemLine.Of(problem)));
        int invalid = ofBuildings.Count(each => each.Exists(IsError));
        int errors = problems.Count(IsError);
        terminal.Print($"Buildings: {ofBuildings.Count - invalid} valid, {invalid} invalid. Errors: {errors}. Warnings: {problems.Count - errors}.");
        return errors == 0 ? ExitCodes.Done : ExitCodes.PartlyDone;
    }

    private static bool IsError(Problem problem) => problem.Severity == Severity.Error;
}
