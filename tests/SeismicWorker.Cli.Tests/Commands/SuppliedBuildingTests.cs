using System.IO.Compression;
using System.Text.Json;

namespace SeismicWorker.Cli.Tests.Commands;

public class SuppliedBuildingTests : CommandTest
{
    /// <summary>Between them the rows fill every column that only supplied buildings have.</summary>
    private static readonly Dictionary<string, string> Tables = new()
    {
        ["analyses"] = "direction,standard,system,period_s,includes_ductility,includes_p_delta,includes_drift_modification,ductility,"
            + """
            drift_modification,torsion_factor,base_strength_knm,method,sm,stiffness_ratio,deflection_factor,elastic_base_shear_kn
            X,NZS 1170.5,frame,0.9,no,yes,yes,3,1.2,,,,,,,
            Y,NZS 4203:1976,wall,0.3,yes,no,no,,,1.1,2500,static,0.8,2,0.95,900
            """,
        ["drifts"] = """
            direction,storey,drift_pct,shear_kn,strength_kn,p_delta_drift_pct,p_delta_shear_kn
            X,1,0.4,500,650,0.03,40
            Y,1,0.1,450,,,
            """,
        ["gravity_columns"] = """
            storeys,section_id,axial_kn,clear_height_m,name,rotated,beam_sides,stays_elastic,gravity_redistributes
            1,C1,900,2.8,B2,yes,4,no,yes
            """,
        ["floors"] = "storeys,type,span_direction,unit_depth_mm,span_m,seating_mm,ledge_offset_mm,yield_drift_pct,in_elongation_zone,hinges,"
            + """
            hinge_restraint,beam_depth_mm,beam_bar_centres_mm,bay_m,hinge_spacing_m,wall_length_mm,wall_neutral_axis_mm
            1,rib,X,150,6,75,250,0.6,yes,2,R1,700,600,6,5,4000,500
            """,
    };

    [Fact]
    public async Task Every_cell_comes_back_in_the_results_beside_a_modelled_building()
    {
        var outcome = await Seismic("assess", Mixed(), "--out", At("out"), "--summary-only");

        Assert.True(outcome.Code == 0, outcome.Error);
        var buildings = JsonDocument.Parse(File.ReadAllText(At("out", "results.json"))).RootElement.GetProperty("buildings").EnumerateArray()
            .ToDictionary(building => building.GetProperty("evidence").GetString()!);
        Assert.Equal(["modelled", "supplied"], buildings.Keys.Order());
        foreach (var (name, table) in Tables)
        {
            string[][] rows = [.. table.Split('\n').Select(line => line.Split(','))];
            Assert.Equal(
                rows.Skip(1).Select(row => string.Join(' ',
                    rows[0].Zip(row).Where(cell => cell.Second != "").Select(cell => $"{cell.First}={cell.Second}").Order())),
                buildings["supplied"].GetProperty("inputs").GetProperty(name).EnumerateArray()
                    .Select(row => string.Join(' ', row.EnumerateObject().Select(field => $"{field.Name}={field.Value}").Order())));
        }
    }

    [Fact]
    public async Task A_changed_drift_moves_the_fingerprint_and_shows_in_a_comparison()
    {
        await Seismic("assess", Mixed(), "--out", At("old"), "--summary-only");
        Replace("drifts", "X,1,0.4,", "X,1,0.5,");
        await Seismic("assess", At("in"), "--out", At("new"), "--summary-only");

        Assert.Contains("drift_pct: 0.4 -> 0.5", (await Seismic("compare", At("old"), At("new"))).Output);
        Assert.Single(Fingerprints("old").Except(Fingerprints("new")));

        IEnumerable<string> Fingerprints(string run) => File.ReadLines(At(run, "results.json")).Where(line => line.Contains("\"fingerprint\""));
    }

    [Theory]
    [InlineData("analyses", "0.9,no,yes,yes", "0.9,,yes,yes", "includes_ductility is blank")]
    [InlineData("analyses", "0.9,no,yes,yes", "0.9,no,,yes", "includes_p_delta is blank")]
    [InlineData("analyses", "0.9,no,yes,yes", "0.9,no,yes,", "includes_drift_modification is blank")]
    [InlineData("lines", "\"B1\",A,", "S,A,", "both modelled and supplied")]
    [InlineData("gravity_columns", "S,1,", "B1,1,", "Only a building with rows in the analyses and drifts tables")]
    [InlineData("gravity_columns", "C1", "C9", "There is no section called")]
    public async Task Bad_rows_are_named(string table, string old, string with, string message)
    {
        Mixed();
        Replace(table, old, with);

        var outcome = await Seismic("validate", At("in"));

        Assert.NotEqual(0, outcome.Code);
        Assert.Contains(message, outcome.Output + outcome.Error);
    }

    [Fact]
    public async Task The_examples_have_workbooks_with_drifts_in_place_of_pushovers()
    {
        var outcome = await Seismic("assess", Path.Combine(AppContext.BaseDirectory, "examples", "supplied"), "--out", At("out"));

        Assert.Equal(0, outcome.Code);
        Assert.Contains("fails at a low ductility", Assert.Single(outcome.Error.Split('\n'), line => line.Contains("warning", StringComparison.Ordinal)));
        using var workbook = ZipFile.OpenRead(At("out", "buildings", "S2.xlsx"));
        string sheets = new StreamReader(workbook.GetEntry("xl/workbook.xml")!.Open()).ReadToEnd();
        Assert.Contains("\"Drifts\"", sheets);
        Assert.Contains("\"Sensitivity\"", sheets);
        Assert.DoesNotContain("Pushover", sheets);
    }

    private string Mixed()
    {
        string folder = Portfolio("B1");
        File.AppendAllText(At("in", "buildings.csv"), "\nS,Synthetic,Hamilton,C,2,1985");
        File.AppendAllText(At("in", "storeys.csv"), "\nS,1,3.5,");
        Write("in/storeys.csv", string.Join('\n', File.ReadLines(At("in", "storeys.csv")).Zip([",weight_kn", ",", ",3000"], string.Concat)));
        foreach (var (name, table) in Tables)
        {
            Write($"in/{name}.csv", "building_id," + table.Replace("\n", "\nS,"));
        }

        return folder;
    }

    private void Replace(string table, string old, string with)
    {
        string text = File.ReadAllText(At("in", $"{table}.csv"));
        Assert.Contains(old, text);
        Write($"in/{table}.csv", text.Replace(old, with));
    }
}
