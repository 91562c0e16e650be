using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Rating;

public sealed class PrecastBuildingTests
{
    private static readonly Section Column = Sample.Column with { WidthMm = 600, DepthMm = 600, Ties = Sample.Ties(100), TieLegs = 4 };
    private static readonly Building Frames = Sample.Box(column: Column, gravity: Column);
    private static readonly Building Walls = SampleWalls.Box(3);
    private static readonly PrecastUnits Precast = new() { DepthMm = 200, SpanMm = 6000, SeatingMm = 75 };

    [Theory]
    [InlineData(FloorType.DoubleTee, null, "C5E.6.2", 1.5)]
    [InlineData(FloorType.Rib, RibSystem.Timber, "C5E.7.2", 1.25)]
    [InlineData(FloorType.Rib, RibSystem.Clay, "C5E.7.2", 1.5)]
    [InlineData(FloorType.FlatSlab, null, "C5E.8.2", 1.25)]
    public void Each_type_is_scored_with_its_own_X_and_shorter_seating_scores_less(FloorType type, RibSystem? ribs, string clause, double factor)
    {
        foreach (var building in new[] { Frames, Walls })
        {
            var units = Precast with { Details = new() { RibSystem = ribs, Encased = true } };
            var (longer, shorter) = (With(building, type, units).Assessed(), With(building, type, units with { SeatingMm = 50 }).Assessed());
            var positive = longer.Mode(FailureModes.PositiveMoment);

            Assert.Equal(clause, longer.Mode(FailureModes.LossOfSupport).Clause);
            Near.Equal(2 / factor, positive.Limit);
            Assert.Equal(type != FloorType.DoubleTee, longer.Modes.Any(check => check.Mode == FailureModes.NegativeMoment));
            Assert.True(shorter.Mode(FailureModes.LossOfSupport).Score < longer.Mode(FailureModes.LossOfSupport).Score);
            Assert.True(shorter.Modes.Min(check => check.Score) <= longer.Modes.Min(check => check.Score));
            Assert.Equal(ribs == RibSystem.Clay, longer.NotAssessed.Contains("falling infill blocks"));
        }
    }

    [Fact]
    public void A_hung_flange_is_scored_if_it_is_described_and_listed_if_not()
    {
        var hung = new UnitDetails { FlangeHung = true, FlangeLengthMm = 130 };
        var bare = With(Frames, FloorType.DoubleTee, Precast with { Details = hung }).Assessed();
        var weak = With(Frames, FloorType.DoubleTee, Precast with { Details = hung with { FlangeBars = Sample.Bars(1, 10) } }).Assessed();

        Assert.Contains(bare.NotAssessed, subject => subject.StartsWith("flange failure", StringComparison.Ordinal));
        Assert.Contains(bare.Problems, problem => problem.Column == "flange_bars");
        Assert.Equal(0, weak.Mode(FailureModes.FlangeFailure).Score);
    }

    [Fact]
    public void Load_sharing_leaves_the_next_rib_to_be_checked()
    {
        var units = Precast with { Details = new() { RibSystem = RibSystem.Timber, SharedRibs = 4 } };
        var support = With(Frames, FloorType.Rib, units).Assessed().Mode(FailureModes.LossOfSupport);

        Assert.Contains(support.Trail, step => step.Clause.EndsWith("C5E.5b", StringComparison.Ordinal));
    }

    [Fact]
    public void The_toppings_strength_is_used_as_given()
    {
        var building = With(Frames, FloorType.FlatSlab, Precast with { InspectedUncracked = true, Starters = new(BarType.HD, 16, 100) });
        var result = (building with { Floors = [building.Floors[0] with { FcProbableMpa = 16 }] }).Assessed();

        // 0.55 √16
        Near.Equal(2.2, result.Mode(FailureModes.NegativeMoment).Trail.SelectMany(step => step.Inputs).Single(term => term.Symbol == "ft").Value);
    }

    // Bays of 6 m and units of 18 m: each end takes the corner hinge and both hinges at the first column that the unit passes.
    [Fact]
    public void A_unit_over_three_bays_takes_the_hinges_of_its_nearer_half()
    {
        var unit = Placed(Sample.Box(bays: 3), Precast with { SpanMm = 18_000 }, "beside line S, from x = 0 m to 18 m");
        Assert.Equal([HingeRestraint.U, HingeRestraint.R1, HingeRestraint.R1], unit.Situation.Hinges.Select(hinge => hinge.Restraint));
    }

