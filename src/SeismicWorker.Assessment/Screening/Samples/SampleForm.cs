using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>A sample's grid, weights and design forces. Its structure is symmetric about both axes. Storeys count from 1.</summary>
internal sealed class SampleForm
{
    private readonly double baseShear;

    public SampleForm(SampleKey key)
    {
        var strata = key.Strata;
        Key = key;
        Year = strata.Era.First + (int)(strata.Place("year") * (strata.Era.Last - strata.Era.First + 1));
        Bay = Units.FromMetres(strata.Stepped("bay", 0.1));
        double area = Units.FromSquareMetres(strata[key.LargePlan ? "large_plan_area" : "small_plan_area"]);
        Core = key.System == StructuralSystem.Wall && strata.Has("share_core");
        Perimeter = key.Floor != FloorType.InSitu || strata.Has("share_perimeter_frame");
        var (mostX, mostY) = (SampleKey.HasFewBays(key.System, key.Storeys), twoWay: !Perimeter && key.System != StructuralSystem.Wall) switch
        {
            (true, true) => (3, 2),
            (true, false) or (false, true) => (4, 3),
            _ => (6, 4),
        };
        int across = Math.Clamp((int)Math.Round(Math.Sqrt(area / strata["plan_aspect"]) / Bay), 2, mostY);
        BaysY = key.System == StructuralSystem.Dual || Core ? 3 : across;
        BaysX = Math.Clamp((int)Math.Round(area / (BaysY * Bay * Bay)), BaysY, mostX);
        Precast = key.Floor is not (FloorType.InSitu or FloorType.FlatPlate);
        BaysInSpan = key.Floor is FloorType.HollowCore or FloorType.DoubleTee && key.LongSpansWanted && BaysY % 2 == 0 && Bay <= 7000 ? 2 : 1;
        double height = Units.FromMetres(strata.Stepped("storey_height", 0.05)), weight = Units.FromKpa(strata["floor_weight"]);
        double offset = 0.5 + strata["mass_offset"];
        Storeys =
        [
            .. Enumerable.Range(1, key.Storeys).Select(storey => new Storey
            {
                HeightMm = storey == 1 ? Math.Round(height * strata["ground_storey_factor"]) : height,
                WeightMpa = storey == key.Storeys ? weight * strata["roof_weight_factor"] : weight,
                MassXMm = offset * Size(Axis.X),
                MassYMm = offset * Size(Axis.Y),
            }),
        ];
        baseShear =
            strata["strength_margin"] * DesignForces.Coefficient(strata, key.Storeys, key.DesignStep) * PressureFrom(1) * Size(Axis.X) * Size(Axis.Y);
        Practice = PracticeOf(strata);
    }

    public SampleKey Key { get; }

    public Strata Strata => Key.Strata;

    public int Year { get; }

    public DesignPractice Practice { get; }

    public Storey[] Storeys { get; }

    /// <summary>The same both ways.</summary>
    public double Bay { get; }

    public int BaysX { get; }

    public int BaysY { get; }

    public bool Precast { get; }

    /// <summary>The bays along Y that the floor spans.</summary>
    public int BaysInSpan { get; }

    /// <summary>Any frames stand only round the edge. Otherwise every grid line is one.</summary>
    public bool Perimeter { get; }

    /// <summary>The walls stand round the middle of the plan.</summary>
    public bool Core { get; }

    public int Bays(Axis axis) => axis == Axis.X ? BaysX : BaysY;

    public double Size(Axis axis) => Bays(axis) * Bay;

    /// <summary>The weight on a storey's columns, for each unit of plan area.</summary>
    public double PressureFrom(int storey) => Storeys.Skip(storey - 1).Sum(each => each.WeightMpa!.Value);

    /// <summary>With the design base shear spread by weight times height.</summary>
    public double StoreyShear(int storey)
    {
        double level = 0, all = 0, above = 0;
        foreach (var (index, each) in Storeys.Index())
        {
            level += each.HeightMm;
            all += each.WeightMpa!.Value * level;
            above += index + 1 >= storey ? each.WeightMpa.Value * level : 0;
        }

        return baseShear * above / all;
    }

    /// <summary>Runs of storeys that share their sections.</summary>
    public int[][] Tiers() => [.. Enumerable.Range(1, Storeys.Length).Chunk(Math.Max(3, (Storeys.Length + 3) / 4))];

    private static DesignPractice PracticeOf(Strata strata)
    {
        bool plain = strata.Has("share_plain_bars"), highYield = strata.Has("share_high_yield");
        bool capacityDesigned = !plain && strata.Has("share_capacity_designed");
        return new()
        {
            ConcreteMpa = strata.Stepped("concrete_strength", 0.5),
            SteelMpa = strata[highYield ? "high_yield_steel" : "mild_steel"],
            MainBars = plain ? BarType.R : highYield ? BarType.HD : BarType.D,
            Hooks = plain ? JointHooks.HalfTurn : !capacityDesigned && strata.Has("share_hooks_bent_away") ? JointHooks.BentAway : JointHooks.BentIn,
            CapacityDesigned = capacityDesigned,
            GravityColumnsConfined = strata.Has("share_gravity_columns_confined"),
            FrameColumnStress = strata["frame_column_stress"],
            GravityColumnStress = strata["gravity_column_stress"],
            ConfinedTieSpacingMm = strata.Stepped("confined_tie_spacing", 5),
            UnconfinedTieSpacingMm = strata.Stepped("unconfined_tie_spacing", 25),
            LapDiameters = strata.Optional("column_lap"),
        };
    }
}
