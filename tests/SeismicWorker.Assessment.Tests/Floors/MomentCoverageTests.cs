using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Floors;

/// <summary>
/// A 300 unit with 75 topping, of 1985, spanning 12 m under its own 6.014 kN/m, with its centroid 214.6 above the soffit. D12@300 starters at 340
/// pull 452.4 × 405 = 183.2 kN. Cracked strengths are from a separate 2,000-fibre analysis, with its equilibrium shown beside each.
/// </summary>
public sealed class MomentCoverageTests
{
    private static readonly HollowCoreUnit Unit = new(300, 75, 12_000, null, false);
    private static readonly SpacedBars D12At300 = new(BarType.D, 12, 300);
    private static readonly UnitSituation Outside = new(false, [], 900, 0.006, UnitPosition.Other);

    // Fenwick, Bull and Gardiner (2010, 6.6.2) print 43 kNm for 174 mm² at 485 MPa, a mean strain of 0.005 and seven strands. The height of
    // their mesh is not stated, and they use a slightly higher prestress, so this is a comparison rather than a reproduction.
    [Fact]
    public void The_mesh_section_is_within_5_percent_of_Fenwicks()
    {
        double moment = new ToppedSection(Unit.Section!, 75, 25).CrackedStrength(new(174 * 485, 337.5, 0.005), 700, 0);
        Assert.InRange(Units.ToKnm(moment), 0.95 * 43, 43);
    }

    [Theory]
    [InlineData(375, 0.00125)] // (0.002 + 0.003) / 4
    [InlineData(250, 0.001875)]
    public void Mesh_strain_is_spread_by_the_concentration_factor(double depthMm, double expected) =>
        Assert.Equal(expected, ToppedSection.MeanMeshStrain(Steel.ColdDrawnMesh, depthMm), 1e-12);

    [Theory]
    [InlineData(false, 0, null, 60.46)] // 183.2 × 0.330
    [InlineData(false, 700, null, 33.15)] // 60.46 × 11.3/12 − 6.014 × 0.7 × 11.3/2
    [InlineData(false, 700, 1.5, 26.03)] // 1.8 kN/m more takes off 7.12.
    [InlineData(true, 700, null, -0.81)] // 183.2 × (0.340 − 0.2146) − 23.79
    public void Demand_agrees_with_hand_calculation(bool elongation, double x, double? superimposedKpa, double expectedKnm)
    {
        var coverage = Along(Unit with { SuperimposedMpa = superimposedKpa / 1000 }, "665", null, 700);
        Assert.Equal(expectedKnm, Units.ToKnm(coverage.Demand(x, elongation ? EndCondition.Elongation : EndCondition.Rotation)), 0.01);
    }

    // 402 × 405 × (0.050 − 0.010) = 6.51 kNm. Fenwick's example implies 5.8, at a lower bar stress.
    [Fact]
    public void Cell_bars_add_to_the_end_moment() =>
        Assert.Equal(60.46 + 6.51, Units.ToKnm(Along(Unit with { CellBars = true }, "665", null, 700).Demand(0, EndCondition.Rotation)), 0.01);

    [Theory]
    [InlineData("665", false, false, 37.28)] // c = 75.3, yc = 20.6: 104.3 × 0.2994 + 368.4 × 0.0164
    [InlineData("665", false, true, 2.84)] // c = 59.3, yc = 17.2: 104.3 × 0.3028 + 375.5 × 0.0198 − 183.2 × 0.1974
    [InlineData("none", true, false, 50.60)] // c = 68.8, yc = 19.3: 146.6 × 0.3007 + 367.6 × 0.0177
    [InlineData("none", false, false, 0)]
    public void Coverage_at_the_end_of_the_starters_is_the_cracked_strength(string mesh, bool slabBars, bool elongation, double expectedKnm)
    {
        var coverage = Along(Unit, mesh, slabBars ? D12At300 : null, 700);
        Assert.Equal(expectedKnm, Units.ToKnm(coverage.Coverage(700, elongation ? EndCondition.Elongation : EndCondition.Rotation)), 0.02);
    }

    // 2/3 × 0.5 × 324 × 12 / √40 = 204.9 mm develops 60.46 kNm.
    [Theory]
    [InlineData(102.46, 37.28 + 30.23)]
    [InlineData(300, 37.28 + 60.46)]
    public void Starters_develop_over_two_thirds_of_Ld(double fromEndMm, double expectedKnm) =>
        Assert.Equal(expectedKnm, Units.ToKnm(Along(Unit, "665", null, 1200).Coverage(1200 - fromEndMm, EndCondition.Rotation)), 0.02);

    // 0.55 √40 × 27.205e6 = 94.63 kNm, less the 13.95 of self weight that the topping never felt.
    [Fact]
    public void An_inspected_unit_may_use_its_uncracked_strength() =>
        Assert.Equal(80.68, Units.ToKnm(Along(Unit, "665", null, 400, uncracked: true).Coverage(400, EndCondition.Rotation)), 0.02);

    // HD12 pulls 308.8 kN. At 2.5 m of an 8 m span, condition ii is 70.1 − 41.3 = 28.7 against 37.3; condition i is −2.6 against about −22.
    [Fact]
    public void Axial_tension_can_fail_a_unit_in_the_elongation_zone_alone()
    {
        var check = new NegativeMoment(Unit with { SpanMm = 8000 }, Topping("665", null), new(new(BarType.HD, 12, 300), 2500, 35), 1985, false);

        Assert.Null(check.Limit(Outside).Drift);
        Assert.Equal(0.01, check.Limit(Outside with { InElongationZone = true }).Drift);
    }

    [Fact]
    public void The_verdict_at_the_cut_offs_is_that_of_the_whole_diagram()
    {
        var random = new Random(3);
        int failures = 0;
        for (int i = 0; i < 150; i++)
        {
            var unit = new HollowCoreUnit(100 * random.Next(2, 5), 75, random.Next(6000, 16_000), null, random.Next(3) == 0);
            var topping = Topping(random.GetItems(["665", "661", "SE62", "none"], 1)[0], random.Next(3) == 0 ? new(BarType.D, 10, 300) : null);
            var starters = new Starters(new(random.Next(2) == 0 ? BarType.D : BarType.HD, 12, random.Next(200, 700)), random.Next(300, 1600), 35);
            var along = new MomentCoverage(unit, topping, starters, 1985, false);

            bool fallsShort = Enumerable.Range(1, 60).Select(step => starters.LengthMm * step / 30)
                .Any(x => Enum.GetValues<EndCondition>().Any(condition => along.Demand(x, condition) > along.Coverage(x, condition)));

            var limit = new NegativeMoment(unit, topping, starters, 1985, false).Limit(Outside with { InElongationZone = true });
            Assert.Equal(fallsShort, limit.Drift is not null);
            failures += fallsShort ? 1 : 0;
        }

        Assert.InRange(failures, 20, 130);
    }

    private static Slab Topping(string mesh, SpacedBars? bars) => Slab.Of(75, mesh, bars, 1985, null, new Notes())!;

    private static MomentCoverage Along(HollowCoreUnit unit, string mesh, SpacedBars? bars, double starterLengthMm, bool uncracked = false) =>
        new(unit, Topping(mesh, bars), new Starters(D12At300, starterLengthMm, 35), 1985, uncracked);
}
