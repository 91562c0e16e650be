using System.Text.Json;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Tests.Reading;

public class ModelMappingTests
{
    private readonly Portfolio portfolio = new Sample().Read();

    private Building First => portfolio.Entries[0].Building!;

    private Building Second => portfolio.Entries[1].Building!;

    // These describe no modelled building. ListRowTests has them.
    private static readonly Tables.Column[] OfAList =
    [
        BuildingColumns.Evidence, BuildingColumns.Material, BuildingColumns.Storeys, BuildingColumns.System, BuildingColumns.FloorType,
        BuildingColumns.FloorArea,
    ];

    public static TheoryData<string, string> OptionalColumns()
    {
        TheoryData<string, string> data = [];

        // The columns of supplied buildings are followed from the file to results.json in the command's tests.
        foreach (var table in PortfolioTables.All.Except([AnalysisColumns.Table, DriftColumns.Table, GravityColumnColumns.Table]))
        {
            string[] sampled = [.. new Sample().Files[table.Name + ".csv"].Split('\n')[0].Split(','), "flange_hung"];
            foreach (var column in table.Columns.Except(BesideColumns.All).Where(column => !sampled.Contains(column.Name) && column.Name != "shape")
                .Except(OfAList))
            {
                data.Add(table.Name, column.Name);
            }
        }

        return data;
    }

    [Fact]
    public void A_clean_portfolio_has_no_problems()
    {
        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal([("B1", "Tāwhiri House"), ("007", "Annex")], portfolio.Entries.Select(entry => (entry.Id, entry.Name)));
        Assert.Equal(new Site { Z = 0.3, SoilClass = SoilClass.D, ImportanceLevel = 3 }, Second.Site);
    }

    [Fact]
    public void Storeys_are_expanded_and_converted()
    {
        Assert.Equal([4200, 3500, 3500], First.Storeys.Select(storey => storey.HeightMm));
        Assert.Equal(new Storey { HeightMm = 4200, WeightMpa = 0.0085, Source = new("storeys.csv", 2) }, First.Storeys[0]);
        Assert.Equal(new Storey { HeightMm = 3500, WeightN = 1_500_000, Source = new("storeys.csv", 3) }, First.Storeys[2]);
    }

    [Fact]
    public void A_list_of_positions_makes_like_lines()
    {
        Assert.Equal([("A.1", 0), ("A.2", 12_000), ("B.1", 0), ("B.2", 19_500), ("G", 6000.0)],
            First.Lines.Select(line => (line.Id, line.PositionMm)));
        Assert.Equal([6000, 7500, 6000], First.Lines[1].BaysMm);
        Assert.Equal([null, null, null, null, true], First.Lines.Select(line => line.PinnedBase));
    }

    [Fact]
    public void Beams_on_all_lines_leave_out_gravity_lines()
    {
        Assert.Equal([1, 2, 3], First.Lines[0].Members.Single(group => group.Role == MemberRole.Beam).Positions);
        var columns = Assert.Single(First.Lines[4].Members);
        Assert.Equal((MemberRole.Column, "GC", 900_000), (columns.Role, columns.SectionId, columns.AxialN));
        Assert.Equal([1, 2], columns.Positions);
    }

    [Fact]
    public void A_buildings_own_section_and_setting_win_over_shared_ones()
    {
        Assert.Equal([("BM", 700), ("C1", 500), ("GC", 400.0)], First.Sections.Select(section => (section.Id, section.DepthMm)));
        Assert.Equal(SectionShape.Circular, First.Sections[2].Shape);
        Assert.Equal([("BM", 700), ("C1", 400.0)], Second.Sections.Select(section => (section.Id, section.DepthMm)));
        Assert.Equal(new Setting("sp_ductile", "0.9", new("settings.csv", 2)), Assert.Single(First.Settings));
        Assert.Equal("1", Assert.Single(Second.Settings).Value);
    }

    [Fact]
    public void Blank_cells_stay_null_for_the_assessment_to_default() => Assert.Equal(
        new PrecastUnits { DepthMm = 200, SpanMm = 6000, SeatingMm = 0, YieldDrift = 0.006 },
        new Sample().Set("floors", 2, "seating_mm", "0").Read().Entries[0].Building!.Floors.Single().Units);

    [Theory]
    [MemberData(nameof(OptionalColumns))]
    public void Every_declared_column_reaches_the_building(string table, string column)
    {
        var changed = Detailed().Set(table, RowFor(table, column), column, PortfolioTables.Find(table)!.Find(column)!.Example).Read();

        Assert.Empty(Sample.AllProblems(changed));
        Assert.NotEqual(Sample.Content(Detailed().Read()), Sample.Content(changed));
    }

    [Fact]
    public void Every_property_of_the_model_has_a_column()
    {
        var sample = Detailed();
        foreach (object[] pair in OptionalColumns())
        {
            var (table, column) = ((string)pair[0], (string)pair[1]);
            sample.Set(table, RowFor(table, column), column, PortfolioTables.Find(table)!.Find(column)!.Example);
        }

        var properties = Properties(JsonSerializer.SerializeToElement(sample.Read().Entries.Select(entry => entry.Building)));

        Assert.Empty(properties.GroupBy(property => property.Name).Where(uses => uses.All(use => use.Value.GetRawText() is "null" or "[]"))
            .Select(uses => uses.Key).Except([nameof(Building.Supplied), nameof(PrecastUnits.Beside)]));
    }

    [Fact]
    public void An_entry_survives_being_stored_as_JSON()
    {
        string stored = JsonSerializer.Serialize(portfolio.Entries[0]);

        Assert.Equal(stored, JsonSerializer.Serialize(JsonSerializer.Deserialize<PortfolioEntry>(stored)));
    }

    /// <summary>It has the cells that other cells depend on.</summary>
    private static Sample Detailed() => Sample.Floored().Set("floors", 2, "hairpins", "2-D10")
        .Set("sections", Sample.WallRow, "flange_width_mm", "900").Set("sections", Sample.WallRow, "flange_thickness_mm", "200")
        .Set("sections", Sample.WallRow, "end_bars", "2-D20").Set("sections", Sample.CouplingRow, "diagonal_bars", "2-D20")
        .Set("sections", 3, "joint_ties", "R10@150").Set("sections", 2, "splice", "nmb-sleeve");

    /// <summary>A row that the column applies to.</summary>
    private static int RowFor(string table, string column) => PortfolioTables.Find(table)!.Find(column) switch
    {
        var declared when WallColumns.All.Contains(declared) => Sample.WallRow,
        var declared when SectionColumns.Coupling.Contains(declared) => Sample.CouplingRow,
        var declared when FloorColumns.FlatPlate.Contains(declared) => 4,
        var declared when UnitColumns.Rib.Contains(declared) || declared == UnitColumns.Encased => Sample.RibRow,
        var declared when UnitColumns.All.Contains(declared) => Sample.TeeRow,
        var declared when SectionColumns.Joint.Contains(declared) || (table == "members" && declared != MemberColumns.Load) => 3,
        _ => 2,
    };

    private static IEnumerable<JsonProperty> Properties(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => element.EnumerateArray().SelectMany(Properties),
        JsonValueKind.Object => element.EnumerateObject().SelectMany(property => Properties(property.Value).Append(property)),
        _ => [],
    };
}
