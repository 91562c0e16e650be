using System.Text;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using static SeismicWorker.Portfolios.Tests.ExampleTables;

namespace SeismicWorker.Portfolios.Tests.Reading;

public class BuildingIdTests
{
    [Theory]
    [InlineData("B19", "B1")]
    [InlineData("B19", "B91")]
    [InlineData("B20", "B2O")]
    [InlineData("B08", "B8")]
    [InlineData("B08", "b 08")]
    [InlineData("B12", "B12 level 2")]
    [InlineData("B12", "Synthetic clinic with modern hollow-core details")]
    public void The_building_that_is_left_with_no_floors_is_held_back_and_no_other_is_touched(string id, string typed)
    {
        var portfolio = new ExampleTables().Retype("floors", id, 0, typed).Read();

        Assert.Equal([id], portfolio.Entries.Where(entry => entry.Problems.Count > 0).Select(entry => entry.Id));
        Assert.Equal([id], Refused(portfolio));
        Assert.StartsWith($"Did you mean '{id}'?", Assert.Single(portfolio.Problems).Mend, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("the clinic")]
    public void So_is_it_when_the_id_is_blank_or_like_no_other(string typed) =>
        Assert.Equal(["B12"], Refused(new ExampleTables().Retype("floors", "B12", 0, typed).Read()));

    [Fact]
    public void A_stray_row_among_one_buildings_rows_is_that_buildings()
    {
        var portfolio = new ExampleTables().Retype("members", "B03", 1, "B0").Read();

        Assert.Equal(["B03"], Refused(portfolio));
        Assert.Empty(Doubted(portfolio));
    }

    [Fact]
    public void Where_it_is_unclear_every_candidate_is_doubted_and_none_is_offered()
    {
        var portfolio = new ExampleTables().Retype("scores", "B17", 0, "B7").Read();

        Assert.Equal(["B07", "B16", "B17"], Doubted(portfolio));
        Assert.DoesNotContain("Did you mean", Assert.Single(portfolio.Problems).Mend, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("all")]
    [InlineData("")]
    public void A_score_that_could_be_anyones_leaves_no_plain_rating(string typed)
    {
        var portfolio = new ExampleTables().Retype("scores", "B17", 0, typed).Read();

        Assert.Equal(portfolio.Entries.Count, Doubted(portfolio).Length + Refused(portfolio).Length);
    }

    [Fact]
    public void A_row_for_two_buildings_holds_back_both() =>
        Assert.Equal(["B04", "B17"], Refused(new ExampleTables().Retype("scores", "B17", 0, "B17 & B04").Read()));

    [Fact]
    public void A_note_under_a_table_casts_doubt_on_no_building() =>
        Assert.All(new ExampleTables().With("scores", "Checked by the senior engineer").Read().Entries, entry => Assert.Empty(entry.Problems));

    [Theory]
    [InlineData("floors", "B19", 0, "B18")]
    [InlineData("floors", "B19", 0, "B09")]
    [InlineData("floors", "B22", 0, "B02")]
    [InlineData("members", "B03", 1, "B13")]
    [InlineData("members", "B05", 1, "B06")]
    [InlineData("storeys", "B02", 2, "B03")]
    [InlineData("storeys", "B11", 2, "B12")]
    public void An_id_that_is_another_buildings_leaves_neither_a_plain_rating(string table, string id, int which, string typed)
    {
        var portfolio = new ExampleTables().Retype(table, id, which, typed).Read();

        Assert.Equal(new[] { id, typed }.Order(), Refused(portfolio).Concat(Doubted(portfolio)).Order());
    }

    [Fact]
    public void A_building_with_no_floors_among_others_that_have_them_is_doubted()
    {
        var tables = new ExampleTables();
        tables["floors"].RemoveAll(row => row[0] == "B10");

        Assert.Equal(["B10"], Doubted(tables.Read()));
    }

    [Fact]
    public void Rows_that_are_added_at_the_end_or_sorted_another_way_draw_no_doubt()
    {
        var tables = new ExampleTables();
        foreach (string id in (string[])["B03", "B17", "B05"])
        {
            string[] row = tables["lines"].FindLast(row => row[0] == id)!;
            tables["lines"].Remove(row);
            tables["lines"].Add(row);
        }

        tables["members"] = [tables["members"][0], .. tables["members"].Skip(1).OrderBy(row => row[2], StringComparer.Ordinal)];
        tables["storeys"].Reverse(1, tables["storeys"].Count - 1);

        Assert.Empty(Sample.AllProblems(tables.Read()));
    }

    [Theory]
    [InlineData("published")]
    [InlineData("supplied")]
    [InlineData("tutorial")]
    public void No_id_of_the_other_examples_is_doubted(string example) => Assert.DoesNotContain(
        Sample.AllProblems(PortfolioReader.Read(Repository.PathOf("examples/" + example))), problem => problem.Column == "building_id");

    [Fact]
    public void A_building_whose_own_id_is_mistyped_is_not_quietly_screened_instead()
    {
        var portfolio = new Sample().Set("buildings", 2, "storeys", "3").Set("buildings", 2, "system", "frame").Set("buildings", 2, "building_id", "B7").Read();

        Assert.Equal(["B7"], Doubted(portfolio));
    }

    [Fact]
    public void Every_row_with_a_repeated_id_is_counted_and_named_under_an_id_of_its_own()
    {
        using var list = new MemoryStream(Encoding.UTF8.GetBytes("""
            building_id,name,location,year_designed,storeys,system,Owner
            7,Hall,Nelson,1961,2,frame,Council
            7,Depot,Nelson,1975,1,wall,Port
            7 (row 3),Pool,Nelson,1990,2,wall,Trust
            7,Annex,Nelson,1975,many,wall,Port
            """));

        BuildingResult[] results = [.. PortfolioReader.Read(list, "list.csv").Entries.Where(entry => entry.Listed is null)
            .Select(entry => entry.Assess(AssessmentDepth.Summary))];

        Assert.Equal([("7", "Hall"), ("7 (row 3)'", "Depot"), ("7 (row 5)", "Annex")], results.Select(result => (result.Id, result.Name)));
        Assert.All(results, result => Assert.Equal(BuildingStatus.Invalid, result.Status));
        Assert.Equal(["Council", "Port", "Port"], results.Select(result => result.Extras[0].Text));
        Assert.Equal(["building_id", "storeys"], results[2].Problems.Select(problem => problem.Column));
    }

    [Fact]
    public void A_repeat_of_a_described_building_has_one_error_and_stops_no_other()
    {
        var portfolio = new Sample().Append("buildings", "B1,Again,Napier,,C,2,1990").Read();

        Assert.Equal([("B1", 2), ("B1 (row 4)", 4)], Sample.AllProblems(portfolio).Select(problem => (problem.BuildingId!, problem.Row!.Value)));
        Assert.Equal([false, true, false], portfolio.Entries.Select(entry => entry.Building is not null));
    }
}
