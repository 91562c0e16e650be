using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>A sample's grid, weights and design forces. Its structure is symmetric about both axes. Storeys count from 1.</summary>
internal sealed class SampleForm
{
    /// <summary>The longest bay of which a precast unit spans two.</summary>
    private const double LongestHalfSpanMm = 7000;

    private readonly double baseShear;
    private readonly double bayX;
    private readonly double bayY;

    public SampleForm(SampleKey key)
    {
        var strata = key.Strata;
        Key = key;
        Year = strata.Era.First + (int)(strata.Place("year") * (strata.Era.Last - strata.Era.First + 1));
        bool framed = key.System == StructuralSystem.Frame;
        Precast = key.Floor is not (FloorType.InSitu or FloorType.FlatPlate);
        BaysInSpan = key.Floor is FloorType.HollowCore or FloorType.DoubleTee && key.LongSpansWanted ? 2 : 1;
        double bay = Units.FromMetres(strata.Stepped(framed && key.Floor != FloorType.FlatPlate ? "bay" : "open_plan_bay", 0.1));
        bayX = framed && key.Floor != FloorType.FlatPlate ? 100 * Math.Round(bay * strata["bay_ratio"] / 100) : bay;
        bayY = BaysInSpan == 2 ? Math.Min(bay - 1000, LongestHalfSpanMm) : bay;
        double area = Units.FromSquareMetres(strata[key.LargePlan ? "large_plan_area" : "small_plan_area"]);
        Core = key.System == StructuralSystem.Wall && strata.Has("share_core");
        Perimeter = key.Floor != FloorType.InSitu || strata.Has("share_perimeter_frame")
            || (key.System == StructuralSystem.Dual && (strata.Era.First >= 1976 || key.Storeys > 8));
        var (mostX, mostY) = (key.HasFewBays, twoWay: !Perimeter && key.System != StructuralSystem.Wall) switch
        {
            (true, true) => (3, 2),
            (true, false) when key.Storeys > 5 => (3, 3),
            (true, false) or (false, true) => (4, 3),
            _ => (6, 4),
        };
        int across = Math.Clamp((int)Math.Round(Math.Sqrt(area / strata["plan_aspect"]) / bayY), 2, mostY);
        BaysY = key.System == StructuralSystem.Dual || Core ? 3 : across - (across % BaysInSpan);
        BaysX = Math.Clamp((int)Math.Round(area / (BaysY * bayX * bayY)), BaysY, mostX);
        Spandrels = framed && !Perimeter && strata.Has("share_spandrels");
        double height = Units.FromMetres(strata.Stepped("storey_height", 0.05)), weight = Units.FromKpa(strata["floor_weight"]);
        double groundFactor = strata[strata.Has("share_soft_storey") ? "soft_storey_factor" : "ground_storey_factor"];
        double offset = 0.5 + strata[framed && strata.Has("share_twisting") ? "twisting_mass_offset" : "mass_offset"];
        Storeys =
        [
            .. Enumerable.Range(1, key.Storeys).Select(storey => new Storey
            {
                HeightMm = storey == 1 ? Math.Round(height * groundFactor) : height,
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

    public int BaysX { get; }

    public int BaysY { get; }

    public bool Precast { get; }

    /// <summary>The bays along Y that the floor spans.</summary>
    public int BaysInSpan { get; }

    /// <summary>Any frames stand only round the edge. Otherwise every grid line is one.</summary>
    public bool Perimeter { get; }

    /// <summary>The walls stand round the middle of the plan.</summary>
    public bool Core { get; }

    /// <summary>The outer frames have deep beams, for which their columns were not designed.</summary>
    public bool Spandrels { get; }

    public double BayArea => bayX * bayY;

    /// <summary>The same both ways in a building with walls.</summary>
    public double Bay(Axis axis) => axis == Axis.X ? bayX : bayY;

    public int Bays(Axis axis) => axis == Axis.X ? BaysX : BaysY;

    public double Size(Axis axis) => Bays(axis) * Bay(axis);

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
