using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Floors;

public sealed class SlabTests
{
    private static readonly Floor InSitu = new() { Storeys = [1, 2, 3, 5], Type = FloorType.InSitu };

    private readonly Notes notes = new();

    [Theory]
    [InlineData("665", 0, 145)]
    [InlineData("665 Mesh", 0, 145)]
    [InlineData("ductile", 0, 145)] // It stretches only 3%.
    [InlineData("se 62", 146, 0)]
    [InlineData("500E", 146, 0)]
    [InlineData("None", 0, 0)]
    public void Only_Grade_500E_mesh_is_ductile(string mesh, double ductileMm2PerM, double brittleMm2PerM)
    {
        var slab = Slab.Resolve(InSitu with { Mesh = mesh }, 1985, notes)!;
        Assert.Equal((ductileMm2PerM, brittleMm2PerM), (Math.Round(1000 * slab.DuctileSteelMm2PerMm), Math.Round(1000 * slab.BrittleSteelMm2PerMm)));
    }

    // 0.2618 × 324 + 0.1461 × 540 = 163.7 N/mm
    [Fact]
    public void Bars_and_ductile_mesh_keep_their_yield_force()
    {
        var slab = Slab.Resolve(InSitu with { Mesh = "SE62", SlabBars = new(BarType.D, 10, 300) }, 2015, notes)!;
        Assert.Equal(163.7, slab.DuctileSteelMm2PerMm * slab.DuctileSteel.YieldMpa, 0.05);
    }

    [Fact]
    public void An_undescribed_slab_takes_recorded_defaults()
    {
        Assert.Equal(125, Slab.Resolve(InSitu, 1955, notes)!.ThicknessMm);
        Assert.Equal([("topping_mm", "125"), ("slab_bars", "R10@250"), ("mesh", "none")], notes.Defaults.Select(used => (used.Input, used.Value)));
        Assert.All(notes.Defaults, used => Assert.Equal("In-situ floor, storeys 1-3;5", used.Subject));
    }
}
