using System.Globalization;
using ClosedXML.Excel;
using CsvHelper;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Checks;
using SeismicWorker.Portfolios.Tests.Docs;

namespace SeismicWorker.Portfolios.Tests.Checks;

public sealed class CheckTableTests : IDisposable
{
    private const string Spectrum = "id,z,soil_class,importance_level,fault_distance_km,period_s\n";
    private const string Strengths = "fc_probable_mpa,fy_probable_mpa,fyt_probable_mpa";
    private const string Column = "id,width_mm,depth_mm,cover_mm,top_bars,bottom_bars,side_bars,ties,tie_legs,tie_hooks,fc_probable_mpa,"
        + "fy_probable_mpa,fyt_probable_mpa,axial_kn,shear_span_mm\n";

    private readonly TempFolder folder = new();
    private IReadOnlyList<Problem> problems = [];

    public static TheoryData<string> Kinds => [.. CheckTables.Kinds.Select(kind => kind.Name)];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_documented_example_is_what_is_printed() =>
        Assert.Equal(ReferencePages.SpectrumAnswers + "\n", Run("spectrum", ReferencePages.SpectrumRows));

    [Fact]
    public void A_bad_row_keeps_its_line_and_the_rest_are_written()
    {
        // 0.3 × 2.0 × (0.5/1)^0.75 = 0.35676213
        string output = Run("spectrum", Spectrum + "007,0.3,C,2,,1\nbad,0.3,C,2,,-1\nlast,0.3,D,2,,0.5");

        Assert.Equal("id,c_g\n007,0.35676213\nbad,\nlast,0.9\n", output);
        var problem = Assert.Single(problems);
        Assert.Equal((Severity.Error, "bad", 3, "period_s"), (problem.Severity, problem.BuildingId, problem.Row, problem.Column));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@home", "'@home")]
    [InlineData("-A1", "'-A1")]
    [InlineData("-1", "-1")]
    [InlineData("C-1", "C-1")]
    [InlineData("\"Soesianawati, No. 1\"", "\"Soesianawati, No. 1\"")]
    public void Ids_stay_text(string typed, string printed) =>
        Assert.Equal($"id,c_g\n{printed},0.9\n", Run("spectrum", $"{Spectrum}{typed},0.3,D,2,,0.5"));

    [Fact]
    public void An_unknown_column_only_warns()
    {
        Assert.Equal("id,c_g\na,0.9\n", Run("spectrum", "source," + Spectrum + "drawings,a,0.3,D,2,,0.5"));
        Assert.Equal(Severity.Warning, Assert.Single(problems).Severity);
    }

    [Theory]
    [InlineData("spectra", Spectrum, "Did you mean 'spectrum'")]
    [InlineData("spectrum", "id,z,soil_class,importance_level\na,0.3,D,2", "no period_s column")]
    public void A_table_that_cannot_be_run_is_refused(string kind, string table, string says) =>
        Assert.Contains(says, Assert.Throws<PortfolioException>(() => Run(kind, table)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_workbook_is_read_from_the_sheet_named_after_the_kind()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("notes").Cell(1, 1).Value = "From the drawings";
        workbook.AddWorksheet("Spectrum").Cell(1, 1).InsertData(ReferencePages.SpectrumRows.Split('\n').Select(line => line.Split(',')));
        workbook.SaveAs(folder.File("checks.xlsx"));
        var output = new StringWriter();

        Assert.Empty(CheckTables.Run("spectrum", folder.File("checks.xlsx"), output));
        Assert.Equal(ReferencePages.SpectrumAnswers + "\n", output.ToString());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_examples_of_the_columns_make_a_row_that_runs(string kind)
    {
        var columns = CheckTable.All.Single(check => check.Inputs.Name == kind).Inputs.Columns
            .Where(column => column.Name is not ("diameter_mm" or "ring_bars" or "cell_bars" or "static_force_kn")).ToList();
        string headings = string.Join(',', columns.Select(column => column.Name));

        var answer = First(kind, $"{headings}\n{string.Join(',', columns.Select(column => column.Example))}");

        Assert.DoesNotContain(problems, problem => problem.Severity == Severity.Error);
        Assert.True(Number(answer.Values.ElementAt(1)) > 0);
    }

    [Fact]
    public void Return_factor_gives_the_example_of_Fenwick_section_4_4()
    {
        var answer = First("return-factor", "id,elastic_shear_kn,p_delta_shear_kn,strength_kn,inertial_drift_mm,p_delta_drift_mm,"
            + "reference_ductility,storey_height_mm,drift_modification,drift_limit_pct\na,6600,321,1000,37,22,6,3550,1.5,1.5");

        Assert.Equal(63, Number(answer["nbs_a"]), 0.5);
        Assert.Equal(49, Number(answer["nbs_b"]), 0.5);
    }

    [Fact]
    public void Floor_gives_loss_of_support_from_the_listed_inputs_alone()
    {
        var answer = First("floor", "id,type,unit_depth_mm,topping_mm,span_m,seating_mm,seating_measured,spalling_mm,bearing_length_mm,beam_depth_mm,"
            + "beam_bar_centres_mm,bay_m,hinge_spacing_m,yield_drift_pct,hinges,hinge_restraint,in_elongation_zone,ledge_offset_mm,starter_cover_mm\n"
            + "a,hollow-core,300,75,12,70,no,35,5,900,780,7.5,6,0.6,1,U,yes,300,40");

        // 70 − 20 − 35 − 5 = 1.3 × 780 × (7.5/6) × (δ − 0.006) + (450 − 375) δ, so δ = 17.605/1342.5.
        Assert.Equal(1.31136, Number(answer["loss_of_support_pct"]), 1e-4);
        Assert.Equal("", answer["negative_moment_pct"]);
        Assert.Empty(problems);
    }

    [Theory]
    [InlineData("double-tee", 20, 1.5)]
    [InlineData("rib", 15, 1.25)]
    [InlineData("flat-slab", 15, 1.25)]
    public void Floor_gives_loss_of_support_of_the_other_types_from_the_listed_inputs_alone(string type, double toleranceMm, double factor)
    {
        var answer = First("floor", "id,type,unit_depth_mm,topping_mm,span_m,seating_mm,seating_measured,spalling_mm,bearing_length_mm,beam_depth_mm,"
            + "beam_bar_centres_mm,bay_m,hinge_spacing_m,yield_drift_pct,hinges,hinge_restraint,in_elongation_zone,ledge_offset_mm,starter_cover_mm\n"
            + $"a,{type},300,75,12,70,no,35,5,900,780,7.5,6,0.6,1,U,yes,300,40");

        // As for hollow-core, with the type's own tolerance: 70 − tolerance − 35 − 5 = 1267.5 (δ − 0.006) + 75 δ.
        Assert.Equal(100 * (37.605 - toleranceMm) / 1342.5, Number(answer["loss_of_support_pct"]), 1e-4);
        Assert.Equal(factor, Number(answer["x_factor"]));
        Assert.Empty(problems);
    }

    [Fact]
    public void Fenwick_column_sway_reads_kilonewtons_and_percent()
    {
        var answer = First("fenwick-column-sway",
            "id,beam_sway_kn,yield_drift_pct,overstrength_sway_kn,overstrength_drift_pct,column_sway_kn\na,1000,0.6,1400,3,1500");

        // 0.9 × 1500 = 1350 kN is an eighth of the rise short of 1400. The rise is a cubic, so the drift is 3 − 2.4 × ∛(1/8).
        Assert.Equal(1.8, Number(answer["column_sway_pct"]), 1e-6);
        Assert.Equal(1350 / 1400.0, Number(answer["strength_ratio"]), 1e-6);
    }

    [Fact]
    public void Stair_ledge_adds_its_allowances()
    {
        var answer = First("stair-ledge", "id,storey_displacement_mm,ledge_mm,hinges\na,35,150,0");

        // 2 × 35/0.7 of sliding, 20 of tolerance, 10 of bearing and 60 of spalling.
        Assert.Equal(190, Number(answer["required_mm"]), 1e-6);
        Assert.Equal("no", answer["meets"]);
    }

    [Fact]
    public void Every_desk_calculator_has_a_kind() => Assert.Equal(
        typeof(FloorCalculator).Assembly.GetTypes().Where(type => type.Name.EndsWith("Calculator", StringComparison.Ordinal))
            .Select(type => Words.Key(type.Name[..^"Calculator".Length])).Order(),
        CheckTables.Kinds.Select(kind => Words.Key(kind.Name)).Order());

    [Fact]
    public void Column_gives_a_hand_calculated_strength_from_the_listed_inputs_alone()
    {
        var answer = First("column", Column + "a,400,400,40,2-D20,2-D20,,R10@100,2,135,30,300,300,800,1500");

        // With c = 98.9 mm, a = 84.1 mm: concrete 857.6 kN, top bars (236 − 25.5) × 628.3 = 132.3 kN, bottom bars 188.5 kN, which sum to 801.
        // M = 857.6 × (0.2 − 0.042) + (132.3 + 188.5) × 0.14 = 180.4 kNm.
        Assert.Equal(180.4, Number(answer["moment_knm"]), 1.0);
        Assert.Equal(800 / (160 * 30.0), Number(answer["axial_ratio"]), 1e-6);
        Assert.Equal(("no", "no", ""), (answer["lightly_reinforced"], answer["ssw"], answer["overstrength_knm"]));
        Assert.Empty(problems);
    }

    [Theory]
    [InlineData("small,80,80,4,2-D6.35,2-D6.35,,R2.5@20,2,135,35,400,300,40,160")]
    [InlineData("strong,400,400,13,4-D16,4-D16,2-D16,R7@85,3.41,135,150,900,1400,4000,1600")]
    [InlineData("tension,400,400,0,4-D16,4-D16,0-D16,R7@85,2,90,30,400,300,-200,1600")]
    public void A_laboratory_specimen_is_calculated(string row)
    {
        Assert.True(Number(First("column", Column + row)["moment_knm"]) > 0);
        Assert.DoesNotContain(problems, problem => problem.Severity == Severity.Error);
    }

    [Fact]
    public void Pushover_gives_the_mechanism_of_a_weightless_portal()
    {
        var answer = First("pushover", "id,storey_heights_m,bays_m,column_ei_knm2,column_ea_kn,column_moment_knm,beam_ei_knm2,beam_moment_knm,"
            + "floor_weight_kn,roof_drift_pct\na,4,6,80000,6e6,500,100000,300,0,5");

        // Two column feet and two beam ends: 2 × (500 + 300)/4.
        Assert.Equal(400, Number(answer["base_shear_kn"]), 1e-3);
        Assert.Equal(5, Number(answer["max_storey_drift_pct"]), 1e-5);
        Assert.Empty(problems);
    }

    [Fact]
    public void Beam_gives_hand_calculated_strengths()
    {
        var answer = First("beam", $"id,width_mm,depth_mm,cover_mm,top_bars,bottom_bars,ties,tie_legs,tie_hooks,{Strengths},clear_span_mm\n"
            + "a,300,600,30,4-D20,2-D20,R10@100,2,135,30,300,300,6000");

        // As·fy·(d − a/2), with d = 550: 377 kN × 0.525 m hogging and 188.5 kN × 0.538 m sagging. The far bars change these by a few percent.
        Assert.Equal(198, Number(answer["hogging_moment_knm"]), 5.0);
        Assert.Equal(101, Number(answer["sagging_moment_knm"]), 5.0);
    }

    [Fact]
    public void Wall_gives_a_hand_calculated_strength_and_its_severe_weakness()
    {
        var answer = First("wall", $"id,width_mm,depth_mm,vertical_bars,curtains,ties,{Strengths},axial_kn,shear_span_mm\n"
            + "a,200,5000,D12@250,2,D12@250,30,300,300,3000,15000");

        // As·fy = 1357 kN, c/lw = (0.1 + 0.0452)/(0.7225 + 0.0905) = 0.1786, so c = 893 mm. About the centre, with all bars yielded:
        // concrete 3871 kN × 2.1205 m, bars in compression 242 kN × 2.0535 m and in tension 1115 kN × 0.4465 m give 9203 kNm.
        Assert.Equal(9203, Number(answer["moment_knm"]), 90.0);
        Assert.Equal((0.1, "yes"), (Number(answer["axial_ratio"]), answer["ssw"]));
    }

    [Fact]
    public void Joint_reads_the_beam_apart_from_a_circular_column()
    {
        var answer = First("joint", $"id,diameter_mm,ring_bars,ties,{Strengths},joint_ties,beam_width_mm,beam_depth_mm,"
            + "beam_top_bars,beam_bottom_bars,joint_hooks,interior,bay_m,storey_height_m,axial_kn\n"
            + "a,450,8-D20,R10@200,30,300,300,none,300,600,4-D28,4-D28,bent-away,no,6,3.5,300");

        // The beam's bars pull with 739 kN, which is 4.6 MPa on the column: far above 0.3√f′c in principal tension.
        Assert.Equal(("yes", "no"), (answer["joint_governs"], answer["well_reinforced"]));
        Assert.InRange(Number(answer["shear_demand_kn"]), 550, 739);
    }

    [Fact]
    public void Interface_shear_is_friction_on_the_bars_and_the_load()
    {
        var answer = First("interface-shear",
            "id,interface,area_mm2,bar_area_mm2,fc_probable_mpa,fy_probable_mpa,axial_kn\na,roughened,1e6,2000,30,300,400");

        // 0.85 × 1.0 × (600 + 400).
        Assert.Equal(850, Number(answer["shear_kn"]), 1e-6);
    }

    [Fact]
    public void Curvatures_are_per_metre_and_the_curve_ends_at_the_capacity()
    {
        var answer = First("moment-curvature", Column + "a,400,400,40,2-D20,2-D20,,R10@100,2,135,30,300,300,400,1500");

        // About 2εy/h = 2 × 0.0015/0.4 m.
        Assert.Equal(0.0075, Number(answer["yield_curvature_per_m"]), 0.001);
        string[] steps = answer["curve_curvatures_per_m"].Split(';');
        Assert.Equal((20, 20), (steps.Length, answer["curve_moments_knm"].Split(';').Length));
        Assert.Equal(Number(answer["curvature_capacity_per_m"]), Number(steps[^1]), 1e-4);
    }

    [Theory]
    [InlineData("shape", "wall")]
    [InlineData("bar_area_loss_pct", "100")]
    public void Column_refuses_what_it_cannot_calculate(string column, string value)
    {
        Assert.Equal("", First("column", $"{column},{Column}{value},a,400,400,40,2-D20,2-D20,,R10@100,2,135,30,300,300,800,1500")["moment_knm"]);
        Assert.Equal(column, Assert.Single(problems, problem => problem.Severity == Severity.Error).Column);
    }

    [Fact]
    public void A_list_that_starts_below_zero_is_printed_as_numbers()
    {
        var row = First("moment-curvature", """
            id,width_mm,depth_mm,top_bars,bottom_bars,ties,year_designed,shear_span_mm,axial_kn
            -1;A1,400,600,5-HD24,3-HD12,R10@100,2010,1500,-300
            """);

        Assert.Equal("'-1;A1", row["id"]);
        Assert.True(Array.ConvertAll(row["curve_moments_knm"].Split(';'), Number)[0] < 0);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private OrderedDictionary<string, string> First(string kind, string table)
    {
        using var reader = CsvReader.FromText(Run(kind, table), new() { Separator = ',' });
        Assert.True(reader.Read());
        return new(reader.Headers.Select((name, place) => KeyValuePair.Create(name, reader.GetString(place))));
    }

    private string Run(string kind, string table)
    {
        File.WriteAllText(folder.File("table.csv"), table);
        var output = new StringWriter();
        problems = CheckTables.Run(kind, folder.File("table.csv"), output);
        return output.ToString();
    }
}
