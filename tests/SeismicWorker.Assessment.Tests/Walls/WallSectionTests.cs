using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Assessment.Walls;

namespace SeismicWorker.Assessment.Tests.Walls;

public class WallSectionTests
{
    private static readonly Section Wall = SampleWall.Section;

    [Fact]
    public void Axial_capacities_follow_the_hand_calculation()
    {
        // Ast = 28 × 113.1 = 3,166.7; Np,max = 25.5 × (800,000 − 3,166.7) + 300 × 3,166.7.
        Near.Equal(21_269.3e3, Wall.Resolved().SquashLoad, 1e-5);
        Near.Equal(950.0e3, Wall.Resolved().TensionCapacity);
        Near.Equal(760.0e3, (Wall with { Corrosion = new() { BarAreaLoss = 0.2 } }).Resolved().TensionCapacity);
    }

    [Fact]
    public void Turning_a_wall_moves_its_flange_to_the_other_end()
    {
        var (tee, turned) = (SampleWall.Tee.Resolved(), SampleWall.Tee.Resolved(turned: true));
        Near.Equal(1217.6, tee.Centroid);
        Near.Equal(4000 - 1217.6, turned.Centroid);
        var loads = new WallLoads(1e6, 12000, 12000, 18000, 3000);
        Near.Equal(WallCapacity.Of(tee, loads, true).Moment, WallCapacity.Of(turned, loads, false).Moment, 1e-9);
        Assert.False(tee.IsSymmetric);
        Assert.True(SampleWall.Tee.With(wall => wall with { FlangeEnds = WallEnds.Both }).Resolved().IsSymmetric);
    }

    [Theory]
    [InlineData(2, false, false, 600)] // 2 × 0.15 × 2,000.
    [InlineData(2, true, false, 2000)]
    [InlineData(1, true, false, 1000)]
    [InlineData(1, false, true, 2000)]
    [InlineData(2, false, true, 2800)] // All that there is.
    public void A_flange_acts_for_a_share_of_the_height_above(int sides, bool inTension, bool overstrength, double overhang) =>
        Near.Equal(overhang, new WallFlange(2800, 200, sides, null).EffectiveOverhang(2000, inTension, overstrength));

    [Fact]
    public void Only_a_single_curtain_with_unproven_starters_has_a_connection_limit()
    {
        var single = Wall.With(wall => wall with { Curtains = 1 });
        Assert.Equal(0.02, single.Resolved().ConnectionLimit(240e3));
        Near.Equal(0.013333, single.Resolved().ConnectionLimit(241e3)!.Value);
        Assert.Null(single.With(wall => wall with { ConnectionAnchored = true }).Resolved().ConnectionLimit(0));
        Assert.Null(Wall.Resolved().ConnectionLimit(0));
    }

    [Theory]
    [InlineData(200, "1")]
    [InlineData(250, "2")]
    public void Defaults_are_recorded(double thickness, string curtains)
    {
        var notes = new Notes();
        var section = (Wall with { WidthMm = thickness })
            .With(wall => wall with { Curtains = null, EndBars = Sample.Bars(4, 20), FlangeWidthMm = 500, FlangeThicknessMm = 450 });
        WallSection.Resolve(section, false, 1975, new(), notes);
        var defaults = notes.Defaults.ToDictionary(used => used.Input, used => used.Value);
        Assert.Equal(
            [curtains, "450", "both", "none", "none"],
            [defaults["curtains"], defaults["end_length_mm"], defaults["flange_ends"], defaults["flange_bars"], defaults["detailing"]]);
    }

    [Fact]
    public void Impossible_sections_are_refused_by_column()
    {
        (string Column, Section Section)[] cases =
        [
            ("vertical_bars", Wall with { Wall = null }),
            ("width_mm", Wall with { WidthMm = 90 }),
            ("width_mm", Wall with { WidthMm = double.NaN }),
            ("depth_mm", Wall with { DepthMm = 4 }),
            ("cover_mm", Wall with { CoverMm = -1 }),
            ("ties", Wall with { Ties = Sample.Ties(0.2) }),
            ("vertical_bars", Wall.With(wall => wall with { VerticalBars = new(BarType.D, 12, 0) })),
            ("curtains", Wall.With(wall => wall with { Curtains = 3 })),
            ("end_bars", Wall.With(wall => wall with { EndBars = Sample.Bars(40, 32), EndLengthMm = 200 })),
            ("end_length_mm", Wall.With(wall => wall with { EndBars = Sample.Bars(4, 20), EndLengthMm = 2100 })),
            ("flange_thickness_mm", Wall.With(wall => wall with { FlangeWidthMm = 900 })),
            ("flange_thickness_mm", Wall.With(wall => wall with { FlangeWidthMm = 900, FlangeThicknessMm = 2000 })),
            ("flange_width_mm", Wall.With(wall => wall with { FlangeWidthMm = 200, FlangeThicknessMm = 200 })),
            ("flange_width_mm", Wall.With(wall => wall with { FlangeEnds = WallEnds.End })),
        ];
        foreach (var (column, section) in cases)
        {
            var notes = new Notes();
            Assert.Null(WallSection.Resolve(section, false, 1975, new(), notes));
            Assert.Equal(column, Assert.Single(notes.Problems, problem => problem.Severity == Severity.Error).Column);
        }
    }
}
