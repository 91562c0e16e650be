using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Tells a trail where the inputs of a precast floor came from.</summary>
internal sealed class FloorWorking(Floor floor, int year, SettingValues settings)
{
    private readonly PrecastUnits units = floor.Units!;
    private readonly UnitDetails details = floor.Units!.Details ?? new();

    private bool IsHollowCore => floor.Type == FloorType.HollowCore;

    private bool IsTee => floor.Type == FloorType.DoubleTee;

    /// <summary>Records a limit, from the floor's cells to the drift that is compared with the demand.</summary>
    /// <param name="explainHinges">Records the structure beside the unit, for the modes that depend on it.</param>
    public void Limit(PrecastFloor precast, UnitSituation situation, FloorLimit limit, Action explainHinges, Trail trail)
    {
        Cite(trail);
        if (limit.Mode is not (FailureModes.PositiveMoment or FailureModes.NegativeMoment))
        {
            LedgeHeight(trail);
            explainHinges();
        }

        precast.Limit(limit.Mode, situation, trail);
        var (capacity, factor) = (limit.Drift!.Value, precast.ReliabilityFactor);
        trail.Add("C5E.1.1, Eq. C5E.0", "Drift limit for comparison with the ULS demand", "θSC / X", Term.Percent("limit", capacity / factor),
            trail.Known(Term.Percent("θSC", capacity), limit.Note), Term.Number("X", factor).From(ReliabilityFactor(factor)));
    }

    public Citation ReliabilityFactor(double factor) =>
        floor.Type == FloorType.Rib && (details.RibSystem ?? SolidFloor.RibsOf(year)) == RibSystem.Block
            ? settings.Cite(FloorSettings.BlockInfillFactor)
            : Citation.Standard(Invariant($"C5E.1.1 gives {factor} for this type of floor"));

    public void Cite(Trail trail)
    {
        var trial = Citation.Derived("θSC, found by trial");
        (string Symbol, Citation From)[] symbols =
        [
            ("L", Cell("span_m")), ("Lledge", Cell("seating_mm")), ("Lshell", Cell("face_shell_mm")), ("Lf", Cell("flange_length_mm")),
            ("nslab", Cell("shared_ribs")), ("μ", settings.Cite(FloorSettings.FlangeFriction)), ("δ", trial), ("θ", trial), ("θm", trial),
            ("Ltol", units.SeatingMeasured == true ? Cell("seating_measured") : Citation.Standard("the construction tolerance of this clause")),
            ("s", Given(units.LedgeOffsetMm, "ledge_offset_mm", "half the depth of the deepest column or wall")),
            ("d′", Given(units.StarterCoverMm, "starter_cover_mm", "30 mm, or half the topping if that is less")),
            ("f′c", floor.FcProbableMpa is null ? Citation.Era("Table C5.3", year) : Cell("fc_probable_mpa")),
            ("fy", Citation.Era("Table C5.4", year)), ("φo", Citation.Era("Table C5.4", year)),
            ("fypm", Citation.Standard("Table C5.4 for the topping's mesh")),
            ("wsup", Given(units.SuperimposedMpa, "superimposed_kpa", "2.5 kPa").And("× the unit's width")), ("wself", SelfWeight()),
            ("b", IsHollowCore ? Citation.Derived("the width of webs that bears, for a unit of this depth")
                : floor.Type == FloorType.FlatSlab ? Citation.Derived("a strip of the slab")
                : Given(details.WebWidthMm, "web_width_mm", "a usual narrow size").And("× the number of webs")),
            .. Spalling(),
        ];
        Array.ForEach(symbols, each => trail.Cite(each.Symbol, each.From));
        trail.Cite(Term.Length("Lseat", units.SeatingMm).From(Cell("seating_mm")));
        if (units.BearingLengthMm is { } bearing)
        {
            trail.Cite(Term.Length("Lb", bearing).From(Cell("bearing_length_mm")));
        }
    }

    public void LedgeHeight(Trail trail)
    {
        double topping = Slab.Resolve(floor, year, new())!.ThicknessMm;
        var depth = IsTee && details.FlangeHung == true
            ? Term.Length("hunit", details.FlangeDepthMm ?? SolidUnits.TeeFlangeMm).From(
                Given(details.FlangeDepthMm, "flange_depth_mm", "the usual flange"))
            : Term.Length("hunit", units.DepthMm).From(Cell("unit_depth_mm"));
        trail.Add("C5E.3.1.2", "Height from the ledge to the top of the floor", "hunit + ttop", Term.Length("hL", depth.Value + topping), depth,
            Term.Length("ttop", topping).From(Given(floor.ToppingMm, "topping_mm", "the usual least topping")));
    }

    private Citation SelfWeight() => IsHollowCore
        ? Citation.Derived(HollowCoreSection.Find(units.DepthMm) is { } section
            ? Invariant($"24 kN/m³ × (the standard unit's {section.AreaMm2:0} mm² + 1200 mm × the topping)")
            : "24 kN/m³ × 1200 mm × (0.6 × the unit's depth + the topping)")
        : Given(details.SelfWeightMpa, "self_weight_kpa", "from the sizes of the unit and topping").And("× the unit's width");

    private (string, Citation)[] Spalling()
    {
        bool unitArmoured = (details.UnitArmoured ?? units.Armoured) == true, ledgeArmoured = (details.LedgeArmoured ?? units.Armoured) == true;
        var constant = ("Lsp", units.SpallingMm is not null ? Cell("spalling_mm")
            : Cell(details.LedgeArmoured is null ? "armoured" : "ledge_armoured"));
        if (IsTee)
        {
            const string End = "plus 10 mm and end_cover_mm where the unit's own end can spall";
            var greatest = ledgeArmoured ? Given(details.EndCoverMm, "end_cover_mm", "25 mm").And("plus 10 mm")
                : (details.LedgeBarDepthMm is null ? settings.Cite(FloorSettings.TeeLedgeSpalling) : Cell("ledge_bar_depth_mm")).And(End);
            return
            [
                constant, ("Lsp,0", settings.Cite(FloorSettings.TeeInitialSpalling).And("× Lsp,max")), ("Lsp,max", greatest),
                ("δsp", settings.Cite(FloorSettings.TeeFullSpallingDrift)),
            ];
        }

        var (initial, full) = (settings.Cite(SettingCatalogue.InitialSpalling), Citation.Standard("C5E.5.2.2"));
        if (!IsHollowCore && unitArmoured != ledgeArmoured)
        {
            (initial, full) = (initial.And($"× {FloorSettings.OneSideArmoured.Name}"), settings.Cite(FloorSettings.OneSideArmoured).And("× 35 mm"));
        }

        if (floor.Type == FloorType.Rib && details.Haunched == true)
        {
            (initial, full) = (initial.And("halved for haunches"), full.And("halved for haunches"));
        }

        return [constant, ("Lsp,0", initial), ("Lsp,max", full), ("δsp", settings.Cite(SettingCatalogue.FullSpallingDrift))];
    }

    private Citation Cell(string column) => Citation.Cell(floor.Source, "floors", column);

    private Citation Given(double? value, string column, string otherwise) => value is null ? Citation.Default(column, otherwise) : Cell(column);
}
