using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>A building's hollow-core floor with its gaps filled. Each default is recorded when a check first needs it.</summary>
internal sealed class FenwickFloor(Floor floor, Slab topping, int year, Spectrum spectrum, Notes notes)
{
    private const string Example = "As in the examples of Fenwick, Bull and Gardiner";

    /// <summary>The first year in which bars are taken to be Grade E.</summary>
    private const int GradeEYear = 2004;

    private readonly string subject = $"{FloorNames.Subject(floor)}, by Fenwick";

    public PrecastUnits Units { get; } = floor.Units!;

    public Axis Direction { get; } = floor.SpanDirection!.Value;

    public HollowCoreDetails Details { get; } = floor.Units!.HollowCore ?? new();

    public FenwickUnit Unit => field ??= ResolveUnit();

    public EndConnection End => field ??= ResolveEnd();

    public bool LinkSlab => Flag("link_slab", Units.LinkSlab);

    public bool BackFaceCracked => Flag("back_face_cracked", Details.BackFaceCracked);

    /// <summary>With no superimposed load unless it is stated, for where load helps.</summary>
    public double LeastLoadNPerMm => Unit.SelfWeightNPerMm + ((Units.SuperimposedMpa ?? 0) * FenwickUnit.WidthMm);

    public double LoadNPerMm => Unit.SelfWeightNPerMm + ((Units.SuperimposedMpa ?? HeavyLoad()) * FenwickUnit.WidthMm);

    /// <summary>The masonry face shell is not relied on.</summary>
    public Seat Seat => field ??= new(
        Units.SpanMm, Units.SeatingMm - (Units.Details?.FaceShellMm ?? 0), Flag("seating_measured", Units.SeatingMeasured),
        Flag("bearing_strip", Units.BearingStrip), LoadNPerMm, Unit.InSituFcMpa, Flag("cell_bars", Units.CellBars))
    {
        StatedSpallingMm = Units.SpallingMm,
        StatedBearingMm = Units.BearingLengthMm,
    };

    public NegativeZoneShear Shear => field ??= new(
        Unit, Details.WebWidthMm ?? Default("web_width_mm", Unit.UsualWebWidthMm, "The least that Fenwick, Bull and Gardiner give (A6.1)"),
        End.Starters.HeightMm, TopSteelAt(End.Starters.HeightMm), LoadNPerMm);

    public CutOffMoment Turned => field ??= CutOff(EndCondition.Rotation);

    public CutOffMoment Pulled => field ??= CutOff(EndCondition.Elongation);

    /// <summary>Fs / W. It scales with the return factor, as horizontal shaking does.</summary>
    public double Vertical(Shaking shaking, Trail? trail = null) =>
        Vertical(shaking, ductile: topping is { Mesh: null, Bars: not null } && year >= GradeEYear, trail);

    /// <summary>Section 6.7.1, step 3: shear takes nominal ductility, whatever steel the topping has.</summary>
    public double VerticalForShear(Shaking shaking, Trail? trail = null) => Vertical(shaking, ductile: false, trail);

    /// <summary>Tells a trail where the floor's own inputs came from.</summary>
    public void Cite(Trail trail) => trail.Cite(
        Term.Length("L", Units.SpanMm).From(Cell("span_m")), Term.Length("D", Units.DepthMm).From(Cell("unit_depth_mm")),
        Term.Length("t", Unit.ToppingMm).From(Given("topping_mm", floor.ToppingMm)),
        Term.Length("h", Unit.OverallDepthMm).Derived("unit_depth_mm + topping_mm"),
        new Term("w", LoadNPerMm, "kN/m").From(Given("superimposed_kpa", Units.SuperimposedMpa).And("with the unit and topping")),
        Term.Length("dp", Unit.StrandDiameterMm).From(Given("strand_diameter_mm", Details.StrandDiameterMm)),
        Term.Stress("f′c", Unit.UnitFcMpa).From(Given("unit_fc_mpa", Details.UnitFcMpa)),
        Term.Stress("f′c", Unit.InSituFcMpa).From(Given("in_situ_fc_mpa", Details.InSituFcMpa)),
        Term.Length("bw", Shear.WebWidthMm).From(Given("web_width_mm", Details.WebWidthMm)));

