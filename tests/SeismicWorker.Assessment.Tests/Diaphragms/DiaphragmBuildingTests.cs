using SeismicWorker.Assessment.Diaphragms;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Assessment.Sensitivities;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Diaphragms;

public class DiaphragmBuildingTests
{
    /// <summary>Two storeys, 12 m square, with a 3 m wall in each side, no beams, and a lightly reinforced slab.</summary>
    private static readonly Building Walled = WithSlab(SampleWalls.Box(2), new(BarType.D, 10, 600));

    private static readonly Diaphragm Stairwell =
        new() { Storeys = [1, 2], Kind = DiaphragmPart.Opening, XMinMm = 0, XMaxMm = 2500, YMinMm = 5500, YMaxMm = 9000 };

    [Fact]
    public void A_light_slab_governs_a_building_with_strong_walls()
    {
        var governing = Walled.Assessed().Rating!.Governing;
        Assert.Equal((FailureModes.Diaphragm, "C5.98b", true), (governing.Mode, governing.Clause, governing.Reached));
        Near.Equal(100 * governing.Limit / governing.Demand, governing.Score, 1e-9);
        Assert.Contains(governing.Trail, step => step.Clause == "C5D.11" && step.Inputs.Single(term => term.Symbol == "residual").Value < 1e-6);
        Assert.Equal(governing.Score, Score(Walled));
    }

    [Fact]
    public void A_floor_that_carries_the_overstrength_scores_100_and_does_not_govern()
    {
        var strong = WithSlab(Sample.Box(2), new(BarType.D, 12, 200));
        var result = (strong with { Site = strong.Site with { Z = 0.05 } }).Assessed();
        var check = result.Mode(FailureModes.Diaphragm);
        Assert.Equal((100, false, "C5.98a"), (check.Score, check.Reached, check.Clause));
        Assert.True(result.Rating!.Governing.Score > 100);
        Assert.DoesNotContain(result.NotAssessed, entry => entry.StartsWith("diaphragms", StringComparison.Ordinal));
    }

    [Fact]
    public void A_rating_over_100_that_outlasts_the_floors_says_so()
    {
        // At half the hazard that just fails it, the light slab lasts to 200%, which is less than the walls do.
        var failing = Walled.Assessed(AssessmentDepth.Summary).Mode(FailureModes.Diaphragm);
        var site = Walled.Site with { Z = Walled.Site.Z * failing.NbsA / 200 };
        var (light, heavy) = (Walled with { Site = site }, WithSlab(Walled with { Site = site }, new(BarType.D, 20, 100)));
        Assert.Equal((true, false), (Warns(light), Warns(heavy)));

        static bool Warns(Building building) =>
            building.Assessed(AssessmentDepth.Summary).Problems.Any(problem => problem.Message.Contains("not shown to last", StringComparison.Ordinal));
    }

    [Fact]
    public void The_sensitivity_of_an_undescribed_slab_gives_the_score_with_its_assumed_steel_confirmed()
    {
        var blank = Walled with { Floors = [.. Walled.Floors.Select(floor => floor with { SlabBars = null, Mesh = null, Type = FloorType.FlatPlate })] };
        var question = Questions.Of(blank, blank.Assessed()).Single(each => each.Name == "slab_bars");
        var confirmed = Assert.Single(question.Variants, variant => variant.Value == "D10@250, confirmed");
        Assert.Equal(new SpacedBars(BarType.D, 10, 250), confirmed.Building.Floors[0].SlabBars);
    }

    [Fact]
    public void An_opening_and_being_an_SSW_lower_the_score_and_collectors_raise_it()
    {
        var tie = new Diaphragm
        {
            Storeys = [1, 2],
            Kind = DiaphragmPart.Tie,
            XMinMm = 0,
            XMaxMm = 12_000,
            YMinMm = 0,
            YMaxMm = 12_000,
            Bars =
            Sample.Bars(2, 16)
        };
        Diaphragm[] ring = [tie with { XMaxMm = 0 }, tie with { XMinMm = 12_000 }, tie with { YMaxMm = 0 }, tie with { YMinMm = 12_000 }];
        double plain = Score(Walled);
        Assert.True(Score(Walled with { Diaphragms = [Stairwell] }) < 0.95 * plain);
        Assert.True(Score(Walled with { Diaphragms = ring }) > 1.2 * plain);

        // Kdia rises from 1.5 to 2 on the collectors alone.
        Assert.InRange(Score(Walled with { Diaphragms = [new() { Storeys = [1, 2], Kind = DiaphragmPart.Floor, Ssw = true }] }) / plain, 0.7499,
            0.95);
    }

