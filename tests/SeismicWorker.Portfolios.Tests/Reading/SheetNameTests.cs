using ClosedXML.Excel;
using static SeismicWorker.Portfolios.Tests.ExampleTables;

namespace SeismicWorker.Portfolios.Tests.Reading;

public class SheetNameTests
{
    private static readonly string Clean = Sample.Content(new ExampleTables().Read());

    [Theory]
    [InlineData("floors", "Floor")]
    [InlineData("floors", "flors")]
    [InlineData("floors", "floors (1)")]
    [InlineData("floors", "Floor.txt")]
    [InlineData("storeys", "Levels")]
    [InlineData("members", "columns")]
    [InlineData("sections", "Schedule.tsv")]
    [InlineData("buildings", "Sheet1")]
    public void A_table_under_another_name_is_read_by_its_headings(string table, string title)
    {
        var portfolio = new ExampleTables().Rename(table, title).Read();

        Assert.Equal(Clean, Sample.Content(portfolio));
        Assert.All(portfolio.Entries, entry => Assert.Empty(entry.Problems));
    }

    [Fact]
    public void So_is_every_table_at_once()
    {
        var tables = new ExampleTables();
        tables.Keys.ToList().ForEach(table => tables.Rename(table, "Job 412 - " + table));

        Assert.Equal(Clean, Sample.Content(tables.Read()));
    }

    [Theory]
    [InlineData("Engineer")]
    [InlineData("guide")]
    public void An_optional_table_whose_name_says_nothing_is_read_and_its_buildings_are_told(string title)
    {
        var portfolio = new ExampleTables().Rename("scores", title).Read();

        Assert.Equal(Clean, Sample.Content(portfolio));
        Assert.Equal(["B16", "B17"], Doubted(portfolio));
    }

    [Fact]
    public void A_sheet_that_is_put_by_is_not_read_and_its_buildings_are_told()
    {
        var portfolio = new ExampleTables().Rename("scores", "scores OLD").Read();

        Assert.All(portfolio.Entries, entry => Assert.Empty(entry.Building!.EngineerScores));
        Assert.Equal(["B16", "B17"], Doubted(portfolio));
    }

    [Fact]
    public void A_second_sheet_for_a_table_casts_doubt_only_where_it_differs()
    {
        var tables = new ExampleTables();
        tables["floors rev B"] = new ExampleTables()["floors"];
        tables["floors rev B"].Find(row => row[0] == "B20")![8] = "40";

        var portfolio = tables.Read();

        Assert.Equal(Clean, Sample.Content(portfolio));
        Assert.Equal(["B20"], Doubted(portfolio));
        Assert.Equal(("floors rev B.csv", 21), (portfolio.Entries[19].Problems[0].Sheet, portfolio.Entries[19].Problems[0].Row));
    }

    [Fact]
    public void Of_two_sheets_that_could_be_a_table_neither_is_chosen() => Assert.Equal(["B01", "B16", "B17"], Doubted(
        new ExampleTables().Rename("scores", "North").With("South", "building_id,subject,score_pct", "B01,parapet,20").Read()));

    [Fact]
    public void A_second_list_of_buildings_is_not_passed_over_quietly() => Assert.True(Assert.Single(
        new ExampleTables().With("More", "building_id,name,location,year_designed", "C1,Hall,Nelson,1970").Read().Problems).MayChangeResult);

    [Fact]
    public void Two_lists_of_which_neither_is_called_buildings_are_both_named() => Assert.Contains("'North.csv' or 'South.csv'",
        Assert.Throws<PortfolioException>(() => new ExampleTables().Rename("buildings", "North")
            .With("South", "building_id,name,location,year_designed", "C1,Hall,Nelson,1970").Read()).Message, StringComparison.Ordinal);

    [Fact]
    public void A_sheet_with_a_missing_tables_name_and_other_headings_casts_doubt_on_the_buildings_in_it()
    {
        var tables = new ExampleTables().Rename("scores", "My scores");
        tables["My scores"][0] = ["Ref", "What", "NBS", "Why"];

        Assert.Equal(["B16", "B17"], Doubted(tables.Read()));
    }

    [Fact]
    public void A_misnamed_workbook_among_the_files_leaves_no_plain_rating()
    {
        var portfolio = new ExampleTables().Rename("floors", "Floor.xlsx").Read();

        Assert.Equal(portfolio.Entries.Count, Doubted(portfolio).Length);
    }

    [Fact]
    public void An_engineers_own_files_change_nothing()
    {
        var portfolio = new ExampleTables()
            .With("Cover", "Job 412", "Buildings B01 to B22", "\"An unclosed quote")
            .With("Inputs", "name,value", "g,9.81")
            .With("Contacts", "building_id,type,Owner,Phone", "B01,shops,A Trust,555")
            .With("Weights", "building_id,storeys,Slab,Beams,Columns,Cladding", "B01,1,4,2,1,1")
            .With("Summary", "building_id,location,year_designed,Fee", "B01,Whanganui,1937,900")
            .With("Floor loads", "building_id,Dead,Live", "B01,4,3")
            .With("Section calcs.xlsx", "PK")
            .With("readme.txt", "See the drawings.")
            .Read();

        Assert.Equal(Clean, Sample.Content(portfolio));
        Assert.All(portfolio.Entries, entry => Assert.Empty(entry.Problems));
        Assert.Equal(6, portfolio.Problems.Count(problem => problem.Message.EndsWith("so it is ignored.", StringComparison.Ordinal)));
        Assert.Equal(6, portfolio.Problems.Count);
    }

    [Fact]
    public void In_a_workbook_a_misnamed_sheet_is_read_even_beside_the_templates_empty_one()
    {
        var portfolio = SampleWorkbook.Read(workbook =>
        {
            workbook.Worksheet("floors").Name = "Floor";
            workbook.Worksheet("Floor").Row(1).InsertRowsAbove(3);
            workbook.Worksheet("settings").Name = "Setting";
            workbook.AddWorksheet("floors").Cell("A1").InsertData((string[][])[["building_id", "type"]]);
            workbook.AddWorksheet("Working", 1).Cell("XFD1048576").Value = XLError.DivisionByZero;
        });

        Assert.Equal(Sample.Content(new Sample().Read()), Sample.Content(portfolio));
        Assert.Equal(["Floor", "Setting", "Working"], Sample.AllProblems(portfolio).Select(problem => problem.Sheet).Order());
    }
}
