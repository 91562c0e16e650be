using System.Globalization;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Checks;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Examples;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Tests;

/// <summary>One declaration reads a column and writes it back.</summary>
public class SchemaTests
{
    public static TheoryData<string> Kinds => [.. CheckTable.All.Select(check => check.Inputs.Name)];

    [Fact]
    public void Every_column_of_a_described_building_says_where_its_value_is_kept() => Assert.Empty(
        from table in PortfolioTables.All.Where(table => table != BuildingColumns.Table)
        from column in table.Columns
        where column.Source is null && column.Name != BuildingColumns.BuildingId.Name
        select $"{table.Name}.{column.Name}");

    [Fact]
    public void Storeys_are_written_as_runs() => Assert.Equal("1-3;5;7-8", Words.Runs([8, 1, 2, 3, 5, 7]));

    [Fact]
    public void What_is_written_back_reads_as_the_same_building()
    {
        var folder = Directory.CreateTempSubdirectory("seismic-schema.");
        try
        {
            ExampleGenerator.Write(40, 5, folder.FullName);
            Assert.All(PortfolioReader.Read(folder.FullName).Entries.Select(entry => entry.Building!), building =>
            {
                var again = Assert.Single(PortfolioAssembler.Assemble([.. PortfolioTables.All.Select(table => Written(table, building))]).Entries);
                Assert.Equal(Analysed(building), Analysed(again.Building ?? throw new InvalidOperationException(again.Problems[0].Message)));
            });
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        static string Analysed(Building building) => Assessment.Explaining.Fingerprint.Of(building);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_calculator_is_never_given_a_number_of_a_sign_that_its_column_excludes(string kind)
    {
        var check = CheckTable.All.Single(each => each.Inputs.Name == kind);
        Assert.All(check.Inputs.Columns.Where(column => column.Type is NumberType && !column.Type.Description.StartsWith('-')), column =>
        {
            var row = new Header(check.Inputs, SheetOf(kind, [[.. check.Inputs.Columns.Select(each => each.Name)],
                [.. check.Inputs.Columns.Select(each => each == column ? "-1" : each.Example)]]), []).Rows.Single();

            // A cell that the rest of the row leaves idle is ignored, with a warning.
            bool refused = check.Calculate(row) is null;
            Assert.Contains(row.Problems, problem => problem.Column == column.Name && (refused || problem.Message.Contains("ignored", StringComparison.Ordinal)));
        });
    }

    private static Sheet Written(Table table, Building building) => SheetOf(table.Name,
    [
        [.. table.Columns.Select(column => column.Name)],
        .. table.Records(building).Select(record => table.Columns.Select(column => column.Name == BuildingColumns.BuildingId.Name
            ? building.Id
            : Convert.ToString(column.CellOf(record), CultureInfo.InvariantCulture) ?? "").ToArray()),
    ]);

    private static Sheet SheetOf(string title, string[][] rows)
    {
        var sheet = new Sheet(title, title);
        foreach (var (index, cells) in rows.Index())
        {
            sheet.Add(index + 1, cells);
        }

        return sheet;
    }
}
