using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Reading;

public class BadRowTests
{
    [Theory]
    [InlineData("buildings", 2, "z", "4", "0.05 to 1.5")]
    [InlineData("buildings", 2, "location", "", "neither")]
    [InlineData("buildings", 2, "soil_class", "F", "A, B, C, D or E")]
    [InlineData("buildings", 2, "importance_level", "2.5", "whole number")]
    [InlineData("buildings", 2, "year_designed", "", "blank")]
    [InlineData("storeys", 2, "height_m", "3500", "millimetres, write 3.5")]
    [InlineData("storeys", 2, "height_m", "NaN", "not a number")]
    [InlineData("storeys", 2, "height_m", "1e999", "not a number")]
    [InlineData("storeys", 2, "height_m", "-3", "not possible")]
    [InlineData("storeys", 2, "height_m", "\"3,5\"", "point for decimals")]
    [InlineData("storeys", 2, "weight_kn", "1000", "two weights")]
    [InlineData("storeys", 3, "weight_kn", "", "no weight")]
    [InlineData("storeys", 3, "storeys", "1-3", "also in row 2")]
    [InlineData("storeys", 3, "storeys", "4", "storey 2-3")]
    [InlineData("storeys", 3, "storeys", "2-Mar", "Excel")]
    [InlineData("lines", 2, "bays_m", "3x6000", "write 6")]
    [InlineData("lines", 2, "position_m", "2x6", "same position twice")]
    [InlineData("lines", 2, "kind", "frmae", "Did you mean 'frame'")]
    [InlineData("members", 3, "lines", "A;B;A.3", "no line called 'A.3'")]
    [InlineData("members", 3, "storeys", "1-4", "no storey 4")]
    [InlineData("members", 4, "positions", "3", "no column 3")]
    [InlineData("members", 4, "section_id", "gc", "Did you mean 'GC'")]
    [InlineData("sections", 3, "width_mm", "0.5", "metres, write 500")]
    [InlineData("sections", 3, "fc_specified_mpa", "3000", "psi, write 20.684")]
    [InlineData("sections", 3, "top_bars", "none", "no bars")]
    [InlineData("sections", 3, "top_bars", "4-D240", "plausible")]
    [InlineData("sections", 3, "ties", "R10@12", "inches")]
    [InlineData("sections", 4, "ring_bars", "", "circular")]
    [InlineData("sections", 4, "side_bars", "2-D20", "does not belong")]
    [InlineData("floors", 2, "seating_mm", "", "hollow-core")]
    [InlineData("floors", 2, "seating_mm", "-5", "not possible")]
    [InlineData("floors", 2, "yield_drift_pct", "0.006", "ratio, write 0.6")]
    [InlineData("floors", 2, "armoured", "maybe", "yes or no")]
    [InlineData("settings", 2, "value", "", "blank")]
    public void A_bad_cell_gives_one_error_at_its_place_and_stops_only_its_building(string table, int row, string column, string value, string says)
    {
        var portfolio = new Sample().Set(table, row, column, value).Read();

        var problem = Assert.Single(Sample.AllProblems(portfolio));
        Assert.Equal((Severity.Error, "B1", table + ".csv", row, column),
            (problem.Severity, problem.BuildingId, problem.Sheet, problem.Row, problem.Column));
        Assert.Contains(says, problem.Message + " " + problem.Mend, StringComparison.Ordinal);
        Assert.Equal([false, true], portfolio.Entries.Select(entry => entry.Building is not null));
    }

    [Theory]
    [InlineData("lines", "B1,A.2,frame,X,30,,6,", "line_id")]
    [InlineData("sections", "GC,,,,450,,,6-HD20,R6@250", "section_id")]
    [InlineData("settings", ",sp_ductile,0.8", "name")]
    public void A_repeated_id_is_an_error(string table, string row, string column)
    {
        var portfolio = new Sample().Append(table, row).Read();

        Assert.Equal(column, Assert.Single(Sample.AllProblems(portfolio)).Column);
        Assert.Equal([false, true], portfolio.Entries.Select(entry => entry.Building is not null));
    }

    [Fact]
    public void All_of_a_buildings_problems_show_at_once_and_reach_its_result()
    {
        var entry = new Sample().Set("buildings", 2, "soil_class", "").Set("storeys", 2, "height_m", "tall").Set("lines", 4, "base", "x")
            .Set("members", 2, "section_id", "B9").Set("floors", 2, "span_m", "6000").Read().Entries[0];

        var result = entry.Assess(AssessmentDepth.Summary);

        Assert.Equal(["soil_class", "height_m", "base", "section_id", "span_m"], entry.Validate().Select(problem => problem.Column));
        Assert.Equal(BuildingStatus.Invalid, result.Status);
        Assert.Equal(entry.Problems, result.Problems);
    }

