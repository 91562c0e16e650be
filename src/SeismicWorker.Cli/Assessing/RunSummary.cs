using SeismicWorker.Assessment.Results;
using SeismicWorker.Cli.Output;
using SeismicWorker.Reports;
using Spectre.Console;

namespace SeismicWorker.Cli.Assessing;

/// <summary>The few lines that follow an assessment. The report has the rest.</summary>
internal static class RunSummary
{
    private const int MostBuildings = 10;
    private const int MostProblems = 20;
    private const int LongestText = 40;

    public static void Print(PortfolioReport report, Terminal terminal)
    {
        TellProblems(report, terminal);
        var ranked = Ranking.WorstFirst(report.Buildings);
        if (ranked.Count > 0)
        {
            terminal.Print(WorstBuildings(ranked));
            foreach (string line in RatingCautions.Incomplete(ranked).Concat(RatingCautions.Defaults(ranked, MostBuildings)))
            {
                terminal.Print(line);
            }

            terminal.Print("Each rating leaves out what the report lists as not assessed, and is for a chartered engineer to review.");
        }

        if (ranked.Count(building => building.Evidence == Evidence.Supplied) is > 0 and int supplied)
        {
            terminal.Print($"Rated from supplied drifts: {supplied}. Their frames, walls and diaphragms were not calculated, and may be weaker.");
        }

        var screened = Ranking.ByPriority(report.Buildings);
        if (screened.Count > 0)
        {
            terminal.Print(FirstToAssess(screened));
            terminal.Print("A screening range is that of typical buildings. It is not a rating, nor an Initial Evaluation Procedure.");
        }

        foreach (string line in RatingCautions.InDoubt([.. ranked, .. screened]))
        {
            terminal.Print(line);
        }

        int aside = report.Buildings.Count(building => building.SetAside is not null);
        terminal.Print($"Buildings: {ranked.Count} assessed, {(screened.Count > 0 ? $"{screened.Count} screened, " : "")}"
            + $"{(aside > 0 ? $"{aside} set aside as not concrete, " : "")}{Count(BuildingStatus.Invalid)} invalid, {Count(BuildingStatus.Failed)} failed.");

        int Count(BuildingStatus status) => report.Buildings.Count(building => building.Status == status && building.SetAside is null);
    }

    private static void TellProblems(PortfolioReport report, Terminal terminal)
    {
        var ofBuildings = report.Buildings.SelectMany(building => building.Problems.Select(problem => problem with { BuildingId = building.Id }));
        List<Problem> problems = [.. Doubts.WeightiestFirst(ProblemList.Of(report.Problems, ofBuildings))];
        terminal.Tell(problems.Take(MostProblems));
        if (problems.Count > MostProblems)
        {
            terminal.Tell($"The report's Problems sheet has these and {problems.Count - MostProblems} more.");
        }
    }

    private static Table WorstBuildings(IReadOnlyList<BuildingResult> ranked)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns("Worst first", "Name", "Rating", "Grade", "Score", "Governing weakness");
        table.Columns[2].NoWrap();
        table.Columns[4].RightAligned().NoWrap();
        foreach (var building in ranked.Take(MostBuildings))
        {
            var (text, grade, governing) = building.Rating!;
            bool incomplete = building.Incomplete is [_, ..];
            AddRow(table, building.Id, building.Name, Doubts.Marked(RatingWords.Qualified(text, incomplete), building),
                RatingWords.Qualified(grade, incomplete),
                (incomplete ? "<= " : "") + Scores.ToText(governing.Score), FailureModes.Describe(governing.Mode).Title);
        }

        return table;
    }

    private static Table FirstToAssess(IReadOnlyList<BuildingResult> screened)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns("Assess first", "Name", "Samples below 34%NBS", "Range (%NBS)", "Median");
        foreach (var building in screened.Take(MostBuildings))
        {
            var range = building.Range!;
            AddRow(table, building.Id, building.Name, FormattableString.Invariant($"{100 * range.ShareBelow34:0}%"),
                Doubts.Marked($"{Scores.ToText(range.Low)} to {Scores.ToText(range.High)}", building), Scores.ToText(range.Median));
        }

        return table;
    }

    // Text, unlike a string, is never read as markup.
    private static void AddRow(Table table, params string[] cells) => table.AddRow(cells.Select(cell => new Text(Shorten(Terminal.Printable(cell)))));

    private static string Shorten(string text) => text.Length > LongestText ? $"{text[..(LongestText - 1)]}…" : text;
}
