using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sensitivities;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tests.Tracing;
using SeismicWorker.Portfolios;
using static SeismicWorker.Assessment.Tests.Supplied.SuppliedSample;

namespace SeismicWorker.Assessment.Tests.Supplied;

public sealed class SuppliedAppraisalTests
{
    private static readonly Building Plain = Of(Complete, [Drift(1, 1), Drift(2, 2), Drift(3, 4)]);

    private static IEnumerable<Building> Examples =>
        PortfolioReader.Read(Path.Combine(AppContext.BaseDirectory, "examples", "supplied")).Entries.Select(entry => entry.Building!);

    [Fact]
    public void A_floor_meets_the_larger_drift_of_its_two_storeys()
    {
        var result = Plain.Assessed();
        var check = result.Mode(FailureModes.PositiveMoment);

        Assert.Equal(Evidence.Supplied, result.Evidence);
        Assert.Equal((1, 2, 50, 50), (Math.Round(check.Limit, 9), Math.Round(check.Demand, 9), Math.Round(check.Score, 9),
            Math.Round(check.NbsA, 9)));
    }

    [Fact]
    public void Loss_of_support_is_that_of_the_desk_calculator_over_X()
    {
        var desk = FloorCalculator.Calculate(new()
        {
            Type = PrecastType.HollowCore,
            UnitDepthMm = 200,
            ToppingMm = 65,
            StarterCoverMm = 30,
            SpanMm = 8000,
            SeatingMm = 80,
            LedgeOffsetMm = 300,
            YieldDrift = 0.005,
            InElongationZone = true,
            Hinges = 1,
            HingeRestraint = HingeRestraint.U,
            BeamDepthMm = 800,
            BeamBarCentresMm = 680,
            BayMm = 8000,
            HingeSpacingMm = 6800,
        });
        Near.Equal(100 * desk.Value!.LossOfSupportDrift!.Value / 1.5, Plain.Assessed().Mode(FailureModes.LossOfSupport).Limit, 1e-9);
    }

    [Fact]
    public void A_beta_unit_also_meets_the_drift_across_its_span()
    {
        var both = Plain with
        {
            Supplied = new()
            {
                Analyses = [Complete, Complete with { Direction = Axis.Y }],
                Drifts = [Drift(1, 1), Drift(1, 4) with { Direction = Axis.Y }]
            },
        };
        var beta = both with { Floors = [Alpha with { Units = Alpha.Units! with { Position = UnitPosition.Beta } }] };

        Near.Equal(100, both.Assessed().Mode(FailureModes.PositiveMoment).Score, 1e-9);
        Near.Equal(25, beta.Assessed().Mode(FailureModes.PositiveMoment).Score, 1e-9);
    }

    [Theory]
    [InlineData(300, false, FailureModes.ColumnGravityLoss)]
    [InlineData(2500, false, FailureModes.ColumnSsw)]
    [InlineData(2500, true, FailureModes.ColumnGravityLoss)]
    public void A_gravity_column_has_the_limit_of_a_modelled_one(double axialKn, bool redistributes, string mode)
    {
        var section = Sample.Column with { Id = "G", Ties = Sample.Ties(300, 6) };
        var modelled = Sample.Box(storeys: 1, gravity: section).WithMembers(group =>
            group.SectionId == "G" ? group with { AxialN = 1e3 * axialKn, ClearHeightMm = 2800, GravityRedistributes = redistributes } : group);
        var column = Column with { SectionId = "G", AxialN = 1e3 * axialKn, GravityRedistributes = redistributes };
        var check = (Plain with { Sections = [section], YearDesigned = modelled.YearDesigned }).With(column).Assessed().Mode(mode);

        Near.Equal(modelled.Assessed().Detail!.Checks.First(each => each.Mode == mode && each.Note.StartsWith("Section G", StringComparison.Ordinal))
            .Limit,
            check.Limit, 1e-9);
        Near.Equal(1 * 3500 / 2800.0, check.Demand, 1e-9);
        Near.Equal(100 * check.Limit / check.Demand, check.Score, 1e-9);
    }

