using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace SeismicWorker.Cli.Tests.Commands;

/// <summary>Synthetic exports, in the layouts of ETABS 2016 and 22.</summary>
public sealed class ImportEtabsCommandTests : CommandTest
{
    private const string Header = "building_id,direction,storey,drift_pct,shear_kn,strength_kn,p_delta_drift_pct,p_delta_shear_kn";

    // Neither the names nor the rows are in the order of the levels.
    private const string Old = """
        TABLE:  Story Drifts
        Story,Load Case/Combo,Direction,Drift,Label,X,Y,Z
        ,,,,,mm,mm,mm
        L10,TH Max,X,0.004,2,8000,0,6000
        L10,TH Min,X,0.009,2,8000,0,6000
        Roof,TH Max,X,0.003,2,8000,0,9000
        Roof,TH Min,X,0.002,2,8000,0,9000
        L9,TH Max,X,0.012,2,8000,0,3000
        L9,TH Min,X,0.011,2,8000,0,3000
        L9,DL,X,0,2,8000,0,3000
        L9,[big],X,0.2,2,8000,0,3000
        """;

    private const string NewDrifts = """
        TABLE:  Story Drifts
        Story,Output Case,Case Type,Step Type,Step Number,Direction,Drift,Drift/,Label,X,Y,Z
        ,,,,,,,,,ft,ft,ft
        Story2,EX,LinStatic,Step By Step,1,X,0.005,1/200,4,0,0,20
        Story2,EX,LinStatic,Step By Step,2,X,0.006,1/167,4,0,0,20
        Story2,EX,LinStatic,Step By Step,2,Y,0.0009,1/1111,4,0,0,20
        Story2,RSY,LinRespSpec,Max,,Y,0.007,1/143,4,0,0,20
        Story2,Modal,LinModEigen,Mode,1,X,0.00001,1/100000,4,0,0,20
        Story1,EX,LinStatic,Step By Step,1,X,0.008,1/125,4,0,0,10
        Story1,EX,LinStatic,Step By Step,2,X,0.0075,1/133,4,0,0,10
        Story1,RSY,LinRespSpec,Max,,Y,0.01,1/100,4,0,0,10
        """;

    private const string NewForces = """
        TABLE:  Story Forces
        Story,Output Case,Case Type,Step Type,Step Number,Location,P,VX,VY,T,MX,MY
        ,,,,,,kip,kip,kip,kip-ft,kip-ft,kip-ft
        Story2,EX,LinStatic,Step By Step,1,Top,0,-90,0,0,0,0
        Story2,EX,LinStatic,Step By Step,1,Bottom,0,-100,0,0,0,0
        Story2,RSY,LinRespSpec,Max,,Bottom,0,500,50,0,0,0
        Story1,EX,LinStatic,Step By Step,1,Bottom,0,-200,0,0,0,0
        Story1,RSY,LinRespSpec,Max,,Bottom,0,500,100,0,0,0
        """;

    private string Out => At("drifts.csv");

    [Fact]
    public async Task A_2016_export_is_ordered_by_level_and_takes_the_greater_of_Max_and_Min()
    {
        var run = await Import(Workbook(Old), "--case-x", "th");
        Assert.Equal(0, run.Code);
        Assert.Equal([Header, "A,X,1,1.2,,,,", "A,X,2,0.9,,,,", "A,X,3,0.3,,,,"], File.ReadAllLines(Out));
        Assert.All(["includes_ductility", "includes_p_delta", "includes_drift_modification", "no Story Forces", "No case is named for Y"],
            text => Assert.Contains(text, run.Error));
    }

    // A kip is 4.44822 kN.
    [Fact]
    public async Task A_22_export_gives_each_direction_its_own_drifts_and_shears()
    {
        var run = await Import(Workbook(NewForces, NewDrifts), "--case-x", "EX", "--case-y", "RSY");
        Assert.Equal([Header, "A,X,1,0.8,889.644,,,", "A,X,2,0.6,444.822,,,", "A,Y,1,1,444.822,,,", "A,Y,2,0.7,222.411,,,"], File.ReadAllLines(Out));
        Assert.Contains("'EX' has 2 steps", run.Error);
        Assert.Contains("6.10", run.Output);
    }

