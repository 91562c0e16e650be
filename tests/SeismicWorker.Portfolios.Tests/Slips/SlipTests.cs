using System.Globalization;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Explaining;
using SeismicWorker.Assessment.Results;
using Xunit.Abstractions;

namespace SeismicWorker.Portfolios.Tests.Slips;

/// <summary>
/// One slip at a time in the example portfolio. Each building keeps its clean score, or else is refused or doubted, and a problem names the place.
/// SEISMIC_TEST_SCALE multiplies the number of slips.
/// </summary>
public class SlipTests(ITestOutputHelper output)
{
    private static readonly int Slips = 40 * int.Parse(Environment.GetEnvironmentVariable("SEISMIC_TEST_SCALE") ?? "1", CultureInfo.InvariantCulture);

    private static readonly Dictionary<string, (string Print, Lazy<double?> Score)> Clean = new ExampleTables().Read().Entries
        .ToDictionary(entry => entry.Id, entry => (Fingerprint.Of(entry.Building!), new Lazy<double?>(() => Score(entry))));

    [Fact]
    public void An_id_that_no_building_has() => Try(Slip.StrayId);

    /// <summary>In a table that few buildings use, such as scores, this slip leaves a portfolio as sound as the true one, and cannot be seen.</summary>
    [Fact]
    public void Another_buildings_id_in_a_table_that_all_use() =>
        Try((tables, random) => Slip.OthersId(tables, random, "buildings", "storeys", "lines", "members", "floors"));

    [Fact]
    public void A_sheets_name() => Try(Slip.SheetName);

    [Fact]
    public void A_heading() => Try(Slip.Heading);

    [Fact]
    public void A_unit() => Try(Slip.Unit);

    private static double? Score(PortfolioEntry entry) => entry.Assess(AssessmentDepth.Summary).Rating?.Governing.Score;

    private static bool IsSerious(Problem problem) => problem.Severity == Severity.Error || problem.MayChangeResult;

    /// <summary>By its sheet, and by its row if it has one.</summary>
    private static bool Names(Problem problem, Slip slip) => problem.Sheet == slip.Sheet + ".csv" && (slip.Row is null || problem.Row == slip.Row);

    /// <returns>What became of the slip. A fault begins with "!".</returns>
    private static string Outcome(ExampleTables tables, Slip slip)
    {
        Portfolio portfolio;
        try
        {
            portfolio = tables.Read();
        }
        catch (PortfolioException refusal)
        {
            return refusal.Problems.Any(problem => Names(problem, slip)) ? "file refused" : $"! refused elsewhere: {refusal.Message}";
        }

        List<Problem> told = [.. Sample.AllProblems(portfolio)];
        bool changed = false;
        foreach (var entry in portfolio.Entries)
        {
            bool known = Clean.TryGetValue(entry.Id, out var clean);
            if (known && entry.Building is not null && Fingerprint.Of(entry.Building) == clean.Print)
            {
                continue;
            }

            var problems = entry.Problems.Any(IsSerious) ? entry.Problems : entry.Validate();
            told.AddRange(problems);
            changed |= problems.Any(IsSerious);
            if (!problems.Any(IsSerious) && Score(entry) is var score && !(known && Math.Abs((score - clean.Score.Value) ?? 1) < 0.05))
            {
                return $"! {entry.Id} scores {score:F1} for {clean.Score?.Value:F1}, unremarked";
            }
        }

        return portfolio.Entries.Count != Clean.Count ? "! a building is lost"
            : !changed ? "clean scores"
            : told.Exists(problem => Names(problem, slip)) ? "remarked" : $"! no problem names the place: {told[0].Message}";
    }

    private void Try(Func<ExampleTables, Random, Slip> make)
    {
        var outcomes = Enumerable.Range(1, Slips).Select(seed =>
        {
            var tables = new ExampleTables();
            var slip = make(tables, new Random(seed));
            return (slip.Description, Outcome: Outcome(tables, slip));
        }).ToList();

        output.WriteLine(string.Join(", ", outcomes.CountBy(each => each.Outcome[0] == '!' ? "faults" : each.Outcome).Select(count => $"{count.Value} {count.Key}")));
        string[] faults = [.. outcomes.Where(each => each.Outcome[0] == '!').Select(each => $"{each.Description} {each.Outcome}").Distinct().Order()];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }
}
