using SeismicWorker.Portfolios.Etabs;

namespace SeismicWorker.Portfolios.Tests.Etabs;

/// <summary>Synthetic exports of two storeys.</summary>
public sealed class EtabsExportTests : IDisposable
{
    private const string Drifts = """
        TABLE:  Story Drifts
        Story,Output Case,Direction,Drift,Z
        ,,,,m
        Top,Quake,X,0.004,8
        Top,Quake,Y,0.011,8
        Top,Other,X,0.02,8
        Low,Quake,X,0.005,4
        Low,Quake,Y,0.012,4
        """;

    private const string Forces = """

        TABLE:  Story Forces
        Story,Output Case,VX,VY
        ,,kN,kN
        Top,Quake,300,310
        Low,Quake,500,510
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("\nLow,Other,X,,4", "", "Drift")]
    [InlineData("\nLow,Other,X,NaN,4", "", "Drift")]
    [InlineData("\nLow,Other,,0.01,4", "", "Direction")]
    [InlineData("", "\nLow,Other,,0", "VX")]
    public void A_bad_cell_stops_only_its_own_case(string drift, string force, string column)
    {
        var export = Read(Drifts + drift + Forces + force);

        Assert.Equal(["Quake", "Other"], export.Cases.Select(each => each.Name));
        Assert.Equal([(0.5, 500), (0.4, 300)], export.Import(new(["Quake"], [])).Rows.Select(row => (row.DriftPct, row.ShearKn!.Value)));
        Assert.Equal(column, Assert.Throws<PortfolioException>(() => export.Import(new(["Quake", "Other"], []))).Problems[0].Column);
    }

    [Theory]
    [InlineData("GFL GND GRD G/F UG LG2 L00 L0 0F Story0 B1 Plinth", true)]
    [InlineData("Level_0 Level_G Ground_Flr Lvl_-1", true)]
    [InlineData("L1 L01 L10 1F Story1 Level-1 Level_10 Gallery Podium", false)]
    public void A_storey_that_is_named_for_the_ground_is_refused_until_storey_1_is_named(string names, bool refused)
    {
        foreach (string name in names.Split(' ').Select(name => name.Replace('_', ' ')))
        {
            var export = Read(Drifts.Replace("Low", name, StringComparison.Ordinal));

            Assert.True(refused == Record.Exception(() => export.Import(new(["Quake"], []))) is PortfolioException, name);
            Assert.Equal("Top", Assert.Single(export.Import(new(["Quake"], []) { FirstStorey = "Top" }).Rows).Name);
        }
    }

    [Fact]
    public void A_case_that_is_named_both_ways_cannot_have_been_swapped()
    {
        var export = Read(Drifts + Forces);

        Assert.Empty(export.Import(new(["Quake"], ["quake"])).Warnings);
        Assert.Contains(export.Import(new(["Quake"], [])).Warnings, warning => warning.Mend.Contains("swapped", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("E#2", "E#1", "swapped", 2)]
    [InlineData("E#1", "E#1", "shakes the building in Y", 1)]
    [InlineData("E#1", "E#2", "", 0)]
    [InlineData("E#1 E#2", "E#1 E#2", "", 0)]
    public void Each_step_is_checked_against_the_direction_that_it_is_named_for(string x, string y, string says, int count)
    {
        var export = Read("""
            TABLE:  Story Drifts
            Story,Output Case,Step Type,Step Number,Direction,Drift,Z
            ,,,,,,m
            Top,E,Step By Step,1,X,0.008,4
            Top,E,Step By Step,1,Y,0.0006,4
            Top,E,Step By Step,2,X,0.0007,4
            Top,E,Step By Step,2,Y,0.009,4
            """);

        var warnings = export.Import(new(x.Split(' '), y.Split(' '))).Warnings.Where(warning => warning.Message.StartsWith("'E#", StringComparison.Ordinal));

        Assert.Equal(count, warnings.Count());
        Assert.All(warnings, warning => Assert.Contains(says, warning.Mend, StringComparison.Ordinal));
    }

    private EtabsExport Read(string text)
    {
        File.WriteAllText(folder.File("export.csv"), text);
        return EtabsExport.Read(folder.File("export.csv"));
    }
}