    [Fact]
    public async Task One_step_can_be_taken_and_a_shear_in_no_known_unit_is_left_blank()
    {
        var run = await Import(Write("e.csv", $"{NewDrifts}\n{NewForces.Replace("kip,kip,kip", ",,")}"), "--case-x", "EX#1");
        Assert.Equal([Header, "A,X,1,0.8,,,,", "A,X,2,0.5,,,,"], File.ReadAllLines(Out));
        Assert.Contains("unit of VX and VY", run.Error);
    }

    [Fact]
    public async Task The_imported_drift_is_the_demand_on_a_floor()
    {
        await Import(Write("exports/e.csv", Old), "--case-x", "TH");
        Write("buildings.csv", "building_id,location,soil_class,importance_level,year_designed\nA,Wellington,C,2,1988");
        Write("storeys.csv", "building_id,storeys,height_m\nA,1-3,3");
        Write("analyses.csv", """
            building_id,direction,standard,system,period_s,ductility,includes_ductility,includes_p_delta,includes_drift_modification,drift_modification
            A,X,NZS 1170.5,frame,0.8,3,yes,yes,yes,1.2
            """);
        Write("floors.csv", """
            building_id,storeys,type,span_direction,unit_depth_mm,span_m,seating_mm,ledge_offset_mm,yield_drift_pct,unit_position,in_elongation_zone
            A,2,hollow-core,X,200,8,75,300,0.5,beta,no
            """);
        var run = await Seismic("assess", At(), "--out", At("out"), "--summary-only");
        Assert.True(run.Code == 0, run.Error);
        var governing = JsonNode.Parse(File.ReadAllText(At("out", "results.json")))!["buildings"]![0]!["modes"]![0]!;
        Assert.Equal(0.9, (double)governing["demand"]!, 1e-6);
    }

    [Fact]
    public async Task With_no_case_named_they_are_listed()
    {
        var run = await Seismic("import-etabs", Write("e.csv", Old));
        Assert.Equal(2, run.Code);
        Assert.Matches(@"TH +1\.2000", run.Output);
        Assert.Contains("[big]", run.Output);
    }

    [Theory]
    [InlineData("", "", "--case-x THX", "Did you mean 'TH'?")]
    [InlineData("", "", "--case-x DL", "'DL' has no drift in X")]
    [InlineData("", "", "--case-y TH", "'TH' has no drift in Y")]
    [InlineData("", "", "--case-x [big]", "drifts 20% in X")]
    [InlineData("", "", "--case-x TH --storeys Roof L9", "lies below it")]
    [InlineData("", "", "--case-x TH --storeys L9 L9", "twice")]
    [InlineData("", "", "--case-x TH --first-storey L1", "no storey 'L1'")]
    [InlineData(",Z", ",Other", "--case-x TH", "order of the storeys cannot be told")]
    [InlineData(",3000", ",0", "--case-x TH", "'L9' may be a basement")]
    [InlineData("L9", "B1", "--case-x TH", "'B1' may be a basement")]
    [InlineData(",9000", ",6000", "--case-x TH", "at one level")]
    [InlineData("0.009", "n/a", "--case-x TH", "row 5, column Drift")]
    [InlineData(",,,,,mm", ",,,mm,,mm", "--case-x TH", "not ratios")]
    [InlineData("Story Drifts", "Story Max Over Avg Drifts", "--case-x TH", "no Story Drifts table")]
    [InlineData("TABLE:", "TABLE:  Story Definitions\nTower,Name\nT1,L8\nTABLE:", "--case-x TH", "no drifts in the export: 'L8'")]
    public async Task What_cannot_be_told_is_refused(string text, string replacement, string options, string expected)
    {
        var run = await Import(Write("e.csv", text == "" ? Old : Old.Replace(text, replacement)), options.Split(' '));
        Assert.Equal(2, run.Code);
        Assert.Contains(expected, run.Error);
        Assert.False(File.Exists(Out));
    }

