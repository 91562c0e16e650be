using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.NewBuild;

public class CodeComparisonTests
{
    private static readonly Stair Flight = new() { Storeys = [1], Direction = Axis.X, LedgeMm = 150 };

    private static readonly Floor Precast = new()
    {
        Storeys = [1],
        Type = FloorType.HollowCore,
        SpanDirection = Axis.X,
        ToppingMm = 65,
        Units = new() { DepthMm = 200, SpanMm = 6000, SeatingMm = 100 },
    };

    private static readonly Section StrongColumn = Sample.Column with
    {
        WidthMm = 600,
        DepthMm = 600,
        TopBars = Sample.Bars(4, 28),
        BottomBars = Sample.Bars(4, 28),
        Ties = Sample.Ties(80, 12),
        TieLegs = 4,
    };

    private static readonly Section DuctileBeam =
        Sample.Beam with { Ties = Sample.Ties(100, 12), BottomBars = Sample.Bars(4, 20), Detailing = Detailing.Ductile };

    [Theory]
    [InlineData(FloorType.HollowCore, false, 88.5)] // 10 bearing + 30 cover + 30 + 1.5 shortening + 17
    [InlineData(FloorType.Rib, false, 88.5)]
    [InlineData(FloorType.DoubleTee, false, 98.5)] // 20 bearing
    [InlineData(FloorType.Rib, true, 75)]
    [InlineData(FloorType.FlatSlab, true, 50)]
    public void AnElasticBuildingNeedsTheNominalSeating(FloorType type, bool armoured, double required)
    {
        var floor = Precast with { Type = type, Units = Precast.Units! with { Armoured = armoured } };
        var seating = Line(Frame(1, 0.13) with { Floors = [floor] }, "Floor seating");
        Assert.Equal(("18.7.4.3", required, 100, true), (seating.Clause, seating.Required, seating.Provided, seating.Meets));
    }

    [Fact]
    public void ADuctileFrameAddsSpallingToTheBarsAndCappedElongation()
    {
        // 10 + (30 + 12 + 10) + 30 + 0.036 × 600 + 1.5 + 17 = 132.1. The seat is 35 mm above the beam's centre: under 2 mm more at 5% peak drift.
        var seating = Line(Frame(3, 0.6) with { Floors = [Precast] }, "Floor seating");
        Assert.Equal(("18.8.1", false), (seating.Clause, seating.Meets));
        Assert.InRange(seating.Required!.Value, 132.5, 134);
    }

    [Theory]
    [InlineData(HingeRestraint.U, 9.75)] // 2.6 × (0.01 − 0.004) × 6/5 × 1.5/0.72 × 500/2
    [InlineData(HingeRestraint.R2, 9.75)]
    [InlineData(HingeRestraint.R1, 4.875)]
    public void OnlyAHingeThatAUnitSpansPastIsHalved(HingeRestraint restraint, double expected) =>
        Near.Equal(expected, SeatingComparison.Elongation(new ElongatingHinge(600, 500, 6000, 5000, 0.004, restraint), 0.01, 0.72));

    [Fact]
    public void AStairSlidesByTwiceTheDisplacementWithSpUndone()
    {
        // One storey, so the middle of the floor moves by Δe less the little that twist adds at the shifted mass. Past μ = 3, Sp is 0.7.
        var middle = Flight with { PositionMm = 6000, Hinges = 0, Armoured = true, GapMm = 20 };
        var building = Sample.Box(1, column: Sample.Column with { Ties = Sample.Ties(80), TieLegs = 3 });
        var detail = (building with
        {
            Site = building.Site with { Z = 0.6, SoilClass = SoilClass.D, ImportanceLevel = 3 },
            Stairs = [middle, middle with { PositionMm = null }, middle with { Hinges = null, GapMm = null }],
        }).Assessed().Detail!;
        var push = detail.Pushes.Where(each => each.LoadCase[1] == 'X').MaxBy(each => each.DemandDisplacementMm)!;
        Assert.True(push.DemandDisplacementMm > 3 * push.YieldDisplacementMm);

        var (ledges, gaps) = (All(detail, "Stair ledge"), All(detail, "Stair gap"));
        Assert.InRange((ledges[0].Required!.Value - 20 - 10) / (2 / 0.7 * push.DemandDisplacementMm), 0.93, 1.001);
        Assert.True(ledges[1].Required > ledges[0].Required);
        Near.Equal(2 * 0.036 * 600, ledges[2].Required!.Value - ledges[0].Required!.Value);
        Near.Equal(ledges[0].Required!.Value - 10, gaps[0].Required!.Value);
        Assert.Equal((false, null), (gaps[0].Meets, gaps[2].Meets));
    }