    [Fact]
    public void A_sections_depth_lies_along_X_unless_it_is_rotated()
    {
        var deep = Plain with { Sections = [Sample.Column with { WidthMm = 300, DepthMm = 600 }] };

        Assert.Equal([600, 300], new[] { false, true }.Select(rotated => deep.With(Column with { Rotated = rotated }).Assessed().Modes
            .Single(check => check.Measure == "chord rotation").Trail.SelectMany(step => step.Inputs).First(term => term.Symbol == "h").Value));
    }

    [Fact]
    public void What_has_no_drift_or_no_row_is_listed()
    {
        var result = (Of(Complete, [Drift(1, 1)]) with { Floors = [Alpha, Alpha with { SpanDirection = Axis.Y }] }).Assessed();

        Assert.Superset(
            new HashSet<string>
            {
                "frames and walls", "diaphragms", "sway in X, storeys 2-3 (no drifts given)", "sway in Y (no drifts given)",
                "floors, storeys 2-3 (not described)", "gravity columns (not described)", "hollow-core floor, storey 1 (no drift along its span)",
            },
            result.NotAssessed.ToHashSet());
        Assert.Contains(result.Problems, problem => problem.Column == "span_direction");
    }

    [Fact]
    public void A_column_with_no_drift_one_way_is_named()
    {
        var result = Plain.With(Column with { Name = "B2" }).Assessed();

        Assert.Equal(["column B2, storey 1 (no drift in Y)"], result.NotAssessed.Where(each => each.Contains("B2", StringComparison.Ordinal)));
        Assert.Contains(result.Problems, problem => problem.Column == "storeys");
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(9, true)]
    public void A_drift_modification_factor_too_low_for_the_height_draws_a_warning(int storeys, bool warns) =>
        Assert.Equal(warns, Assessor.Validate(Of(Complete, [Drift(1, 1)], storeys)).Any(problem => problem.Column == "drift_modification"));

    [Theory]
    [InlineData(0.2, 1.8, true)]
    [InlineData(0.8, 1.2, false)]
    public void Wall_drifts_with_no_room_for_a_base_hinge_draw_a_warning(double lowest, double highest, bool warns)
    {
        // At μ = 4 the hinge alone gives 3/4 of the mean drift of 1%.
        var building = Of(Complete with { System = SwaySystem.Wall }, [Drift(1, lowest), Drift(2, 1), Drift(3, highest)]);

        Assert.Equal(warns, Assessor.Validate(building).Any(problem => problem.Column == "includes_ductility"));
    }

    [Fact]
    public void The_engineers_own_score_counts_and_leaves_the_list()
    {
        var result = (Plain with { EngineerScores = [new() { Subject = "Frames and walls", Score = 12 }] }).Assessed();

        Assert.Equal((FailureModes.EngineerScore, 12), (result.Rating!.Governing.Mode, result.Rating.Governing.Score));
        Assert.DoesNotContain("frames and walls", result.NotAssessed);
    }

    [Fact]
    public void A_building_with_nothing_to_check_is_an_error()
    {
        Assert.Equal(["building_id"], (Plain with { Floors = [], EngineerScores = [new() { Subject = "parts", Score = 90 }] }).Errors());
        Assert.Equal(["building_id"], (Plain with { Floors = [Alpha with { SpanDirection = Axis.Y }] }).Errors());
    }