    [Theory]
    [InlineData(",3000", ",0", "--first-storey L10", "1,0.9 2,0.3", "Left out")]
    [InlineData(",Z", ",Other", "--storeys - L9 L10 Roof", "2,1.2 3,0.9 4,0.3", "Storey 1 has no drift")]
    [InlineData("L9,DL", "Base,TH Max,X,0,2,0,0,0\nL9,DL", "", "1,1.2 2,0.9 3,0.3", "'Base'")]
    [InlineData(",9000", ",12000", "", "1,1.2 2,0.9 3,0.3", "'Roof' is much taller")]
    public async Task Storeys_are_numbered_from_the_ground(string text, string replacement, string options, string rows, string warning)
    {
        var run = await Import(Write("e.csv", Old.Replace(text, replacement)), $"--case-x TH {options}".Trim().Split(' '));
        Assert.Equal(rows.Split(' ').Select(row => $"A,X,{row},,,,"), File.ReadAllLines(Out)[1..]);
        Assert.Contains(warning, run.Error);
    }

    [Fact]
    public async Task A_mode_shape_is_taken_only_on_request()
    {
        string export = Write("e.csv", NewDrifts);
        Assert.Contains("mode shapes", (await Import(export, "--case-x", "Modal")).Error);
        Assert.False(File.Exists(Out));
        Assert.Contains("meaningless", (await Import(export, "--case-x", "Modal", "--allow-mode-shapes")).Error);
        Assert.Equal([Header, "A,X,2,0.001,,,,"], File.ReadAllLines(Out));
    }

    [Fact]
    public async Task Adding_to_a_file_loses_nothing_and_replacing_needs_force()
    {
        string[] kept = ["Ōtaki,1,x,007,\"a, \"\"b\"\"\"", "A,1,Y,2.50,mine,stray"];
        string export = Write("e.csv", Old);
        Write("drifts.csv", string.Join("\r\n", ["Building ID,storey,direction,drift_pct,note", .. kept]));
        Assert.Equal(0, (await Import(export, "--case-x", "TH")).Code);
        string[] expected = ["Building ID,storey,direction,drift_pct,note,,shear_kn", .. kept, "A,1,X,1.2,,,", "A,2,X,0.9,,,", "A,3,X,0.3,,,"];
        Assert.Equal(expected, File.ReadAllLines(Out));

        Assert.Contains("--force", (await Import(export, "--case-x", "TH", "--first-storey", "Roof")).Error);
        Assert.Equal(expected, File.ReadAllLines(Out));
        await Import(export, "--case-x", "TH", "--first-storey", "Roof", "--force");
        Assert.Equal([.. expected[..3], "A,1,X,0.3,,,"], File.ReadAllLines(Out));
    }

    [Theory]
    [InlineData("building_id;direction;storey;drift_pct\nB;X;1;1,2")]
    [InlineData("building_id,name\nB,Tower")]
    [InlineData("building_id,direction,storey,drift_pct\n\"B,X,1,1\nC,X,1,1")]
    public async Task A_file_that_cannot_be_kept_whole_is_left_alone(string content)
    {
        Write("drifts.csv", content);
        Assert.Equal(2, (await Import(Write("e.csv", Old), "--case-x", "TH", "--force")).Code);
        Assert.Equal(content, File.ReadAllText(Out));
    }

    [Fact]
    public async Task An_id_that_a_spreadsheet_would_run_is_refused() =>
        Assert.Contains("keep it as text",
            (await Seismic("import-etabs", Write("e.csv", Old), "--building", "=1+1", "--case-x", "TH", "--out", Out)).Error);

    private Task<Outcome> Import(string export, params string[] options) =>
        Seismic(["import-etabs", export, "--building", "A", "--out", Out, .. options]);

    private string Workbook(params string[] tables)
    {
        using var book = new XLWorkbook();
        foreach (string[] lines in tables.Select(table => table.Split('\n')))
        {
            book.AddWorksheet(lines[0]["TABLE:  ".Length..]).Cell(1, 1).InsertData(lines.Select(line => line.Split(',')
                .Select(cell => double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? (object)number : cell).ToArray()));
        }

        book.SaveAs(At("export.xlsx"));
        return At("export.xlsx");
    }
}
