using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>A synthetic building's form, in metres and kPa, on a regular grid. Grid lines count from 0, and storeys from 1.</summary>
internal sealed record Layout(int Storeys, int BaysX, double BayX, int BaysY, double BayY, double StoreyHeight, double GroundHeight, double FloorKpa)
{
    private const double RoofShare = 0.8;

    /// <summary>Frames stand only round the edge, with gravity columns inside. Otherwise every grid line is a frame.</summary>
    public bool Perimeter { get; private init; }

    /// <summary>The bays along Y that a precast unit spans; 0 for an in-situ slab.</summary>
    public int BaysInSpan { get; private init; }

    /// <summary>The type of those units.</summary>
    public FloorType Precast { get; init; }

    /// <summary>The storeys above this one lose their last bay along X.</summary>
    public int? SetbackAbove { get; private init; }

    /// <summary>The first frame in each direction has deep spandrel beams, as on the boundaries of a corner site.</summary>
    public bool StiffCorner { get; private init; }

    /// <summary>From the middle of the floor along X, as a share of its length.</summary>
    public double MassOffset { get; private init; }

    public bool CircularInterior { get; private init; }

    public LateralSystem System { get; private init; }

    /// <summary>The gravity columns have no beams.</summary>
    public bool FlatPlate { get; private init; }

    /// <summary>The last storey of a dual building's cross walls, if they stop below the roof.</summary>
    public int? WallsStopAbove { get; private init; }

    public bool HasFrames => System is LateralSystem.Frames or LateralSystem.Dual;

    public WallPlan[] Walls => WallPlan.For(this);

    public double TotalHeight => LevelOf(Storeys);

    public string Description => string.Join(", ", new[]
    {
        System switch
        {
            LateralSystem.Walls => "cantilever walls",
            LateralSystem.CoupledWalls => "coupled walls",
            LateralSystem.Core => "core with gravity columns",
            LateralSystem.Dual => "dual system",
            _ => Perimeter ? "perimeter frame" : "two-way frame",
        },
        WallsStopAbove is null ? null : "part-height walls",
        FlatPlate ? "flat plate" : null,
        BaysInSpan > 0 ? Choice.NameOf(Precast) : null,
        GroundHeight > 1.3 * StoreyHeight ? "tall ground storey" : null,
        StiffCorner || MassOffset > 0 ? "eccentric" : null,
        SetbackAbove is null ? null : "setback",
    }.OfType<string>());

    public static Layout TwoWayFrame(DesignBrief brief, Random random)
    {
        double longest = brief.Year < 1965 ? 6 : 7.5;
        var layout = Draw(brief, random, random.Next(2, 6), random.Stepped(4.5, longest, 0.5), random.Next(2, 4), random.Stepped(4.5, longest, 0.5));
        return layout with
        {
            SetbackAbove = layout is { Storeys: >= 4, BaysX: >= 3 } && random.Chance(0.25) ? random.Next(2, layout.Storeys - 1) : null,
            StiffCorner = random.Chance(0.2),
        };
    }

    public static Layout PerimeterFrame(DesignBrief brief, Random random)
    {
        bool longSpan = random.Chance(0.5);
        var layout = longSpan
            ? Draw(brief, random, random.Next(3, 6), random.Stepped(6, 7.5, 0.5), 4, random.Stepped(5, 7, 0.5))
            : Draw(brief, random, random.Next(3, 6), random.Stepped(6, 8, 0.5), random.Next(2, 4), random.Stepped(6.5, 8.5, 0.5));
        return layout with
        {
            Perimeter = true,
            BaysInSpan = longSpan ? 2 : random.Chance(0.8) ? 1 : 0,
            MassOffset = random.Chance(0.15) ? random.Stepped(0.04, 0.1, 0.02) : 0,
        };
    }

    public static Layout FlatPlateFrame(DesignBrief brief, Random random)
    {
        var layout = Draw(brief, random, random.Next(3, 6), random.Stepped(5.5, 7, 0.5), 3, random.Stepped(5.5, 7, 0.5));
        return layout with { Perimeter = true, FlatPlate = true };
    }

    /// <summary>Walls alone resist sway, and every column is a gravity column.</summary>
    public static Layout Walled(DesignBrief brief, Random random, LateralSystem system)
    {
        var (baysX, baysY) = system == LateralSystem.Core ? (3, 3) : (random.Next(4, 6), 2);
        var layout = Draw(brief, random, baysX, random.Stepped(5.5, 7.5, 0.5), baysY, random.Stepped(6, 7.5, 0.5));
        bool precast = brief.Year >= 1976 && random.Chance(0.5);
        return layout with { System = system, BaysInSpan = precast ? 1 : 0, FlatPlate = !precast && brief.Year >= 1950 && random.Chance(0.3) };
    }

    public static Layout Dual(DesignBrief brief, Random random)
    {
        var layout = Draw(brief, random, random.Next(3, 6), random.Stepped(5.5, 7, 0.5), 3, random.Stepped(5.5, 7, 0.5));
        return layout with
        {
            System = LateralSystem.Dual,
            Perimeter = brief.Year >= 1976,
            WallsStopAbove = brief.Storeys >= 5 && random.Chance(0.4) ? brief.Storeys - 2 : null,
        };
    }

    public int BaysAlong(Axis axis, int storey) => axis == Axis.Y ? BaysY : storey > SetbackAbove ? BaysX - 1 : BaysX;

    public double Bay(Axis axis) => axis == Axis.X ? BayX : BayY;

    public int FramesAlong(Axis axis, int storey) => Perimeter ? 2 : BaysAlong(axis.Other(), storey) + 1;

    public double HeightOf(int storey) => storey == 1 ? GroundHeight : StoreyHeight;

    public double KpaOf(int storey) => storey == Storeys ? Math.Round(RoofShare * FloorKpa, 1) : FloorKpa;

    /// <summary>The weight on each square metre of a storey's columns.</summary>
    public double KpaFrom(int storey) => Enumerable.Range(storey, Storeys - storey + 1).Sum(KpaOf);

    /// <summary>In kN, with the base shear spread by weight times height.</summary>
    public double StoreyShear(int storey, double seismicCoefficient)
    {
        double WeightOf(int floor) => KpaOf(floor) * BaysAlong(Axis.X, floor) * BayX * BaysY * BayY;
        double MomentFrom(int lowest) => Enumerable.Range(lowest, Storeys - lowest + 1).Sum(floor => WeightOf(floor) * LevelOf(floor));
        return seismicCoefficient * Enumerable.Range(1, Storeys).Sum(WeightOf) * MomentFrom(storey) / MomentFrom(1);
    }

    private double LevelOf(int storey) => GroundHeight + ((storey - 1) * StoreyHeight);

    private static Layout Draw(DesignBrief brief, Random random, int baysX, double bayX, int baysY, double bayY)
    {
        double height = random.Stepped(3.2, 3.8, 0.1);
        double ground = Math.Round(height * (random.Chance(0.15) ? 1.45 : random.OneOf(1, 1, 1.1, 1.2)), 1);
        return new(brief.Storeys, baysX, bayX, baysY, bayY, height, ground, random.Stepped(7.5, 10, 0.5)) { CircularInterior = random.Chance(0.3) };
    }
}