    [Fact]
    public void What_would_have_to_be_guessed_is_an_error()
    {
        var original = Bare with { Standard = LoadingStandard.Nzs4203Of1984, Method = AnalysisMethod.Static, Sm = 0.64 };
        (string Column, Building Building)[] cases =
        [
            ("ductility", Of(Complete with { Ductility = null }, [Drift(1, 1)])),
            ("drift_modification", Of(Complete with { DriftModification = null }, [Drift(1, 1)])),
            ("drift_modification", Of(Bare with { DriftModification = 1.5 }, [Drift(1, 1, 600)])),
            ("shear_kn", Of(Bare, [Drift(1, 1)])),
            ("weight_kn", Of(Bare, [Drift(1, 1, 600)], weightKn: null)),
            ("p_delta_drift_pct", Of(Complete, [Drift(1, 1, 600, 700)])),
            ("storey", Of(Complete, [Drift(1, 1), Drift(1, 2)])),
            ("storey", Of(Complete, [Drift(1, 1), Drift(4, 2)])),
            ("direction", Of(Complete, [Drift(1, 1), Drift(1, 1) with { Direction = Axis.Y }])),
            ("system", Of(Complete with { System = SwaySystem.Wall }, [Drift(1, 1)])),
            ("sm", Of(original with { Sm = null }, [Drift(1, 1, 600)])),
            ("method", Of(original with { Method = AnalysisMethod.Modal }, [Drift(2, 1, 600)])),
            ("includes_p_delta", Of(original with { IncludesPDelta = true }, [Drift(1, 1, 600)])),
            ("in_elongation_zone", Plain with { Floors = [Alpha with { Units = Alpha.Units! with { InElongationZone = null } }] }),
            ("bay_m", Plain with { Floors = [Alpha with { Units = Alpha.Units! with { Beside = Alpha.Units.Beside! with { BayMm = null } } }] }),
            ("clear_height_m", Plain.With(Column with { ClearHeightMm = 3600 })),
            ("axial_kn", Plain.With(Column with { AxialN = 9e7 })),
        ];
        Assert.All(cases, each => Assert.Equal([each.Column], each.Building.Errors()));
    }

    [Fact]
    public void A_storey_that_P_delta_overwhelms_scores_nothing_by_ratio()
    {
        // VP = 2 × 6,000 kN × 4% = 480 kN. A ductility of 10 comes at R = 10 × 400 / (2,400 + 4,800).
        var result = Of(Bare, [Drift(1, 1, 600, 400)]).With(Column).Assessed();

        Assert.Equal(0, result.Rating!.Governing.Score);
        Assert.InRange(result.Mode(FailureModes.ColumnGravityLoss).NbsA, 1, 100 * 4000 / 7200.0);
        Assert.Contains(result.Problems, problem => problem.Message.StartsWith("P-delta takes all the strength", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0.012, 600, "drift_pct")]
    [InlineData(1.2, 100, "shear_kn")]
    public void Results_that_look_too_good_draw_a_warning(double percent, double shearKn, string column)
    {
        Assert.Contains(Assessor.Validate(Of(Complete, [Drift(1, percent, shearKn)])), problem => problem.Column == column);
        Assert.DoesNotContain(Assessor.Validate(Of(Complete, [Drift(1, 1.2, 600)])), problem => problem.Column == column);
    }

    [Fact]
    public void Every_input_of_a_trail_has_an_origin()
    {
        var parts = Drift(1, 1, 600, 700) with { PDeltaDrift = 0.001, PDeltaShearN = 50e3 };
        var of1992 = Bare with { Standard = LoadingStandard.Nzs4203Of1992, Method = AnalysisMethod.Modal, IncludesDuctility = true };
        UnitDetails hung = new() { FlangeHung = true, FlangeLengthMm = 100, FlangeBars = Sample.Bars(2, 12) };
        (FloorType Type, UnitDetails? Details)[] kinds = [(FloorType.DoubleTee, hung), (FloorType.Rib, new() { SharedRibs = 1 }),
            (FloorType.FlatSlab, null)];
        OriginTests.AllHaveOrigins(
        [
            .. Examples, Plain.With(Column), Of(Complete, [parts]).With(Column), Of(of1992, [parts]), Of(Bare, [Drift(1, 1, 600, 400)]),
            Of(of1992 with { ElasticBaseShearN = 3e6, PeriodS = 0.3 }, [Drift(1, 1, 600)]), Of(Bare, [Drift(1, 0.2, 600)]),
            .. kinds.Select(kind => Plain with
            {
                Floors = [Alpha with { Type = kind.Type,
                    Units = Alpha.Units! with { Details = kind.Details, Beside = Alpha.Units.Beside! with { WallLengthMm = 4000 } } }],
            }),
        ]);
    }

    [Fact]
    public void Every_default_of_the_examples_is_varied_or_says_why_not()
    {
        var studies = Examples.Select(building => building.Assessed(AssessmentDepth.FullWithSensitivity).Detail!.Sensitivities!).ToList();

        Assert.Empty(studies.SelectMany(study => study).Where(each => each.Note == Questions.NoRange).Select(each => each.Name));
        Assert.Contains(studies[1], each => each.Name == "stiffness_ratio" && each.HighScore > each.LowScore);
    }
}