    public T Default<T>(string column, T value, string basis)
        where T : notnull => notes.Default(subject, column, value, basis);

    private double Vertical(Shaking shaking, bool ductile, Trail? trail)
    {
        double design = VerticalShaking.Coefficient(spectrum, ductile, VerticalShaking.ShortestPeriodS, trail);
        trail?.Add("Fenwick 3.5.3", "Vertical shaking at this share of the design earthquake", "r × the design value",
            Term.Number("Fs/W", shaking.Share * design), Term.Number("r", shaking.Share).Pushed("the share of the design earthquake at this point"));
        return shaking.Share * design;
    }

    private Citation Cell(string column) => Citation.Cell(floor.Source, "floors", column);

    private Citation Given(string column, double? value) => value is null ? Citation.Default(column, "see the Defaults sheet") : Cell(column);

    private bool Flag(string column, bool? given) => given ?? Default(column, false, "Not relied on unless stated");

    private double HeavyLoad()
    {
        const double Heavy = HollowCoreUnit.HeavySuperimposedMpa;
        Default("superimposed_kpa", Assessment.Units.ToKpa(Heavy), "A heavy load; none where it would relieve negative moment");
        return Heavy;
    }

    /// <summary>Short starters stop before the section, or too soon after it to be anchored, and leave the steel that they lap.</summary>
    private double TopSteelAt(double x) => Math.Max(
        End.Starters.AreaMm2 * End.Starters.DevelopedAt(x),
        FenwickUnit.WidthMm * ((topping.Mesh?.AreaMm2PerMm ?? 0) + (topping.Bars is { } bars ? Slab.AreaPerMm(bars) : 0)));

    private CutOffMoment CutOff(EndCondition condition) => new(Units.SpanMm, LeastLoadNPerMm, End, new(Unit, topping, year), condition);

    private FenwickUnit ResolveUnit()
    {
        if (Details.Strands is null)
        {
            Default("strands", "4 or 10", "Whichever is worse for the check");
        }

        return new(Units.DepthMm, topping.ThicknessMm, Units.SpanMm, Details.Strands)
        {
            StrandDiameterMm = Details.StrandDiameterMm ?? Default("strand_diameter_mm", FenwickUnit.UsualStrandMm, Example),
            UnitFcMpa = Details.UnitFcMpa ?? Default("unit_fc_mpa", FenwickUnit.UsualUnitFcMpa, Example),
            InSituFcMpa = Details.InSituFcMpa ?? (floor.FcProbableMpa is { } probable
                ? Default("in_situ_fc_mpa", probable / 1.5, "The topping's probable strength over 1.5 (C5.4.2.2)")
                : Default("in_situ_fc_mpa", FenwickUnit.UsualInSituFcMpa, Example)),
        };
    }

    private EndConnection ResolveEnd() => new(
        Unit,
        new(
            Units.Starters ?? Default("starter_bars", new SpacedBars(year < 2006 ? BarType.D : BarType.HD, 12, 300),
                "The heavier of the usual starters"),
            Units.StarterLengthMm ?? Default("starter_length_mm", year < 2006 ? 400.0 : 600.0, "The shortest usual in the era"),
            Units.StarterCoverMm ?? Default("starter_cover_mm", Unit.UsualStarterCoverMm, "Starters high in the topping")),
        year, Flag("cell_bars", Units.CellBars), Details.Hairpins,
        Details.Hairpins is null ? 0 : Details.HairpinLengthMm ?? Default("hairpin_length_mm", FenwickUnit.UsualHairpinLengthMm, Example));
}
