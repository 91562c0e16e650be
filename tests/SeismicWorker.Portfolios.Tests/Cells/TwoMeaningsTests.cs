using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Checks;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Tests.Cells;

/// <summary>What has one meaning is read. What has two is refused, or read one way with a warning that may change the result.</summary>
public class TwoMeaningsTests
{
    [Theory]
    [InlineData("5-XD28", "5-HD28")]
    [InlineData("5-YD28", "5-HD28")]
    [InlineData("5 DH28", "5-HD28")]
    [InlineData("5-RB25", "5-HD25")]
    [InlineData("5xD28", "5-D28")]
    [InlineData("5 X D28", "5-D28")]
    [InlineData("4 No. D24 & 2 No. D20 bars", "4-D24+2-D20")]
    [InlineData("4-#6", "4-D19.05")]
    [InlineData("4#9", "4-D28.651")]
    [InlineData("4-R7/8 dia", "4-R22.225")]
    [InlineData("4-D15/16", "4-D23.813")]
    public void Bars_with_one_meaning_are_read(string typed, string meant)
    {
        Assert.Equal(meant, string.Join('+', BarNotation.Groups(typed).AsEnumerable()));
        Assert.Null(BarNotation.OtherMeaningOfGroups(typed));
    }

    [Theory]
    [InlineData("R12 at 125", "R12@125")]
    [InlineData("R12@125 ctrs", "R12@125")]
    [InlineData("R12 ties @ 125 c.c.", "R12@125")]
    [InlineData("R10/250", "R10@250")]
    [InlineData("XR10@100", "HR10@100")]
    [InlineData("#3@1'-0\"", "D9.525@304.8")]
    public void Ties_with_one_meaning_are_read(string typed, string meant) => Assert.Equal(meant, BarNotation.Spaced(typed).ToString());

    [Theory]
    [InlineData("storeys", 2, "height_m", "13'-9\"", "4.191")]
    [InlineData("storeys", 2, "height_m", "13 ft 9 in", "4.191")]
    [InlineData("storeys", 2, "height_m", "13’ 9½”", "4.2037")]
    [InlineData("floors", 2, "seating_mm", "2 1/2in", "63.5")]
    [InlineData("floors", 2, "seating_mm", "3 mm", "3mm")]
    [InlineData("floors", 2, "seating_mm", "0", "0")]
    [InlineData("lines", 3, "bays_m", "2@6000", "2x6")]
    [InlineData("lines", 3, "bays_m", "2 bays at 6", "2x6")]
    [InlineData("lines", 3, "bays_m", "6x2 m", "2;2;2;2;2;2")]
    [InlineData("lines", 3, "bays_m", "3x4", "4;4;4")]
    [InlineData("storeys", 2, "storeys", "G", "1")]
    [InlineData("floors", 2, "storeys", "Roof", "3")]
    [InlineData("floors", 2, "storeys", "2 to roof", "2-3")]
    [InlineData("sections", 2, "side_bars", "-", "")]
    [InlineData("sections", 2, "diameter_mm", "N/A", "")]
    [InlineData("sections", 2, "bar_area_loss_pct", "0.5%", "0.5 %")]
    [InlineData("sections", 2, "corrosion_penetration_mm", "0.1", "0.1 mm")]
    public void A_cell_with_one_meaning_is_read_without_remark(string table, int row, string column, string typed, string meant)
    {
        var portfolio = new Sample().Set(table, row, column, Quoted(typed)).Read();

        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal(Sample.Content(new Sample().Set(table, row, column, meant).Read()), Sample.Content(portfolio));
    }