    [Fact]
    public void The_score_falls_with_the_hazard_and_does_not_change_in_a_mirror()
    {
        Near.Equal(Score(Walled) / 2, Score(Walled with { Site = Walled.Site with { Z = 0.6 } }), 1e-5);
        double holed = Score(Walled with { Diaphragms = [Stairwell] });
        Near.Equal(holed, Score(Walled.Mirrored() with { Diaphragms = [Stairwell with { XMinMm = -2500, XMaxMm = 0 }] }), 1e-5);
        Near.Equal(holed, Score(Walled.AxesSwapped() with
        {
            Diaphragms =
            [Stairwell with { XMinMm = 5500, XMaxMm = 9000, YMinMm = 0, YMaxMm = 2500 }]
        }), 1e-5);
    }

    [Fact]
    public void The_screen_lifts_a_score_to_34_and_no_further()
    {
        var weak = WithSlab(Sample.Box(2, bays: 4), new(BarType.R, 6, 1500));
        weak = weak with { Site = weak.Site with { Z = 0.5 } };
        var check = weak.Assessed().Mode(FailureModes.Diaphragm);
        Assert.Equal((34, true, "C5.6.3.1"), (check.Score, check.Reached, check.Clause));
        Assert.True(check.NbsB < 34);
        Assert.True(Score(weak with { Site = weak.Site with { ImportanceLevel = 3 } }) < check.NbsB);
    }

    [Fact]
    public void Floor_forces_balance_the_inertia_and_take_in_transfer_forces()
    {
        // Walls that stop at floor 1 of a frame building take the frames' shear there, which is more than that floor's own inertia.
        var frames = Sample.Box(4);
        var model = (frames with
        {
            Sections = [.. frames.Sections, SampleWalls.Wall],
            Lines = [.. frames.Lines, SampleWalls.WallLine("A", Axis.X, 3000, 6000, 1), SampleWalls.WallLine("B", Axis.X, 9000, 6000, 1)],
        }).Model();
        var analysis = new PesaAnalysis(model, new Spectrum(0.3, SoilClass.C, 2, null), Axis.X, 1);
        var envelope = analysis.At(2e6);

        // C(0) W = 1.33 × 0.3 × 1,152 kN at floor 1, and (0.92 × 0.4 + 0.08) × 2,000 kN at the roof.
        Near.Equal(459.6e3, envelope.Inertia[0]);
        Near.Equal(896e3, envelope.Inertia[3]);
        Assert.All(Enumerable.Range(0, 4), floor =>
            Near.Equal(envelope.Inertia[floor], envelope.Forces(floor, forward: true).Sum(each => each.Force), 1e-6));
        Assert.True(envelope.Forces(0, forward: true).Where(each => each.Element.To > each.Element.From)
            .Sum(each => each.Force) > 2 * envelope.Inertia[0]);
        Assert.False(analysis.IsTorsionallySensitive);
    }

    [Fact]
    public void A_building_braced_off_centre_is_torsionally_sensitive()
    {
        var lopsided = SampleWalls.Box(2).WithLine("N", line => line with { PositionMm = 2000 })
            .WithLine("W", line => line with { PositionMm = 4000 }).WithLine("E", line => line with { PositionMm = 8000 });
        Assert.True(new PesaAnalysis(lopsided.Model(), new Spectrum(0.3, SoilClass.C, 2, null), Axis.X, 1).IsTorsionallySensitive);
    }

    [Fact]
    public void What_cannot_be_scored_is_listed_with_its_reason()
    {
        (Building Building, string Entry)[] cases =
        [
            (Sample.Box(2), "diaphragms (reinforcement not described)"),
            (WithSlab(Sample.Box(2), null), "diaphragms (reinforcement not described)"),
        ];
        Assert.All(cases, each =>
        {
            var result = each.Building.Assessed(AssessmentDepth.Summary);
            Assert.Contains(each.Entry, result.NotAssessed);
            Assert.DoesNotContain(result.Modes, check => check.Mode == FailureModes.Diaphragm);
        });
        Assert.Contains("diaphragms (floor 2: reinforcement not described)",
            (Walled with { Floors = [Walled.Floors[0] with { Storeys = [1] }] }).Assessed().NotAssessed);
    }

    [Fact]
    public void An_undescribed_floor_leaves_the_rating_incomplete()
    {
        var notes = new Notes();
        Appraisal.Prepare(Sample.Box(2), notes);
        Assert.Contains(notes.Gaps, gap => gap is ("diaphragms", "reinforcement not described", _));
    }

    [Fact]
    public void A_floor_that_cannot_be_solved_leaves_no_pass_behind_and_fails_a_screening_sample()
    {
        var strong = WithSlab(Sample.Box(2), new(BarType.D, 12, 200));
        var whole = Stairwell with { Storeys = [1], XMaxMm = 12_000, YMinMm = 0, YMaxMm = 12_000 };
        var result = (strong with { Site = strong.Site with { Z = 0.05 }, Diaphragms = [whole] }).Assessed(AssessmentDepth.Summary);
        Assert.DoesNotContain(result.Modes, check => check.Mode == FailureModes.Diaphragm);
        Assert.Contains("diaphragms (floor 1: no slab is left)", result.NotAssessed);
        Assert.Contains("no slab is left", SampleScores.ScoreOf(result).Failure);
    }

