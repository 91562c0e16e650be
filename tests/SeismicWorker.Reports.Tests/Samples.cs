using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Reports.Tests;

/// <summary>Made-up results. No engineering stands behind their numbers.</summary>
internal static class Samples
{
    public static Check Check(string mode, double score, bool reached = true) => new()
    {
        Mode = mode,
        Element = "Line A, storey 2",
        Clause = "C5.7",
        Measure = "storey drift",
        Unit = "%",
        Limit = 1.25,
        Demand = 2.5,
        NbsA = score + 8,
        NbsB = score,
        Score = score,
        Reached = reached,
        LoadCase = "+X, uniform",
    };

    public static BuildingResult Assessed(string id, double score, params Check[] others)
    {
        var governing = Check(FailureModes.LossOfSupport, score);
        return new BuildingResult
        {
            Id = id,
            Name = "Synthetic",
            Status = BuildingStatus.Assessed,
            Rating = new BuildingRating("45%NBS (IL2)", "C", governing),
            Modes = [governing, .. others],
            NotAssessed = ["foundations", "pounding"],
            Settings = [new SettingUse("sp_ductile", "0.8", IsDefault: false)],
        };
    }

    public static BuildingResult Invalid(string id) =>
        BuildingResult.Invalid(id, "", [Problem.Error(new SourceRow("storeys", 7), "height_m", "3500 m is too tall.", "Give it in metres.")]);

    public static PortfolioReport Report(params BuildingResult[] buildings) => new("portfolio.xlsx", buildings, []);

    public static BuildingResult InFull(string id)
    {
        var step = new TrailStep("C5E.5.2", "Seating left", "s = a − b", new Term("s", 12.3456, "mm"), [new("a", 50, "mm"), new("b", 37.6544, "mm")]);
        var result = Assessed(id, 43.2, Check(FailureModes.ColumnDrift, 140, reached: false));
        var (yes, no) = (new SswCondition(true, "It is so."), new SswCondition(false, "It is not so."));
        return result with
        {
            Modes = [result.Modes[0] with { Trail = [step] }, result.Modes[1]],
            Detail = new AssessmentDetail
            {
                Input = Building(id),
                Defaults = [new DefaultUsed("Section C1", "cover_mm", "40", "Usual for the era.")],
                Checks = result.Modes,
                Columns = [new SswReview("A1", "C1", yes, no, yes, yes), new SswReview("A2", "C1", yes, yes, yes, yes)],
                VibrationModes = [new VibrationMode(0.82, 0.9, 0, 0.01, [new FloorMotion(0.5, 0, 0.02), new FloorMotion(1, 0, 0.04)])],
                Pushes =
                [
                    new PushSummary
                    {
                        LoadCase = "+X, uniform",
                        Mechanism = "Beam sway",
                        Ending = "Lost a fifth of its strength",
                        PeakShearN = 1_250_000,
                        YieldDisplacementMm = 40,
                        DemandDisplacementMm = 160,
                        NbsA = 71.4,
                        EquilibriumResidual = 2e-13,
                        Curve = [new CurvePoint(0, 0), new CurvePoint(40, 1_250_000), new CurvePoint(120, 1_000_000)],
                    },
                ],
                SwayChecks = [new SwayCheck("+X", 1_300_000, [new StoreySway(1, 0.7, 1_900_000), new StoreySway(2, double.PositiveInfinity, 2e6)])],
            },
        };
    }

    private static Building Building(string id) => new()
    {
        Id = id,
        Site = new Site { Location = "Ōtaki", SoilClass = SoilClass.C, ImportanceLevel = 2 },
        YearDesigned = 1984,
        Storeys = [new Storey { HeightMm = 4200, WeightMpa = 0.0085 }, new Storey { HeightMm = 3500, WeightMpa = 0.007 }],
        Lines =
        [
            new Line
            {
                Id = "A",
                Kind = LineKind.Frame,
                Direction = Axis.X,
                PositionMm = 0,
                BaysMm = [6000, 7500],
                Members = [new MemberGroup { Role = MemberRole.Column, Storeys = [1, 2], Positions = [1, 3], SectionId = "C1", AxialN = 900_000 }],
            },
        ],
        Sections =
        [
            new Section
            {
                Id = "C1",
                WidthMm = 400,
                DepthMm = 500,
                TopBars = [new BarGroup(3, BarType.HD, 20), new BarGroup(2, BarType.HD, 16)],
                Ties = new SpacedBars(BarType.R, 10, 250),
            },
        ],
        Floors = [new Floor { Storeys = [1, 2], Type = FloorType.HollowCore, Units = new() { DepthMm = 200, SpanMm = 8100, SeatingMm = 50 } }],
    };
}
