using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Support;

/// <summary>Plain synthetic members and buildings, in round numbers that can be followed by hand.</summary>
internal static class Sample
{
    /// <summary>400 square with eight D20 at 50 mm from the faces, two-leg R10 ties at 150, f′c 30 and fy 300.</summary>
    public static Section Column { get; } = new()
    {
        Id = "C",
        WidthMm = 400,
        DepthMm = 400,
        CoverMm = 30,
        TopBars = Bars(3, 20),
        BottomBars = Bars(3, 20),
        SideBars = Bars(1, 20),
        Ties = Ties(150),
        TieLegs = 2,
        TieHookDegrees = 135,
        FcProbableMpa = 30,
        FyProbableMpa = 300,
        FytProbableMpa = 300,
    };

    /// <summary>300 × 600 with four D20 on top and two below, and otherwise like the column.</summary>
    public static Section Beam { get; } = Column with { Id = "B", WidthMm = 300, DepthMm = 600, TopBars = Bars(4, 20), BottomBars = Bars(2, 20), SideBars = [] };

    public static BarGroup[] Bars(int count, double diameter, BarType type = BarType.D) => [new(count, type, diameter)];

    public static SpacedBars Ties(double spacing, double diameter = 10) => new(BarType.R, diameter, spacing);

    public static Section Plain(Section section) => section with
    {
        TopBars = [.. section.TopBars.Select(bars => bars with { Type = BarType.R })],
        BottomBars = [.. section.BottomBars.Select(bars => bars with { Type = BarType.R })],
        SideBars = [.. section.SideBars.Select(bars => bars with { Type = BarType.R })],
    };

    public static CrossSection Resolve(Section section, bool rotated = false) => SectionResolver.Resolve(section, rotated, 1975, new Notes())!;

    public static MemberGroup Group(MemberRole role, int storeys, int positions, string? section) =>
        new() { Role = role, Storeys = [.. Enumerable.Range(1, storeys)], Positions = [.. Enumerable.Range(1, positions)], SectionId = section };

    public static Line Frame(string id, Axis direction, double position, int storeys, params double[] bays) => new()
    {
        Id = id,
        Kind = LineKind.Frame,
        Direction = direction,
        PositionMm = position,
        BaysMm = bays,
        Members = [Group(MemberRole.Column, storeys, bays.Length + 1, "C"), Group(MemberRole.Beam, storeys, bays.Length, "B")],
    };

    /// <summary>A square building on a 6 m grid with a frame on each side, 3.4 m storeys of 8 kPa, and gravity columns "G" inside.</summary>
    public static Building Box(int storeys = 3, int bays = 2, Section? column = null, Section? beam = null, Section? gravity = null, bool tiedJoints = true)
    {
        double[] spans = [.. Enumerable.Repeat(6000.0, bays)];
        beam ??= Beam;
        column = tiedJoints ? (column ?? Column) with { JointTies = Ties(50, 12), JointTieLegs = 4 } : column;
        return new()
        {
            Id = "box",
            Site = new() { Z = 0.3, FaultDistanceKm = 100, SoilClass = SoilClass.C, ImportanceLevel = 2 },
            YearDesigned = 1975,
            Storeys = [.. Enumerable.Repeat(new Storey { HeightMm = 3400, WeightMpa = 8e-3 }, storeys)],
            Sections = [(column ?? Column) with { Id = "C" }, beam with { Id = "B", JointHooks = beam.JointHooks ?? JointHooks.BentIn }, (gravity ?? Column) with { Id = "G" }],
            Lines =
            [
                Frame("S", Axis.X, 0, storeys, spans), Frame("N", Axis.X, spans.Sum(), storeys, spans),
                Frame("W", Axis.Y, 0, storeys, spans), Frame("E", Axis.Y, spans.Sum(), storeys, spans),
                .. Enumerable.Range(1, bays - 1).Select(row => Frame($"G{row}", Axis.X, 6000 * row, storeys, spans[2..]) with
                {
                    Kind = LineKind.Gravity,
                    StartMm = 6000,
                    Members = [Group(MemberRole.Column, storeys, bays - 1, "G")],
                }),
            ],
        };
    }

    public static Building WithMembers(this Building building, Func<MemberGroup, MemberGroup> change) =>
        building with { Lines = [.. building.Lines.Select(line => line with { Members = [.. line.Members.Select(change)] })] };

    public static Building WithLine(this Building building, string id, Func<Line, Line> change) =>
        building with { Lines = [.. building.Lines.Select(line => line.Id == id ? change(line) : line)] };

    public static StructuralModel Model(this Building building)
    {
        var notes = new Notes();
        return StructuralModel.Of(building, new(), notes) ?? throw new InvalidOperationException(string.Join(' ', notes.Problems));
    }

    public static BuildingResult Assessed(this Building building, AssessmentDepth depth = AssessmentDepth.Full)
    {
        var result = Assessor.Assess(building, depth);
        Assert.True(result.Status == BuildingStatus.Assessed, $"{building.Id}: {string.Join(' ', result.Problems)}");
        return result;
    }

    public static Check Mode(this BuildingResult result, string mode) => Assert.Single(result.Modes, check => check.Mode == mode);
}
