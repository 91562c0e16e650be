using ClosedXML.Excel;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using static SeismicWorker.Portfolios.Tests.ExampleTables;

namespace SeismicWorker.Portfolios.Tests.Reading;

/// <summary>Slips that leave every cell readable, and so could pass for a plain rating.</summary>
public class QuietSlipTests
{
    [Theory]
    [InlineData("G;1")]
    [InlineData("3;Ground")]
    [InlineData("G;2-Roof")]
    public void The_ground_beside_a_number_in_one_cell_is_refused(string typed) => Assert.Contains(
        "as 0 or as 1", Assert.Single(new Sample().Set("members", 4, "storeys", typed).Read().Entries[0].Problems).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("stairs", "building_id,storeys,direction,ledge_mm\nB1,G,X,90\nB1,1-2,X,90")]
    [InlineData("gravity_columns", "building_id,storeys,section_id,axial_kn,clear_height_m\nB1,G,GC,900,3\nB1,1-2,GC,600,3")]
    public void So_is_the_ground_beside_a_storey_1_in_any_table(string table, string rows)
    {
        var sample = table == "stairs" ? new Sample() : new Sample().Append("analyses", "B1");
        sample.Files[table + ".csv"] = rows;

        Assert.Contains(sample.Read().Entries[0].Problems,
            problem => problem.Severity == Severity.Error && problem.Message.Contains("row 3 has a storey 1", StringComparison.Ordinal));
    }

    [Fact]
    public void A_building_with_no_scores_does_not_take_all_the_blame_for_a_stray_one()
    {
        var portfolio = new Sample().Append("buildings", "B2,Twin,Napier,,C,2,1984").Append("storeys", "B2,1,4,,8")
            .Append("scores", "B1,ground,80\nBl,canopy,20\n007,ground,80").Read();

        Assert.Equal(["B1", "007"], Doubted(portfolio));
    }

    [Fact]
    public void An_id_that_may_have_lost_its_zeros_may_have_lost_its_end_instead()
    {
        var sample = new Sample().Append("scores", "7,canopy,20");
        sample.Files.Keys.ToList().ForEach(name => sample.Files[name] = sample.Files[name].Replace("B1,", "71,", StringComparison.Ordinal));

        var portfolio = sample.Read();

        Assert.Equal(["007"], Refused(portfolio));
        Assert.Equal(["71"], Doubted(portfolio));
    }

    [Theory]
    [InlineData("scores 2", "building_id,subject,score\n007,canopy,20", "007")]
    [InlineData("scores 2", "Block,Item,Result\n007,canopy,20", "007")]
    [InlineData("more scores", "building_id,subject,score\nthe annex,canopy,20", "B1 007")]
    [InlineData("scores 2", "building_id,subject,score_pct\nB11,canopy,20", "B1")]
    [InlineData("scores 2", "building_id,subject,score_pct\nthe annex,canopy,20", "B1 007")]
    [InlineData("Links", "Title,Address\nDrawings,the archive", "")]
    [InlineData("Floor finishes", "building_id,carpet\nB1,blue", "")]
    public void A_second_sheet_of_a_table_doubts_those_that_it_may_belong_to(string title, string rows, string ids)
    {
        var sample = new Sample().Append("scores", "B1,ground,80");
        sample.Files[title + ".csv"] = rows;

        Assert.Equal(ids, string.Join(' ', Doubted(sample.Read())));
    }

    [Theory]
    [InlineData("sheet", 2)]
    [InlineData("row", 2)]
    [InlineData("struck", 2)]
    [InlineData("shown", 0)]
    public void A_mapping_that_is_out_of_sight_doubts_every_building(string how, int count) => Assert.Equal(count, Doubted(SampleWorkbook.Read(workbook =>
    {
        var sheet = workbook.AddWorksheet("columns");
        sheet.Cell("A1").InsertData((string[][])[["column", "value", "means"], ["soil_class", "D", "B"]]);
        sheet.Visibility = how == "sheet" ? XLWorksheetVisibility.Hidden : XLWorksheetVisibility.Visible;
        sheet.Row(2).Style.Font.Strikethrough = how == "struck";
        if (how == "row")
        {
            sheet.Row(2).Hide();
        }
    })).Length);

