using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Modelling;

public class StructuralModelTests
{
    public static TheoryData<string, string> Faults => new()
    {
        { "tall storey", "height_m" },
        { "weight in tonnes", "weight_kn" },
        { "one direction", "storeys" },
        { "floating column", "storeys" },
        { "crossed groups", "storeys" },
        { "unknown section", "section_id" },
        { "crushed", "section_id" },
        { "doubled frame", "position_m" },
        { "mass outside", "mass_x_m" },
        { "unknown place", "location" },
        { "units too long", "span_m" },
        { "wild setting", "value" },
    };

    // Three floors of 8 kPa on 9, 18 and 36 m².
    [Fact]
    public void Columns_carry_their_tributary_areas()
    {
        var stacks = Sample.Box().Model().Plan.Stacks;
        Assert.Equal([216, 216, 216, 216, 432, 432, 432, 432, 864], stacks.Select(stack => Math.Round(stack.Gravity[0] / 1e3, 6)).Order());
    }

    [Fact]
    public void The_columns_of_any_plan_carry_the_whole_weight()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var plan = new RandomBuilding(seed).Next().Model().Plan;
            Near.Equal(plan.Plates.Sum(plate => plate.Rigid.Weight), plan.Stacks.Sum(stack => stack.Gravity[0]), 1e-9);
        }
    }

    // Four mid-side columns out of plane, and the middle one both ways.
    [Fact]
    public void A_frame_column_is_a_gravity_column_out_of_its_plane() => Assert.Equal(3 * (4 + 2), Sample.Box().Model().GravityColumns.Count);

    [Fact]
    public void An_exception_inside_a_group_wins_and_can_make_a_setback()
    {
        var building = Sample.Box().WithLine("G1", line => line with { Members = [line.Members[0] with { Storeys = [3], SectionId = null }, line.Members[0]] });
        var plan = building.Model().Plan;
        Assert.Equal([9, 9, 8], Enumerable.Range(0, 3).Select(storey => plan.StacksIn(storey).Count));
    }

    [Theory]
    [InlineData(0.79, 0)]
    [InlineData(0.8, 0.5)]
    [InlineData(1.2, 0.5)]
    [InlineData(1.21, 1)]
    public void Joint_offsets_follow_the_strength_ratio(double ratio, double share) => Assert.Equal(share, FrameStiffness.RigidColumnShare(ratio));

    // One bay, with columns that outmatch the beams at every joint. Each beam carries (103.2 + 198.0)/5.4 = 55.8 kN.
    [Fact]
    public void Sway_loads_the_columns_with_the_beam_shears_above()
    {
        var strong = Sample.Column with { WidthMm = 600, DepthMm = 600, TopBars = Sample.Bars(5, 24), BottomBars = Sample.Bars(5, 24) };
        var model = Sample.Box(bays: 1, column: strong).WithMembers(group => group with { LoadNPerMm = 0 }).Model();
        var frame = model.Frames.First(each => each.Direction == Axis.X);
        double[] loads = new Mechanism(model, Axis.X, forward: true, [0.2, 0.3, 0.5]).SwayAxialLoads(frame);
        Assert.All(loads.Zip([-3, 3, -2, 2, -1, 1]), pair => Near.Equal(pair.Second * 55.78e3, pair.First, 1e-2));
    }

    [Fact]
    public void A_unit_that_spans_two_bays_takes_two_hinges_and_passes_a_column()
    {
        var units = new UnitPlacement(Sample.Box().Model(), new() { DepthMm = 300, SpanMm = 12_000, SeatingMm = 60 }, Axis.X, 0).Find();
        var corner = units.Single(unit => unit.Place == "beside line S, from x = 0 m to 12 m").Situation;
        Assert.Equal([HingeRestraint.U, HingeRestraint.R1], corner.Hinges.Select(hinge => hinge.Restraint));
        Assert.True(corner is { InElongationZone: true, Position: UnitPosition.AlphaPastColumn });

        // d − d′ = 500, and the hinges are 6,000 − 400 − 300 apart.
        Assert.Equal(new ElongatingHinge(600, 500, 6000, 5300, corner.Hinges[0].YieldDrift, HingeRestraint.U) { Place = ("S", 0, 0) }, corner.Hinges[0]);
        Assert.Contains(units, unit => unit.Situation is { Position: UnitPosition.Beta, InElongationZone: false });
    }

    // C5E.3.1.1. Line S has 6 m bays, so its zone is 3 m wide, or as wide as a floor that cantilevers from it.
    [Theory]
    [InlineData(2000, false, true)]
    [InlineData(4000, false, true)]
    [InlineData(2000, true, true)]
    [InlineData(4000, true, false)]
    public void A_unit_at_an_edge_beyond_a_frame_can_be_in_its_elongation_zone(double overhang, bool columnAtEdge, bool inZone)
    {
        var box = Sample.Box();
        var building = box with
        {
            Storeys = [.. box.Storeys.Select(storey => storey with { MinYMm = -overhang })],
            Lines = columnAtEdge ? [.. box.Lines, box.Lines[^1] with { Id = "G0", PositionMm = -overhang }] : box.Lines,
        };
        var atEdge = new UnitPlacement(building.Model(), new() { DepthMm = 300, SpanMm = 12_000, SeatingMm = 60 }, Axis.X, 0).Find()
            .FindAll(unit => unit.Position == -overhang && unit.Situation.InElongationZone);

        Assert.Equal(inZone ? 2 : 0, atEdge.Count);
        Assert.All(atEdge, unit => Assert.True(
            unit.Situation is { Position: UnitPosition.Other, Hinges: [{ Place.Line: "S" }, { Place.Line: "S" }] }));
    }

    // A 3 m wall stands 1 m inside line S, beside its first bay only. The beams carry 8 kPa on 0.5 m there, and on a quarter of 6 m elsewhere.
    [Fact]
    public void A_wall_takes_floor_only_from_the_bays_that_it_runs_beside()
    {
        var box = Sample.Box();
        var model = (box with
        {
            Sections = [.. box.Sections, SampleWalls.Wall],
            Lines = [.. box.Lines, SampleWalls.WallLine("Stair", Axis.X, 1000, 3000, 3)],
        }).Model();
        var beams = model.Frames.Single(frame => frame.Grid.Line.Id == "S").Beams;

        // Its own 300 × 600 weighs 4.3 kN/m, which is more than 0.5 m of floor.
        Assert.Equal([4.3, 12], beams.Take(2).Select(beam => beam.Capacity.Load));
    }

    // By statics, two walls with nothing on their heads resist 2 Mp / h.
    [Fact]
    public void The_top_storey_of_a_cantilever_wall_hinges_only_at_its_foot()
    {
        var model = SampleWalls.Box(2).Model();
        var mechanism = new Mechanism(model, Axis.X, forward: true, [0.5, 0.5]);
        double moment = model.Walls.First(line => line.Direction == Axis.X).UnderGravity[1].Forward.Moment;
        Near.Equal(2 * moment / 3400 / 0.5, mechanism.StoreySwayShears[1]);
    }

    // The units are shorter than the grid, and three bays do not divide into pairs.
    [Fact]
    public void Units_are_laid_from_each_end_and_reach_the_nearest_supports()
    {
        var units = new UnitPlacement(Sample.Box(bays: 3).Model(), new() { DepthMm = 300, SpanMm = 11_300, SeatingMm = 60 }, Axis.X, 0).Find();
        Assert.All(["0 m to 12 m", "18 m to 6 m"], span => Assert.True(
            units.Single(unit => unit.Place == $"beside line S, from x = {span}").Situation is { Position: UnitPosition.AlphaPastColumn, Hinges.Count: 2 }));
        Assert.Contains(units, unit => unit.Place.StartsWith("beside line G1", StringComparison.Ordinal) && unit.Situation.Position == UnitPosition.AlphaPastColumn);
    }

    [Fact]
    public void A_unit_that_spans_one_bay_meets_an_R2_hinge_inside_and_the_user_may_overrule_it()
    {
        var (model, typed) = (Sample.Box().Model(), new PrecastUnits { DepthMm = 200, SpanMm = 5700, SeatingMm = 60 });
        var inside = Find(typed);
        Assert.Equal((HingeRestraint.R2, UnitPosition.Alpha), (Assert.Single(inside.Hinges).Restraint, inside.Position));

        var stated = Find(typed with { Hinges = 3, HingeRestraint = HingeRestraint.U, YieldDrift = 0.004, Position = UnitPosition.Other });
        Assert.Equal(3, stated.Hinges.Count(hinge => hinge is { Restraint: HingeRestraint.U, YieldDrift: 0.004 }));
        Assert.Equal(UnitPosition.Other, stated.Position);

        UnitSituation Find(PrecastUnits units) =>
            new UnitPlacement(model, units, Axis.X, 0).Find().Single(unit => unit.Place == "beside line S, from x = 6 m to 12 m").Situation;
    }

    [Theory]
    [InlineData("axial_kn")]
    [InlineData("tributary_area_m2")]
    [InlineData("storeys")]
    [InlineData("weight_kpa")]
    [InlineData("tie_legs")]
    [InlineData("z")]
    public void A_slip_that_would_raise_the_score_draws_a_warning(string column)
    {
        var box = Sample.Box(bays: 3);
        var building = column switch
        {
            "axial_kn" => box.WithLine("G1", line => line with { Members = [line.Members[0] with { AxialN = 86e3 }] }),
            "tributary_area_m2" => box.WithLine("G1", line => line with { Members = [line.Members[0] with { TributaryAreaMm2 = 3.6e6 }] }),
            "storeys" => box with { Lines = [.. box.Lines.Where(line => line.Kind == LineKind.Frame)] },
            "weight_kpa" => box with { Storeys = [.. box.Storeys.Select(storey => storey with { WeightMpa = 3.5e-3 })] },
            "tie_legs" => Sample.Box(bays: 3, gravity: Sample.Column with { TieLegs = 12 }),
            _ => box with { Site = box.Site with { Location = "Wellington", FaultDistanceKm = null } },
        };
        Assert.DoesNotContain(Assessor.Validate(box), problem => problem.Column == column);
        Assert.Contains(Assessor.Validate(building), problem => problem.Severity == Severity.Warning && problem.Column == column);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void An_impossible_building_gets_a_reason_and_no_score(string fault, string column)
    {
        var box = Sample.Box();
        var building = fault switch
        {
            "tall storey" => box with { Storeys = [box.Storeys[0] with { HeightMm = 3500e3 }, .. box.Storeys.Skip(1)] },
            "weight in tonnes" => box with { Storeys = [new() { HeightMm = 3400, WeightN = 117 }, .. box.Storeys.Skip(1)] },
            "one direction" => box with { Lines = [.. box.Lines.Select(line => line.Direction == Axis.Y ? line with { Kind = LineKind.Gravity } : line)] },
            "floating column" => box.WithLine("G1", line => line with { Members = [line.Members[0] with { Storeys = [1, 3] }] }),
            "crossed groups" => box.WithLine("G1", line => line with
            {
                Members = [line.Members[0] with { Storeys = [1, 2] }, line.Members[0] with { Storeys = [2, 3], SectionId = "C" }],
            }),
            "unknown section" => box with { Sections = [.. box.Sections.SkipLast(1)] },
            "crushed" => box.WithLine("G1", line => line with { Members = [line.Members[0] with { AxialN = 5000e3 }] }),
            "doubled frame" => box with { Lines = [.. box.Lines, box.Lines[0] with { Id = "twin" }] },
            "mass outside" => box with { Storeys = [box.Storeys[0] with { MassXMm = 20e3 }, .. box.Storeys.Skip(1)] },
            "unknown place" => box with { Site = box.Site with { Z = null, Location = "Welington" } },
            "units too long" => box with
            {
                Floors = [new() { Storeys = [1], Type = FloorType.HollowCore, SpanDirection = Axis.X, Units = new() { DepthMm = 300, SpanMm = 14e3, SeatingMm = 60 } }],
            },
            _ => box with { Settings = [new("sp_ductile", "0.1")] },
        };
        var result = Assessor.Assess(building, AssessmentDepth.Summary);
        Assert.True(result is { Status: BuildingStatus.Invalid, Rating: null, Modes.Count: 0 });
        Assert.Contains(result.Problems, problem => problem is { Severity: Severity.Error, BuildingId: "box" } && problem.Column == column);
        Assert.Equal(result.Problems, Assessor.Validate(building));
    }
}
