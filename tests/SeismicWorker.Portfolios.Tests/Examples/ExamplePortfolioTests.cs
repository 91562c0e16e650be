using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Tests.Examples;

public sealed class ExamplePortfolioTests
{
    private static readonly string Tables = Repository.PathOf("examples/portfolio");
    private static readonly string Workbook = Tables + ".xlsx";

    [Fact]
    public void The_workbook_holds_the_same_buildings_as_the_tables()
    {
        if (Environment.GetEnvironmentVariable("SEISMIC_UPDATE_EXAMPLES") == "1")
        {
            WriteWorkbook();
        }

        var tables = PortfolioReader.Read(Tables);
        var workbook = PortfolioReader.Read(Workbook);

        Assert.Empty(Sample.AllProblems(tables).Concat(Sample.AllProblems(workbook)));
        Assert.True(Sample.Content(tables) == Sample.Content(workbook), "The workbook is out of date. Run this test with SEISMIC_UPDATE_EXAMPLES=1.");
    }

    [Fact]
    public void Every_building_is_assessed_and_together_they_show_each_mode_and_a_spread_of_grades()
    {
        BuildingResult[] results = [.. PortfolioReader.Read(Tables).Entries.Select(entry => entry.Assess(AssessmentDepth.Summary))];

        Assert.All(results, result => Assert.Equal(BuildingStatus.Assessed, result.Status));
        Assert.Equal(["B02: Gravity alone takes", "B14: Wall W175x7000 has"], results.SelectMany(result => result.Problems)
            .Where(problem => !problem.Message.StartsWith("The diaphragm of", StringComparison.Ordinal))
            .Select(problem => $"{problem.BuildingId}: {string.Join(' ', problem.Message.Split(' ')[..3])}"));
        Assert.Subset(
            results.SelectMany(result => result.Modes).Where(check => check.Reached && check.Score < 100).Select(check => check.Mode).ToHashSet(),
            new HashSet<string>
            {
                FailureModes.FrameDrift, FailureModes.ColumnDrift, FailureModes.ColumnGravityLoss, FailureModes.ColumnSsw, FailureModes.LossOfSupport,
                FailureModes.NegativeMoment, FailureModes.PositiveMoment, FailureModes.WallDrift, FailureModes.WallSsw, FailureModes.JointShear,
                FailureModes.SlabColumn, FailureModes.EngineerScore,
            });
        Assert.Equal(FailureModes.Diaphragm, results.Single(result => result.Id == "B22").Rating!.Governing.Mode);
        Assert.Subset(results.Select(result => result.Rating!.Grade).ToHashSet(), new HashSet<string> { "A+", "C", "D", "E" });
    }

    [Fact]
    public void It_has_each_floor_type() => Assert.Equal(Enum.GetValues<FloorType>(),
        PortfolioReader.Read(Tables).Entries.SelectMany(entry => entry.Building!.Floors).Select(floor => floor.Type).Distinct().Order());

    private static void WriteWorkbook()
    {
        var rows = new PortfolioRows();
        foreach (string path in Directory.GetFiles(Tables, "*.csv"))
        {
            // No cell of the example is quoted.
            var table = PortfolioTables.Find(Path.GetFileNameWithoutExtension(path))!;
            string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
            foreach (string[] line in lines.Skip(1))
            {
                (Column, object?)[] cells = [.. line.Select((cell, place) => (table.Find(lines[0][place])!, (object?)cell))];
                rows.Add(table, cells);
            }
        }

        using var file = File.Create(Workbook);
        rows.WriteWorkbook(file);
    }
}