    [Theory]
    [InlineData("floors", Sample.TeeRow, "web_stirrups", true)]
    [InlineData("floors", Sample.RibRow, "encased", true)]
    [InlineData("floors", 2, "mesh", true)]
    [InlineData("sections", 2, "bottom_anchorage_mm", true)]
    [InlineData("sections", 2, "joint_hooks", true)]
    [InlineData("sections", 2, "flange_overhang_mm", true)]
    [InlineData("sections", 3, "tie_hooks", true)]
    [InlineData("members", 4, "storeys", true)]
    [InlineData("floors", 2, "web_stirrups", false)]
    [InlineData("floors", 2, "slab_bars", false)]
    [InlineData("floors", 2, "armoured", false)]
    [InlineData("sections", 2, "joint_ties", false)]
    [InlineData("sections", 3, "joint_hooks", false)]
    [InlineData("sections", 5, "bottom_anchorage_mm", false)]
    [InlineData("sections", Sample.WallRow, "flange_bars", false)]
    [InlineData("storeys", 2, "weight_kn", false)]
    [InlineData("buildings", 2, "z", false)]
    public void A_dash_is_doubted_where_a_blank_supplies_something(string table, int row, string column, bool doubted) => Assert.Equal(
        doubted, Sample.AllProblems(Sample.Floored().Set(table, row, column, "-").Read()).Any(problem => problem.MayChangeResult && problem.Column == column));

    [Fact]
    public void So_is_it_for_the_bars_of_a_walls_flange() => Assert.Equal(["B1"], Doubted(Sample.Walled()
        .Set("sections", Sample.WallRow, "flange_width_mm", "1500").Set("sections", Sample.WallRow, "flange_thickness_mm", "200")
        .Set("sections", Sample.WallRow, "flange_bars", "n/a").Read()));

    [Theory]
    [InlineData("50", 1)]
    [InlineData("50 mm", 0)]
    public void A_heading_in_an_unknown_unit_doubts_the_buildings_with_a_bare_number_under_it(string typed, int count)
    {
        var sample = new Sample().Set("floors", 2, "seating_mm", typed).Replace("floors", "seating_mm", "Seat (eighths)");
        sample.Files["columns.csv"] = "table,heading,column\nfloors,Seat (eighths),seating_mm";

        Assert.Equal(Enumerable.Repeat("B1", count), Doubted(sample.Read()));
    }

    [Theory]
    [InlineData("Total loss of the canopy", true)]
    [InlineData("Total:", false)]
    public void Only_a_bare_label_is_a_total(string subject, bool isRecord)
    {
        var sample = new Sample();
        sample.Files["scores.csv"] = $"subject,building_id,score_pct\nground,B1,80\n{subject},,20";

        Assert.Equal(isRecord, sample.Read().Problems.Any(problem => problem.Severity == Severity.Error));
    }

    [Theory]
    [InlineData("material", "concrete frame with block infill", "ground", true)]
    [InlineData("system", "frame with infill", "floors", true)]
    [InlineData("material", "concrete frame with block infill", "Infill walls", false)]
    [InlineData("material", "concrete", "ground", false)]
    public void Stated_infill_leaves_a_rating_incomplete_until_it_is_scored(string column, string typed, string scored, bool incomplete)
    {
        var result = new Sample().Set("buildings", 3, column, typed).Append("scores", $"007,{scored},80").Read().Entries[1].Assess(AssessmentDepth.Summary);

        Assert.Equal(incomplete, result.Incomplete!.Any(omission => omission.Subject == "masonry infill"));
        Assert.Equal(result.NotAssessed.Distinct(), result.NotAssessed);
    }
}