    [Fact]
    public void A_unit_beside_a_wall_is_lifted_by_it_and_takes_its_elastic_drift()
    {
        var model = Walls.Model();
        var wall = model.Walls.Single(line => line.Grid.Line.Id == "S").UnderGravity[0].Forward;
        var situation = Placed(Walls, Precast, "beside line S, from x = 6 m to 12 m").Situation;

        Assert.Equal((false, UnitPosition.AlphaPastColumn), (situation.InElongationZone, situation.Position));
        Assert.Equal((3000, 0), (situation.Wall!.LengthMm, situation.Wall.OffsetMm));
        Near.Equal(wall.NeutralAxis, situation.Wall.NeutralAxisMm);
        Near.Equal(Math.Min(wall.YieldDrift, 0.005), situation.YieldDrift);
    }

    [Theory]
    [InlineData(6000, null, true)]
    [InlineData(6000, false, false)]
    [InlineData(12_000, null, false)]
    public void A_unit_is_in_torsion_unless_its_other_end_is_also_on_a_wall(double spanMm, bool? stated, bool torsion) => Assert.Equal(
        torsion, Placed(Walls, Precast with { SpanMm = spanMm, Torsion = stated }, "on line W at the start of wall 1").Situation.Torsion);

    // With a link slab and a bearing strip, only torsion gives a limit.
    [Fact]
    public void Hollow_core_between_a_wall_and_a_frame_is_in_category_two()
    {
        var result = With(Walls, FloorType.HollowCore, Precast with { LinkSlab = true, BearingStrip = true }).Assessed();

        Near.Equal(1.5 / 1.5, result.Mode(FailureModes.PositiveMoment).Limit);
        Assert.Contains(result.NotAssessed, subject => subject.EndsWith("by wall elongation", StringComparison.Ordinal));
    }

    // C5E.4.1 and Table C5E.1. The units span from line G0 to line G2, and no torsion is left to give a limit.
    [Theory]
    [InlineData(true, 1.5 / 1.5)]
    [InlineData(false, null)]
    public void Hollow_core_on_gravity_beams_has_beta_units(bool beams, double? limit)
    {
        var inside = Walls.WithLine("S", line => line with { PositionMm = 3000 }).WithLine("N", line => line with { PositionMm = 9000 });
        foreach (string id in beams ? ["G0", "G2"] : Array.Empty<string>())
        {
            inside = inside.WithLine(id, line => line with { Members = [.. line.Members, Sample.Group(MemberRole.Beam, 3, 1, "B")] });
        }

        var floor = With(inside, FloorType.HollowCore, Precast with { SpanMm = 12_000, LinkSlab = true, BearingStrip = true }).Floors[0];
        var result = (inside with { Floors = [floor with { SpanDirection = Axis.Y }] }).Assessed(AssessmentDepth.Summary);

        Assert.Equal(limit, result.Modes.SingleOrDefault(check => check.Mode == FailureModes.PositiveMoment)?.Limit);
    }

    // Walls from 2.25 to 5.25 m and from 6.75 to 9.75 m.
    [Fact]
    public void A_coupling_beam_elongates_beside_units_and_twists_those_on_it()
    {
        var link = Sample.Beam with { Id = "L", WidthMm = 250, DiagonalBars = Sample.Bars(4, 20), DiagonalCentresMm = 450 };
        var pair = SampleWalls.WallLine("S", Axis.X, 0, 3750, 3, 4500);
        var building = Walls.WithLine("S", _ => pair with { Members = [.. pair.Members, Sample.Group(MemberRole.Beam, 3, 1, "L")] }) with
        {
            Sections = [.. Walls.Sections, link],
        };
        var beside = Placed(building, Precast with { SpanMm = 5250 }, "beside line S, from x = 5.25 m to 9.75 m").Situation;
        var across = new UnitPlacement(building.Model(), Precast with { SpanMm = 12_000 }, Axis.Y, 0).Find();

        Assert.Equal((true, 2), (beside.InElongationZone, beside.Hinges.Count));
        Assert.True(across.Single(unit => unit.Place == "on line S at coupling beam 1").Situation.Torsion);
    }

    private static PlacedUnit Placed(Building building, PrecastUnits units, string place) =>
        new UnitPlacement(building.Model(), units, Axis.X, 0).Find().Single(unit => unit.Place == place);

    private static Building With(Building building, FloorType type, PrecastUnits units) =>
        building with { Floors = [new() { Storeys = [1, 2, 3], Type = type, SpanDirection = Axis.X, Units = units }] };
}