    [Fact]
    public void AStairBesideWallsHasNoElongationToCount()
    {
        var wide = Flight with { LedgeMm = 400 };
        var detail =
            (SampleWalls.Box(1) with { Stairs = [wide, wide with { Hinges = 2 }, wide with { LedgeMm = 0, GapMm = 100 }] }).Assessed().Detail!;
        Assert.Equal([true, null, false], All(detail, "Stair ledge").Select(line => line.Meets));
        Assert.False(All(detail, "Stair gap")[2].Meets);
    }

    [Fact]
    public void ABadStairIsRefusedAtItsRow()
    {
        (Stair Stair, string Column)[] cases =
        [
            (Flight with { Storeys = [4] }, "storeys"), (Flight with { Storeys = [] }, "storeys"), (Flight with { LedgeMm = double.NaN }, "ledge_mm"),
            (Flight with { GapMm = -1 }, "gap_mm"), (Flight with { Hinges = -1 }, "hinges"), (Flight with { PositionMm = 6e6 }, "position_m"),
        ];
        foreach (var (stair, column) in cases)
        {
            var problems = Assessor.Validate(Sample.Box() with { Stairs = [stair with { Source = new("stairs", 7) }] });
            var error = Assert.Single(problems, problem => problem.Severity == Severity.Error);
            Assert.Equal(("stairs", 7, column), (error.Sheet, error.Row, error.Column));
        }
    }

    [Fact]
    public void AWallsIndexFollowsFromItsPlasticRotation()
    {
        // The rating's own check gives the chord rotation and its elastic part. M/V is over 6 m, so lp is half the length and lp φy is εy.
        var result = SampleWalls.Box(3, SampleWalls.Wall with { Grade = SteelGrade.Grade300 }).Assessed();
        var check = result.Mode(FailureModes.WallDrift);
        double elastic = check.Trail.SelectMany(step => step.Inputs).Last(term => term.Symbol == "Δy/Lc").Value;
        var line = Assert.Single(All(result.Detail!, "Wall strain index Kd"));
        Near.Equal(1 + ((check.Demand - elastic) / 100 / 0.0015), line.Provided!.Value, 0.02);
        Assert.Equal((4, true), (line.Required, line.Meets));
    }

    [Fact]
    public void ABeamsLimitFollowsItsDetailing()
    {
        Assert.Equal((19, true), Verdict(DuctileBeam));
        Assert.Equal((3, false), Verdict(DuctileBeam with { Detailing = Detailing.None }));
        Assert.Equal((1, false), Verdict(DuctileBeam with { Detailing = Detailing.None, Ties = Sample.Ties(350, 16) }));

        static (double?, bool?) Verdict(Section beam)
        {
            var line = Line(Frame(3, 0.3, beam), "Beam strain index Kd");
            return (line.Required, line.Meets);
        }
    }

    [Fact]
    public void AColumnPastNominalDuctilityIsUndecidedUnlessItsTiesRuleItOut()
    {
        var building = Sample.Box(gravity: Sample.Column with { Ties = Sample.Ties(300, 16) });
        var columns = All(building.Assessed().Detail!, "Column strain index Kd");
        Assert.Equal([(3, null), (1, false)], columns.Select(line => (line.Required, line.Meets)));
    }

    [Fact]
    public void AHingeIsNotPassedWhenTheBuildingFailsBeforeItIsStrained()
    {
        var building = Sample.Box(column: Sample.Column with { Ties = Sample.Ties(400, 6), TieHookDegrees = 90 }, beam: DuctileBeam);
        var beam = Line(building with { Site = building.Site with { Z = 0.6 } }, "Beam strain index Kd");
        Assert.True(beam.Provided < beam.Required);
        Assert.Null(beam.Meets);
    }

    [Fact]
    public void WallSteelAndLoadAreWorkedFromSpecifiedStrengths()
    {
        // Two D16 at 200 in 250 are 0.804%. Half of four D20, spread over 900 mm, lie in the 450 mm end zone: 628/112,500 = 0.559% more.
        // The other halves add 1,257/(2,100 × 250) = 0.239% to the web. √25/600 = 0.833%, and 0.3 × 0.85 × 25 × 750,000 = 4,781 kN.
        var wall = SampleWalls.Wall with
        {
            FcSpecifiedMpa = 25,
            Grade = SteelGrade.Grade300,
            Detailing = Detailing.Limited,
            Wall = SampleWalls.Wall.Wall! with { EndBars = Sample.Bars(4, 20), EndLengthMm = 900 },
        };
        var detail = SampleWalls.Box(3, wall).WithWallLoad(5e6).Assessed().Detail!;
        Expect("Wall end zone steel", 0.8333, 1.363, true);
        Expect("Wall web steel", 0.4167, 1.0436, true);
        Expect("Wall axial load", 4781, 5000, false);
        Expect("Wall slenderness", 20, 3400 / 250.0, true);

        void Expect(string subject, double required, double provided, bool meets)
        {
            var line = Assert.Single(All(detail, subject));
            Near.Equal(required, line.Required!.Value);
            Near.Equal(provided, line.Provided!.Value);
            Assert.Equal(meets, line.Meets);
        }
    }