    [Fact]
    public void A_row_with_an_unknown_building_id_is_an_error_of_the_file_and_of_its_likely_owner()
    {
        var portfolio = new Sample().Append("floors", "B11,1,in-situ,,,,,").Read();

        var problem = Assert.Single(portfolio.Problems);
        Assert.Equal((Severity.Error, 4), (problem.Severity, problem.Row));
        Assert.StartsWith("Did you mean 'B1'?", problem.Mend, StringComparison.Ordinal);
        Assert.Equal([true, false], portfolio.Entries.Select(entry => entry.Building is null));
    }

    [Fact]
    public void A_whole_building_that_is_left_off_the_list_stops_no_other()
    {
        var portfolio = new Sample().Append("storeys", "B11").Append("lines", "B11").Read();

        Assert.Equal(2, portfolio.Problems.Count);
        Assert.All(portfolio.Entries, entry => Assert.NotNull(entry.Building));
    }

    [Theory]
    [InlineData(2, "b1", 0)]
    [InlineData(3, "7", 1)]
    public void A_building_is_not_scored_without_a_row_that_is_surely_its_own(int row, string id, int building) =>
        Assert.Null(new Sample().Set("floors", row, "building_id", id).Read().Entries[building].Building);

    [Fact]
    public void A_row_with_no_building_id_is_reported_to_the_building_above_it()
    {
        var portfolio = new Sample().Append("members", ",A,column,1,,GC,").Read();

        Assert.Equal((Severity.Error, 7), (Assert.Single(portfolio.Problems).Severity, portfolio.Problems[0].Row));
        Assert.Equal(7, Assert.Single(portfolio.Entries[1].Problems).Row);
    }

    [Fact]
    public void A_building_with_no_id_keeps_its_entry()
    {
        var entry = new Sample().Append("buildings", ",Nameless,Napier,,C,2,1990").Read().Entries[2];

        Assert.Equal(("(row 4)", "Nameless", null), (entry.Id, entry.Name, entry.Building));
    }

    [Fact]
    public void A_bad_shared_section_that_nobody_uses_only_warns() => Assert.Equal(
        Severity.Warning, Assert.Single(Sample.AllProblems(new Sample().Append("sections", "X,,4,700,,4-D24,3-D24,,R10@150").Read())).Severity);

    [Theory]
    [InlineData("double-tee", "double-tee floor on storey 1-3")]
    [InlineData("Rib", "rib floor on storey 1-3")]
    [InlineData("flat slab", "flat-slab floor on storey 1-3")]
    public void An_undescribed_precast_floor_is_listed_as_not_assessed_even_beside_one_that_is(string type, string listed)
    {
        var entry = new Sample().Set("floors", 2, "type", type).Append("floors", "B1,all,in-situ,,,,,").Set("floors", 2, "seating_mm", "")
            .Read().Entries[0];

        Assert.Null(Assert.Single(entry.Building!.Floors).Units);
        Assert.Contains(listed, entry.Assess(AssessmentDepth.Summary).NotAssessed);
        Assert.Contains("not assessed", Assert.Single(entry.Problems).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_that_has_no_effect_draws_a_warning()
    {
        var entry = new Sample().Set("members", 2, "axial_kn", "500").Read().Entries[0];

        Assert.Equal((Severity.Warning, "axial_kn"), (Assert.Single(entry.Problems).Severity, entry.Problems[0].Column));
    }

    [Fact]
    public void A_row_for_one_line_replaces_the_same_members_of_a_row_for_many()
    {
        var lines = new Sample().Append("members", "B1,A.2,beam,all,all,none,").Read().Entries[0].Building!.Lines;

        Assert.Equal(["BM", "C1"], lines[0].Members.Select(group => group.SectionId));
        Assert.Equal(["C1", null], lines[1].Members.Select(group => group.SectionId));
    }

    [Fact]
    public void A_row_for_one_line_is_never_silently_overridden_by_rows_for_all()
    {
        var partly = new Sample().Append("members", "B1,all,column,1,all,C1,");
        Assert.Contains(partly.Read().Entries[0].Problems, problem => problem is { Severity: Severity.Warning, Row: 4 });

        var wholly = partly.Append("members", "B1,all,column,2-3,all,C1,");
        Assert.Contains(wholly.Read().Entries[0].Problems, problem => problem is { Severity: Severity.Error, Row: 4 });
    }
}