    [Fact]
    public void A_floor_with_only_brittle_mesh_is_scored_elastically_and_one_with_no_steel_scores_nothing()
    {
        var check = WithMesh(Walled, "665").Assessed().Mode(FailureModes.Diaphragm);
        Assert.InRange(check.Score, 5, 99);
        Assert.Contains("elastic", check.Note);
        Assert.All(check.Trail.SelectMany(step => step.Inputs), term => Assert.NotNull(term.Origin));

        // Its forces do not depend on the steel, so the score goes as the area of wire: 6.3 mm for 5.26 mm.
        Near.Equal(check.Score * Math.Pow(6.3 / 5.26, 2), Score(WithMesh(Walled, "663")));
        Assert.Equal(0, Score(WithMesh(Walled, "none")));
    }

    [Theory]
    [InlineData(11_000)]
    [InlineData(11_600)]
    [InlineData(6000)]
    public void A_plain_box_of_four_walls_has_a_score(double wallLength)
    {
        var box = SampleWalls.Box(2, SampleWalls.Wall with { DepthMm = wallLength });
        box = WithMesh(WithSlab(box with { Lines = [.. box.Lines.Where(line => line.Kind == LineKind.Wall)] }, null), "665");
        var result = box.Assessed(AssessmentDepth.Summary);
        Assert.True(result.Mode(FailureModes.Diaphragm).Score > 0);
        Assert.DoesNotContain(result.NotAssessed, entry => entry.StartsWith("diaphragms", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_direction_has_its_own_finding()
    {
        var shortWay = Walled with { Diaphragms = [Stairwell] };
        var checks = shortWay.Assessed().Detail!.Checks.Where(check => check.Mode == FailureModes.Diaphragm).ToList();
        Assert.Equal("XY", string.Concat(checks.Select(check => check.LoadCase[1]).Order()));
        Assert.NotEqual(checks[0].Score, checks[1].Score, 1.0);
    }

    [Fact]
    public void Kdia_parts_the_score_from_the_share_that_fails_the_floor_and_the_result_says_so()
    {
        var result = Walled.Assessed(AssessmentDepth.Summary);
        var check = result.Mode(FailureModes.Diaphragm);
        Assert.InRange(check.NbsA / check.Score, 1.05, 1.5);
        Assert.Contains(result.Problems,
            problem => problem.Severity == Severity.Warning && problem.Message.Contains("C5.98b", StringComparison.Ordinal));
    }

    [Fact]
    public void Deep_beams_that_the_columns_protect_open_no_wide_cracks()
    {
        var spandrel = Sample.Beam with { WidthMm = 600, DepthMm = 1400, TopBars = Sample.Bars(6, 28), BottomBars = Sample.Bars(6, 28), Ties = Sample.Ties(100, 16) };
        var building = WithSlab(Sample.Box(2, beam: spandrel), new(BarType.R, 16, 100));

        // Plain bars would open cracks 2.8 m from each corner at once, and 1.4 m from the other columns.
        Assert.False(building.Assessed().Mode(FailureModes.Diaphragm).Reached);
    }

    [Fact]
    public void An_opening_or_tie_that_cannot_be_placed_is_refused()
    {
        Diaphragm[] rows =
        [
            Stairwell with { Storeys = [3] }, Stairwell with { XMaxMm = null }, Stairwell with { XMinMm = 13_000, XMaxMm = 15_000 },
            Stairwell with { Kind = DiaphragmPart.Tie, Bars = Sample.Bars(2, 16) }, Stairwell with { Kind = DiaphragmPart.Tie, XMaxMm = 0 },
            Stairwell with { Kind = DiaphragmPart.Floor },
        ];
        Assert.All(rows, row =>
        {
            var result = Assessor.Assess(Walled with { Diaphragms = [row with { Source = new("diaphragms", 7) }] }, AssessmentDepth.Summary);
            Assert.Equal(BuildingStatus.Invalid, result.Status);
            Assert.Contains(result.Problems, problem => problem is { Severity: Severity.Error, Row: 7 });
        });
    }

    private static Building WithSlab(Building building, SpacedBars? bars) => building with
    {
        Floors = [new() { Storeys = [.. Enumerable.Range(1, building.Storeys.Count)], Type = FloorType.InSitu, ToppingMm = 125, SlabBars = bars }],
    };

    private static Building WithMesh(Building building, string mesh) =>
        building with { Floors = [building.Floors[0] with { SlabBars = null, Mesh = mesh }] };

    private static double Score(Building building) => building.Assessed(AssessmentDepth.Summary).Mode(FailureModes.Diaphragm).Score;
}