    [Theory]
    [InlineData(1, 0.13, true)]
    [InlineData(3, 0.3, false)]
    public void ASinglyReinforcedWallMustStayElastic(int storeys, double z, bool meets)
    {
        var building = SampleWalls.Box(storeys, SampleWalls.Wall with { Wall = SampleWalls.Wall.Wall! with { Curtains = 1 } });
        var detail = (building with { Site = building.Site with { Z = z } }).Assessed().Detail!;
        Assert.Equal((0.8, meets), All(detail, "Wall strain index Kd").Select(line => (line.Required, line.Meets)).Single());
        Assert.Equal(meets, All(detail, "Singly reinforced wall ductility").Single().Meets);
        Assert.Contains("draft", All(detail, "Singly reinforced wall steel").Single().Note, StringComparison.Ordinal);
    }

    [Fact]
    public void OnlyWhatWasTypedDecidesAFlag()
    {
        var blank = FloorFlags.Of(Precast with { ToppingMm = null }, ductile: true).ToList();
        Assert.Equal(["Ductile mesh", "Topping thickness", "Bearing strip", "Link slab", "Cell bars"], blank.Select(line => line.Subject));
        Assert.All(blank, line => Assert.True(line.Meets is null && line.Note.EndsWith("is not given.", StringComparison.Ordinal)));
        foreach (bool modern in new[] { true, false })
        {
            var floor = Precast with
            {
                Mesh = modern ? "SE62" : "ductile",
                ToppingMm = modern ? 75 : 65,
                Units = Precast.Units! with { BearingStrip = modern, LinkSlab = modern, CellBars = modern },
            };
            Assert.Equal(Enumerable.Repeat<bool?>(modern, 5), FloorFlags.Of(floor, ductile: true).Select(line => line.Meets));
        }
    }

    [Theory]
    [InlineData(FloorType.Rib, "Ribs free to rotate", true, false)]
    [InlineData(FloorType.Rib, "Ribs free to rotate", false, true)]
    [InlineData(FloorType.DoubleTee, "No loop-bar hangers", true, null)]
    [InlineData(FloorType.DoubleTee, "No loop-bar hangers", false, true)]
    public void RibsAndTeesHaveFlagsOfTheirOwn(FloorType type, string subject, bool heldAtTheEnd, bool? meets)
    {
        var floor =
            Precast with { Type = type, Units = Precast.Units! with { Details = new() { Encased = heldAtTheEnd, FlangeHung = heldAtTheEnd } } };
        Assert.Equal(meets, FloorFlags.Of(floor, ductile: true).Single(line => line.Subject == subject).Meets);
    }

    [Fact]
    public void NoComparisonMovesAScoreOrAddsANote()
    {
        foreach (var building in Enumerable.Range(0, 10).Select(seed => new RandomBuilding(seed).Next()))
        {
            var (summary, full) = (building.Assessed(AssessmentDepth.Summary), (building with { Stairs = [Flight with { LedgeMm = 0 }] }).Assessed());
            Assert.Equal(summary.Modes.Select(check => (check.Mode, check.Score)), full.Modes.Select(check => (check.Mode, check.Score)));
            Assert.Equal(summary.Problems, full.Problems);
            Assert.Equal(summary.NotAssessed, full.NotAssessed);
            Assert.Equal(summary.Settings, full.Settings);
            Assert.Contains("stairs", full.NotAssessed);

            var lines = full.Detail!.Comparisons;
            Assert.False(All(full.Detail, "Stair ledge").Single().Meets);
            Assert.Distinct(lines.Select(line => (line.Subject, line.Element.Split(':')[0])));
            Assert.All(lines, line => Assert.True(double.IsFinite((line.Required ?? 0) + (line.Provided ?? 0)), line.ToString()));
        }
    }

    private static Building Frame(int storeys, double z, Section? beam = null)
    {
        var box = Sample.Box(storeys, column: StrongColumn, beam: beam ?? DuctileBeam);
        return box with { Site = box.Site with { Z = z } };
    }

    private static Comparison Line(Building building, string subject) => Assert.Single(All(building.Assessed().Detail!, subject));

    private static Comparison[] All(AssessmentDetail detail, string subject) => [.. detail.Comparisons.Where(line => line.Subject == subject)];
}
