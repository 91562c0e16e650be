using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Supplied;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Supplied;

/// <summary>Synthetic supplied buildings, for a test to alter.</summary>
internal static class SuppliedSample
{
    /// <summary>Its drifts need nothing added.</summary>
    public static SuppliedAnalysis Complete { get; } = new()
    {
        Direction = Axis.X,
        Standard = LoadingStandard.Nzs1170,
        System = SwaySystem.Frame,
        PeriodS = 1.5,
        Ductility = 4,
        IncludesDuctility = true,
        IncludesPDelta = true,
        IncludesDriftModification = true,
        DriftModification = 1.2,
    };

    public static SuppliedAnalysis Bare { get; } =
        Complete with { IncludesDuctility = false, IncludesPDelta = false, IncludesDriftModification = false, DriftModification = null };

    /// <summary>An alpha unit, whose positive moment capacity is 1.5% (Table C5E.1), and so 1% after X.</summary>
    public static Floor Alpha { get; } = new()
    {
        Storeys = [1],
        Type = FloorType.HollowCore,
        SpanDirection = Axis.X,
        Units = new()
        {
            DepthMm = 200,
            SpanMm = 8000,
            SeatingMm = 80,
            LedgeOffsetMm = 300,
            YieldDrift = 0.005,
            Position = UnitPosition.Alpha,
            InElongationZone = true,
            Hinges = 1,
            HingeRestraint = HingeRestraint.U,
            Beside = new() { BeamDepthMm = 800, BeamBarCentresMm = 680, BayMm = 8000, HingeSpacingMm = 6800 },
        },
    };

    public static SuppliedColumn Column { get; } = new() { Storeys = [1], SectionId = Sample.Column.Id, AxialN = 600e3, ClearHeightMm = 2800 };

    public static SuppliedDrift Drift(int storey, double percent, double? shearKn = null, double? strengthKn = null) =>
        new() { Direction = Axis.X, Storey = storey, Drift = percent / 100, ShearN = 1e3 * shearKn, StrengthN = 1e3 * strengthKn };

    public static Building Of(SuppliedAnalysis analysis, SuppliedDrift[] drifts, int storeys = 3, double heightMm = 3500, double? weightKn = 2000) =>
        new()
        {
            Id = "S",
            Site = new() { Z = 0.22, FaultDistanceKm = 100, SoilClass = SoilClass.D, ImportanceLevel = 2 },
            YearDesigned = 1985,
            Storeys = [.. Enumerable.Repeat(new Storey { HeightMm = heightMm, WeightN = 1e3 * weightKn }, storeys)],
            Lines = [],
            Sections = [Sample.Column],
            Floors = [Alpha with { Storeys = [drifts[0].Storey] }],
            Supplied = new() { Analyses = [analysis], Drifts = drifts },
        };

    public static Building With(this Building building, SuppliedColumn column) =>
        building with { Supplied = building.Supplied! with { GravityColumns = [column] } };

    public static StoreyResponse Response(this Building building, int storey)
    {
        var (notes, settings) = (new Notes(), new SettingValues());
        Assert.True(new SuppliedProblems(building, notes).AreSound(), string.Join(' ', notes.Problems.Select(problem => problem.Message)));
        var spectrum = Assessment.Loading.Spectrum.For(building.Site, null, settings, notes)!;
        return new SuppliedSway(building, building.Supplied!.Analyses[0], spectrum, settings, notes)
            .Storeys.Single(each => each.Row.Storey == storey);
    }

    public static string[] Errors(this Building building)
    {
        var result = Assessor.Assess(building, AssessmentDepth.Summary);
        Assert.Equal((BuildingStatus.Invalid, null), (result.Status, result.Rating));
        Assert.Equal(result.Problems, Assessor.Validate(building));
        return [.. result.Problems.Where(problem => problem.Severity == Severity.Error).Select(problem => problem.Column ?? "").Distinct()];
    }
}
