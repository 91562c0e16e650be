using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Reading;

public class FloorRowTests
{
    private readonly Sample sample = Sample.Floored();

    [Fact]
    public void Each_floor_type_reaches_the_building_in_its_units()
    {
        var entry = sample.Set("floors", 2, "web_width_mm", "260").Set("floors", Sample.TeeRow, "web_width_mm", "120")
            .Set("floors", Sample.RibRow, "self_weight_kpa", "2.5").Set("stairs", 2, "position_m", "4.5").Read().Entries[0];

        Assert.Empty(entry.Problems);
        Assert.Empty(entry.NotAssessed);
        var (floors, opening, stair) = (entry.Building!.Floors, entry.Building.Diaphragms[0], entry.Building.Stairs[0]);
        Assert.Equal([FloorType.HollowCore, FloorType.FlatPlate, FloorType.DoubleTee, FloorType.Rib, FloorType.FlatSlab],
            floors.Select(floor => floor.Type));
        Assert.Equal((260, null), (floors[0].Units!.HollowCore!.WebWidthMm, floors[0].Units!.Details?.WebWidthMm));
        Assert.Equal((120, true), (floors[2].Units!.Details!.WebWidthMm, floors[2].Units!.Details!.FlangeHung));
        Assert.Equal(0.0025, floors[3].Units!.Details!.SelfWeightMpa);
        Assert.Equal([1000, 4500, 2000, 5000], new[] { opening.XMinMm, opening.XMaxMm, opening.YMinMm, opening.YMaxMm });
        Assert.Equal((Axis.Y, 80, 4500), (stair.Direction, stair.LedgeMm, stair.PositionMm));
        Assert.Equal([1, 2, 3], stair.Storeys);
    }

    [Theory]
    [InlineData("floors", 2, "flange_hung", "yes", "hollow-core")]
    [InlineData("floors", 2, "self_weight_kpa", "3", "hollow-core")]
    [InlineData("floors", 2, "hairpin_length_mm", "600", "no hairpins")]
    [InlineData("floors", 4, "strands", "7", "flat plate")]
    [InlineData("floors", 5, "encased", "yes", "flange_hung")]
    [InlineData("floors", 5, "cell_bars", "yes", "double-tee")]
    [InlineData("floors", 6, "flange_bars", "2-D12", "rib")]
    [InlineData("floors", 6, "hairpins", "2-D12", "rib")]
    [InlineData("floors", 7, "web_width_mm", "150", "flat-slab")]
    [InlineData("diaphragms", 2, "bars", "2-D20", "opening")]
    public void A_cell_of_another_type_draws_a_warning(string table, int row, string column, string value, string said)
    {
        var problem = Assert.Single(sample.Set(table, row, column, value).Read().Entries[0].Problems);

        Assert.Equal((Severity.Warning, row, column), (problem.Severity, problem.Row, problem.Column));
        Assert.Contains(said, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("floors", 2, "hairpins", "2-D12+1-D10")]
    [InlineData("floors", 6, "rib_system", "steel")]
    [InlineData("diaphragms", 2, "y_max_m", "")]
    [InlineData("diaphragms", 3, "bars", "")]
    [InlineData("diaphragms", 3, "storeys", "4")]
    [InlineData("stairs", 2, "ledge_mm", "")]
    public void A_bad_cell_stops_the_building(string table, int row, string column, string value)
    {
        var entry = sample.Set(table, row, column, value).Read().Entries[0];

        Assert.Null(entry.Building);
        var problem = Assert.Single(entry.Problems);
        Assert.Equal((Severity.Error, row, column), (problem.Severity, problem.Row, problem.Column));
    }
}
