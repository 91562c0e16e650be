using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Sections;

public class FlexuralSectionTests
{
    private static readonly Section Reference = Sample.Beam with
    {
        WidthMm = 500,
        DepthMm = 800,
        CoverMm = 40,
        TopBars = Sample.Bars(5, 20),
        BottomBars = Sample.Bars(5, 25),
        FcProbableMpa = 40,
        FyProbableMpa = 500,
    };

    [Fact]
    public void Strength_agrees_with_the_concreteproperties_library()
    {
        var section = Sample.Resolve(Reference).Bending;
        Near.Equal(862.0e6, section.Strength(0).Moment);
        Near.Equal(1239.1e6, section.Strength(1176.5e3).Moment);
        Near.Equal(145.4, section.Strength(1176.5e3).NeutralAxis);
    }

    // Expected values here and in the member tests are from a separate calculation with 20,000 concrete strips.
    [Fact]
    public void A_circular_section_agrees_with_a_strip_calculation()
    {
        var round = Sample.Column with { Shape = SectionShape.Circular, WidthMm = 500, DepthMm = 500, RingBars = Sample.Bars(8, 20) };
        var strength = Sample.Resolve(round).Bending.Strength(1000e3);
        Near.Equal(279.74e6, strength.Moment, 3e-3);
        Near.Equal(171.1, strength.NeutralAxis, 1e-2);
    }

    [Fact]
    public void Axial_capacities_and_cracking_follow_the_hand_sums()
    {
        var section = Sample.Resolve(Sample.Column).Bending;
        Near.Equal((25.5 * (160_000 - 2513.3)) + (300 * 2513.3), section.SquashLoad);
        Near.Equal(300 * 2513.3, section.TensionCapacity);
        Assert.Equal(0, section.Strength(6000e3).Moment, 1.0);
        Assert.Equal(0, section.Strength(-800e3).Moment, 10.0);

        // (0.55√30 + 4.5) × 400³/6.
        Near.Equal(80.13e6, section.CrackingMoment(720e3));
    }

    [Fact]
    public void A_rotated_section_is_the_one_typed_the_other_way_round()
    {
        var deep = Sample.Column with { DepthMm = 700, SideBars = Sample.Bars(3, 20), TieLegsAcross = 4 };
        var wide = Sample.Column with { WidthMm = 700, TopBars = Sample.Bars(5, 20), BottomBars = Sample.Bars(5, 20), TieLegs = 4 };
        var (rotated, typed) = (Sample.Resolve(deep, rotated: true), Sample.Resolve(wide));
        Near.Equal(typed.Bending.Strength(900e3).Moment, rotated.Bending.Strength(900e3).Moment, 1e-9);
        Assert.Equal((700, 350, 4), (rotated.Width, rotated.EffectiveDepth, rotated.Ties.Legs));
    }

    // The second layer is 25 mm clear of the first: 40 + 20 + 25 + 10 = 95 from the face.
    [Fact]
    public void A_second_layer_lowers_the_effective_depth() =>
        Near.Equal(600 - ((50 + 95) / 2.0), Sample.Resolve(Sample.Beam with { BottomInnerBars = Sample.Bars(2, 20) }).EffectiveDepth);

    [Theory]
    [InlineData(11, 1, "top_bars")]
    [InlineData(3, 15, "side_bars")]
    public void Bars_that_do_not_fit_are_an_error(int top, int side, string column)
    {
        var notes = new Notes();
        var section = Sample.Column with { TopBars = Sample.Bars(top, 32), SideBars = Sample.Bars(side, 20), Source = new("sections", 7) };
        Assert.Null(SectionResolver.Resolve(section, false, 1975, notes));
        var problem = Assert.Single(notes.Problems);
        Assert.Equal(("sections", 7, column), (problem.Sheet, problem.Row, problem.Column));
    }

    [Fact]
    public void Mixed_grades_keep_their_own_strengths_and_the_defaults_are_recorded()
    {
        var notes = new Notes();
        var typed = Sample.Beam with { FcProbableMpa = null, FyProbableMpa = null, BottomBars = Sample.Bars(2, 20, BarType.HD) };
        var section = SectionResolver.Resolve(typed, false, 1985, notes)!;
        Near.Equal((4 * 314.16 * 324) + (2 * 314.16 * 455), section.Bending.TensionCapacity);
        Assert.Equal(["324", "40", "455"], notes.Defaults.Select(used => used.Value).Order());
    }
}
