using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Rounds;

public class OneRoundTests
{
    /// <summary>Each is one error on its own. The place, the fit of the bars, the mesh and the setting are checked only by the assessment's checks.</summary>
    private static readonly (string Table, int Row, string Column, string Value)[] Slips =
    [
        ("buildings", 2, "year_designed", "84"), ("buildings", 2, "soil_class", "F"), ("storeys", 2, "height_m", "4200"),
        ("lines", 4, "base", "hinged?"), ("members", 4, "storeys", "3-1"), ("sections", 4, "ties", "R6"), ("floors", 4, "topping_mm", "0.2"),
        ("buildings", 2, "location", "Xqzzyville"), ("sections", 2, "top_bars", "20-D32"), ("floors", 2, "mesh", "999"),
        ("settings", 2, "value", "7"), ("floors", 2, "seating_mm", "0.05"),
    ];

    public static IEnumerable<object[]> Pairs =>
        from first in Enumerable.Range(0, Slips.Length) from second in Enumerable.Range(0, first + 1) select new object[] { first, second };

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Any_two_slips_give_one_error_each(int first, int second) => AssertErrors([.. new[] { Slips[first], Slips[second] }.Distinct()]);

    [Fact]
    public void All_the_slips_at_once_give_one_error_each() => AssertErrors(Slips);

    [Theory]
    [InlineData("buildings", 2, "location", "Xqzzyville")]
    [InlineData("buildings", 2, "year_designed", "")]
    [InlineData("settings", 2, "value", "7")]
    [InlineData("floors", 4, "topping_mm", "thick")]
    public void Units_longer_than_their_floor_are_found_beside_another_slip(string table, int row, string column, string value) =>
        AssertErrors([(table, row, column, value), ("floors", 2, "span_m", "20")]);

    [Theory]
    [InlineData("storeys", 2, "height_m", "4200")]
    [InlineData("sections", 3, "ties", "R10")]
    [InlineData("sections", 3, "top_bars", "20-D32")]
    public void A_direction_with_no_frame_is_found_beside_another_slip(string table, int row, string column, string value)
    {
        var entry = new Sample().Set("lines", 3, "kind", "gravity").Set(table, row, column, value).Read().Entries[0];

        Assert.Equal([column, "storeys"], Errors(entry.Validate()).Select(error => error.Column));
    }

    [Fact]
    public void A_missing_column_is_one_error_and_its_blank_cells_are_not_checked_again()
    {
        var entry = new Sample().Replace("sections", "width_mm", "notes").Read().Entries[0];

        Assert.Equal("width_mm", Assert.Single(Errors(entry.Validate())).Column);
    }

    [Fact]
    public void A_slip_in_a_row_for_many_members_is_said_once()
    {
        var beyond = new Sample().Set("members", 2, "positions", "9").Read().Entries[0];
        var crushed = new Sample().Set("members", 4, "axial_kn", "90000").Read().Entries[0];

        Assert.EndsWith("The row has 3 more like it.", Assert.Single(Errors(beyond.Validate())).Message, StringComparison.Ordinal);
        Assert.Equal(4, Assert.Single(Errors(crushed.Validate())).Row);
    }

    [Fact]
    public void A_missing_storey_is_said_once_with_the_rows_that_name_it()
    {
        var entry = new Sample().Set("storeys", 3, "storeys", "2").Set("members", 3, "storeys", "1-3").Read().Entries[0];

        Assert.EndsWith("The same is in row 4.", Assert.Single(entry.Problems, error => error.Sheet == "members.csv").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_with_no_id_is_not_blamed_on_its_members() =>
        Assert.Equal("line_id", Assert.Single(new Sample().Set("lines", 4, "line_id", "").Read().Entries[0].Problems).Column);

    [Fact]
    public void A_mistyped_id_comes_before_what_the_building_then_lacks() =>
        Assert.Equal("storeys.csv", new Sample().Set("storeys", 4, "building_id", "07").Read().Entries[1].Problems[0].Sheet);

    [Theory]
    [InlineData("Xqzzyville,19x5,40,frame,,C", "location storeys year_designed")]
    [InlineData("Xqzzyville,1925,3,frame,hollow-core,Z", "floor_type location soil_class")]
    [InlineData("Xqzzyville,1925,3,frame,hollow-core,C", "floor_type location")]
    [InlineData("Napier,19x5,3,frame,hollow-core,C", "year_designed")]
    [InlineData("Xqzzyville,2031,3,frame,,C", "location year_designed")]
    public void A_row_of_a_list_has_all_its_errors_at_once(string row, string columns)
    {
        var entry = ReadIn(2030, List(row)).Entries[0];

        Assert.Equal(columns.Split(' '), Errors(entry.Validate()).Select(error => error.Column).Order());
        Assert.Equal(Errors(entry.Validate()), Errors(entry.Assess(AssessmentDepth.Summary).Problems));
    }

    [Theory]
    [InlineData(2030, true)]
    [InlineData(2031, false)]
    public void A_year_is_refused_until_it_has_come(int now, bool refused)
    {
        PortfolioEntry[] entries =
            [ReadIn(now, new Sample().Set("buildings", 2, "year_designed", "2031")).Entries[0], ReadIn(now, List("Napier,2031,3,frame,,C")).Entries[0]];

        Assert.All(entries, entry => Assert.Equal(refused ? ["2031 is in the future."] : [], Errors(entry.Validate()).Select(error => error.Message)));
        Assert.All(entries, entry => Assert.Equal(refused, entry.Building is null && entry.Listed is null));
    }

    private static Sample List(string row)
    {
        var sample = new Sample();
        sample.Files.Clear();
        sample.Files["buildings.csv"] = $"building_id,location,year_designed,storeys,system,floor_type,soil_class\nL1,{row}";
        return sample;
    }

    private static Portfolio ReadIn(int year, Sample sample) => PortfolioReader.ReadAt(sample.Zip(), "sample.zip", new Midwinter(year));

    private static List<Problem> Errors(IEnumerable<Problem> problems) => [.. problems.Where(problem => problem.Severity == Severity.Error)];

    private static void AssertErrors((string Table, int Row, string Column, string Value)[] slips)
    {
        var sample = new Sample().Append("floors", "B1,3,in-situ,,,,,");
        var entry = slips.Aggregate(sample, (each, slip) => each.Set(slip.Table, slip.Row, slip.Column, slip.Value)).Read().Entries[0];

        var errors = Errors(entry.Validate());

        Assert.Equal(slips.Select(slip => $"{slip.Table}.csv {slip.Row} {slip.Column}").Order(),
            errors.Select(error => $"{error.Sheet} {error.Row} {error.Column}").Order());
        Assert.Equal(errors, Errors(entry.Assess(AssessmentDepth.Summary).Problems));
    }

    private sealed class Midwinter(int year) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(year, 7, 1, 0, 0, 0, TimeSpan.Zero);
    }
}