    [Theory]
    [InlineData("sections", 2, "top_bars", "5-D24/28", "denominator of 2, 4, 8 or 16")]
    [InlineData("sections", 2, "top_bars", "5-D12/16", "two sizes")]
    [InlineData("sections", 2, "ties", "R10/12@150", "two sizes")]
    [InlineData("sections", 2, "ties", "2-R12@125", "own columns")]
    [InlineData("sections", 2, "top_bars", "1 1/8in", "the count")]
    [InlineData("sections", 2, "cover_mm", "0.04", "metres, write 40.")]
    [InlineData("sections", 2, "width_mm", "18", "inches, write 457.2")]
    [InlineData("sections", 2, "flange_overhang_mm", "1.2", "metres, write 1200")]
    [InlineData("floors", 2, "seating_mm", "0.05", "metres, write 50")]
    [InlineData("floors", 2, "ledge_offset_mm", "0.4", "metres, write 400")]
    [InlineData("floors", 2, "storeys", "G", "Write 1")]
    [InlineData("members", 3, "storeys", "G-2", "ground storey is 1")]
    [InlineData("storeys", 3, "storeys", "2-Roof", "how many storeys")]
    [InlineData("storeys", 2, "height_m", "13'-14in", "not a number")]
    [InlineData("storeys", 2, "height_m", "-", "blank")]
    [InlineData("lines", 3, "bays_m", "6.0 x 2", "write '2x6.0'")]
    public void A_cell_that_cannot_be_meant_is_refused(string table, int row, string column, string typed, string says)
    {
        var problem = Assert.Single(new Sample().Set(table, row, column, typed).Read().Entries[0].Problems);

        Assert.Equal((Severity.Error, row, column), (problem.Severity, problem.Row, problem.Column));
        Assert.Contains(says, $"{problem.Message} {problem.Mend}", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("lines", 3, "bays_m", "6x2", "write 2x6")]
    [InlineData("lines", 3, "bays_m", "4 X 3", "count comes first")]
    [InlineData("floors", 2, "seating_mm", "3", "inches, write 76.2")]
    [InlineData("floors", 2, "ledge_offset_mm", "10", "inches, write 254")]
    [InlineData("floors", 2, "starter_bars", "-", "does not mean that there are none")]
    [InlineData("sections", 2, "cover_mm", "2", "inches, write 50.8")]
    [InlineData("sections", 2, "tie_area_loss_pct", "0.25", "ratio, write 25")]
    [InlineData("sections", 2, "top_bars", "4-7/8 dia", "plain or deformed")]
    [InlineData("sections", 2, "top_bars", "4XD24", "4-XD24")]
    [InlineData("sections", 3, "joint_ties", "n/a", "does not mean that there are none")]
    [InlineData("members", 2, "axial_kn", "500", "ignored")]
    public void A_cell_with_two_meanings_marks_its_building(string table, int row, string column, string typed, string says)
    {
        var entry = new Sample().Set(table, row, column, typed).Read().Entries[0];

        var problem = Assert.Single(entry.Problems);
        Assert.Equal((Severity.Warning, true, row, column), (problem.Severity, problem.MayChangeResult, problem.Row, problem.Column));
        Assert.Contains(says, $"{problem.Message} {problem.Mend}", StringComparison.Ordinal);
    }

    [Fact]
    public void An_ignored_no_is_harmless() =>
        Assert.False(Assert.Single(new Sample().Set("members", 2, "rotated", "no").Read().Entries[0].Problems).MayChangeResult);

    [Fact]
    public void Wherever_a_range_starts_near_zero_a_typical_value_in_another_unit_is_questioned()
    {
        var columns = PortfolioTables.All.Concat(CheckTable.All.Select(check => check.Inputs)).SelectMany(table => table.Columns)
            .OfType<Column<double?>>().Where(column => column.Type is NumberType { Unit: "mm" or "%", Typical: > 0 } type
                && (type.Typical < 25 || type.IsPlausible(25))).ToList();

        Assert.True(columns.Count > 100);
        Assert.Empty(
            from column in columns
            let type = (NumberType)column.Type
            from divisor in type.Unit == "mm" ? [1000, 25.4] : new[] { 100.0 }
            let slip = Math.Round(type.Typical / divisor, 6)
            where type.Doubt(slip) is null && type.OtherMeaning(Words.Number(slip), slip) is null
            select $"{column.Name} {slip}");
    }

    [Fact]
    public void Ordinary_bays_the_wrong_way_round_are_shown_up_by_the_other_lines()
    {
        var sample = new Sample().Set("lines", 3, "position_m", "0;7;14;21;28").Set("lines", 4, "start_m", "7").Set("lines", 4, "bays_m", "14");

        Assert.Empty(sample.Set("lines", 2, "bays_m", "4x7").Read().Entries[0].Problems);
        var doubt = Assert.Single(sample.Set("lines", 2, "bays_m", "7x4").Read().Entries[0].Problems);
        Assert.True(doubt.MayChangeResult);
        Assert.StartsWith("Write 4x7", doubt.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void The_roof_is_the_storey_above_the_numbered_ones_and_the_ground_is_never_below_storey_1()
    {
        var named = new Sample().Set("storeys", 2, "storeys", "Ground").Append("storeys", "B1,Roof,3,,6");
        Assert.Equal([4200, 3500, 3500, 3000], named.Read().Entries[0].Building!.Storeys.Select(storey => storey.HeightMm));

        Assert.Contains("from 2", Assert.Single(named.Set("storeys", 3, "storeys", "1-2").Read().Entries[0].Problems).Mend, StringComparison.Ordinal);
        Assert.Null(new Sample().Append("members", "B1,A;B,column,G,all,C1,").Read().Entries[0].Building);
    }

    [Theory]
    [InlineData("Flat slab", "drop_panel_mm", "300", false)]
    [InlineData("flat-slab", "capital_mm", "900", false)]
    [InlineData("flat-slab", "topping_mm", "225", true)]
    [InlineData("Flat slab", "topping_mm", "", true)]
    public void A_flat_slab_with_no_precast_units_is_a_flat_plate(string type, string column, string value, bool doubted)
    {
        var sample = new Sample().Set("floors", 3, column, value);

        var portfolio = sample.Set("floors", 3, "type", type).Read();

        Assert.Equal(Sample.Content(sample.Set("floors", 3, "type", "flat-plate").Read()), Sample.Content(portfolio));
        Assert.Equal(doubted, Assert.Single(Sample.AllProblems(portfolio)).MayChangeResult);
    }

    [Fact]
    public void A_flat_slab_of_planks_stays_precast()
    {
        var described = new Sample().Set("floors", 2, "type", "Flat slab").Read().Entries[0];
        var named = new Sample().Set("floors", 3, "type", "Flat slab").Set("floors", 3, "topping_mm", "75").Read().Entries[1];

        Assert.Equal((FloorType.FlatSlab, 0), (described.Building!.Floors[0].Type, described.Problems.Count));
        Assert.Equal(["flat-slab floor on storey 1-2"], named.NotAssessed);
        Assert.True(Assert.Single(named.Problems).MayChangeResult);
    }

    [Fact]
    public void A_ratio_in_a_setting_is_doubted() => Assert.True(Assert.Single(
        new Sample().Append("settings", "B1,slab_column_yield_drift_pct,0.005").Read().Entries[0].Problems).MayChangeResult);

    [Fact]
    public void A_ratio_among_supplied_drifts_is_doubted_and_a_stiff_storey_is_not()
    {
        var sample = new Sample();
        sample.Files["drifts.csv"] = "building_id,direction,storey,drift_pct,p_delta_drift_pct\nB1,X,1,0.06,0.001\nB1,X,2,0.012,\nB1,X,3,1.1,0.002";

        var doubts = sample.Read().Entries[0].Problems.Where(problem => problem.MayChangeResult);

        Assert.Equal([(3, "drift_pct"), (4, "p_delta_drift_pct")], doubts.Select(doubt => (doubt.Row!.Value, doubt.Column!)));
    }

    [Fact]
    public void A_frame_of_too_many_joints_is_told_how_many_bays_it_may_have()
    {
        var entry = new Sample().Set("storeys", 4, "storeys", "1-40").Set("lines", 5, "bays_m", "20x7").Read().Entries[1];
        var errors = entry.Validate().Where(problem => problem.Severity == Severity.Error).ToList();

        Assert.All(errors, error => Assert.StartsWith("With 40 storeys a line can have 19 bays.", error.Mend, StringComparison.Ordinal));
        Assert.NotEmpty(errors);
    }

    private static string Quoted(string cell) => cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
}
