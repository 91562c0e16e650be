using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Sets up the checks of a floor of double tees, ribs or flat slabs (C5E.6 to C5E.8), for a building or a check table alike.</summary>
internal sealed class SolidFloor
{
    private readonly Floor floor;
    private readonly PrecastUnits units;
    private readonly UnitDetails details;
    private readonly string subject;
    private readonly UnitDefaults defaults;
    private readonly SettingValues settings;
    private readonly Notes notes;
    private readonly int? year;
    private readonly RibSystem? ribs;

    /// <summary>The depth of the precast flange that a double tee hangs from. Null if it does not.</summary>
    private readonly double? flangeMm;

    /// <param name="year">Null if it is not known, when no bars can be counted.</param>
    public SolidFloor(Floor floor, PrecastUnits units, int? year, SettingValues settings, Notes notes)
    {
        (this.floor, this.units, this.year, this.settings, this.notes) = (floor, units, year, settings, notes);
        details = units.Details ?? new();
        subject = FloorNames.Subject(floor);
        defaults = new(units, subject, floor.Source, notes);
        ribs = floor.Type == FloorType.Rib ? details.RibSystem ?? RibsOfTheEra() : null;
        flangeMm = IsTee && Stated("flange_hung", details.FlangeHung, false, "Double tees sit on their webs unless stated")
            ? details.FlangeDepthMm ?? notes.Default(subject, "flange_depth_mm", SolidUnits.TeeFlangeMm, "The usual precast flange")
            : null;
    }

    /// <summary>X of C5E.1.1.</summary>
    public double ReliabilityFactor =>
        IsTee || ribs == RibSystem.Clay ? 1.5 : ribs == RibSystem.Block ? settings[FloorSettings.BlockInfillFactor] : 1.25;

    /// <summary>C5E.6.1: stirrups in a double tee's webs prevent it.</summary>
    public bool MayFailInNegativeMoment => !IsTee || !Stated("web_stirrups", details.WebStirrups, true, "C5E.6.1 assumes them");

    public bool IsFlangeHung => flangeMm is not null;

    private bool IsTee => floor.Type == FloorType.DoubleTee;

    private bool Measured => defaults.Flag("seating_measured", units.SeatingMeasured);

    public static RibSystem RibsOf(int? year) => year < 1976 ? RibSystem.Clay : year < 1988 ? RibSystem.Block : RibSystem.Timber;

    /// <summary>Every check of a building's floor. Null after recording an error.</summary>
    public IFloorCheck[]? Checks(Slab topping, int designYear, double columnDepthMm)
    {
        if (Resolve(topping.ThicknessMm, columnDepthMm) is not var (unit, movement))
        {
            return null;
        }

        defaults.RecordLoads(unit);
        var flange = Flange(unit, movement, topping.Fc);
        var negative = MayFailInNegativeMoment ? Negative(unit, topping, defaults.Starters(topping.ThicknessMm, designYear), designYear) : null;
        NoteWhatIsLeftOut(unit, flange);
        return [.. new[] { Support(unit, movement), negative, Positive(unit), flange }.OfType<IFloorCheck>()];
    }

    /// <summary>Null after recording an error.</summary>
    public (SolidUnit Unit, SupportMovement Movement)? Resolve(double toppingMm, double columnDepthMm)
    {
        if (ribs == RibSystem.Clay && (details.HangerBars.Count > 0 || details.SharedRibs > 0))
        {
            notes.Doubt(floor.Source, "rib_system", "Clay ribs are not reliably tied to the slab, so hanger_bars and shared_ribs are not used.",
                "If the ribs are of concrete, give timber or block.");
        }

        var hangers = ribs is RibSystem.Timber or RibSystem.Block && details.HangerBars.Count > 0 && year is { } known
            ? TensionBars.Of(details.HangerBars, known)
            : null;
        if (new SolidUnits(units, subject, floor.Source, notes).Resolve(floor.Type, toppingMm, ribs, hangers) is not { } unit || !FlangeFits())
        {
            return null;
        }

        var movement = defaults.Movement((flangeMm ?? unit.DepthMm) + toppingMm, toppingMm, columnDepthMm);
        return HollowCoreProblems.Fits(unit, movement, floor.Source, notes) ? (unit, movement) : null;
    }

    public IFloorCheck Support(SolidUnit unit, SupportMovement movement)
    {
        var (unitArmoured, ledgeArmoured) = defaults.Armouring();
        var spalling = units.SpallingMm is { } given ? Spalling.Constant(given)
            : IsTee ? Spalling.ForDoubleTee(unitArmoured ? 0 : EndSpalling(), ledgeArmoured ? 0 : LedgeSpalling(), settings)
            : Spalling.ForRibOrSlab(unitArmoured, ledgeArmoured, ribs is not null && defaults.Flag("haunched", details.Haunched), settings);
        return Shared(unit, new LossOfSupport(unit, units.SeatingMm, Measured, spalling, units.BearingLengthMm, movement, details.FaceShellMm ?? 0));
    }

    public IFloorCheck Positive(SolidUnit unit) => Shared(unit, new TrappedEnd(unit, floor.Type switch
    {
        FloorType.DoubleTee => IsFlangeHung || !Stated("encased", details.Encased, false, "Double tees' webs are free unless stated")
            ? "the webs are not cast into the support"
            : null,
        FloorType.Rib => defaults.Flag("bearing_strip", units.BearingStrip) && !Stated("encased", details.Encased, true, "Ribs are usually cast in")
            ? "the rib sits on a low-friction bearing strip, and is not cast into the support"
            : null,
        _ => defaults.Flag("bearing_strip", units.BearingStrip) ? "the unit sits on a low-friction bearing strip" : null,
    }));

    public IFloorCheck Negative(SolidUnit unit, Slab topping, Starters starters, int designYear) =>
        Shared(unit, new NegativeMoment(unit, topping, starters, designYear, defaults.Flag("inspected_uncracked", units.InspectedUncracked)));

    /// <summary>Null unless the unit hangs from a flange that is described.</summary>
    public IFloorCheck? Flange(SolidUnit unit, SupportMovement movement, double toppingMpa)
    {
        if (flangeMm is not { } depth || year is not { } known || details is not { FlangeLengthMm: { } length, FlangeBars.Count: > 0 })
        {
            return null;
        }

        // A given total does not say how much is the ledge's, so all of it is taken to be.
        var spalling = units.SpallingMm is { } given
            ? Spalling.Constant(given)
            : Spalling.ForDoubleTee(0, defaults.Armouring().Ledge ? 0 : LedgeSpalling(), settings);
        var seating = new Seating(units.SeatingMm, Measured ? 0 : unit.Rules.ToleranceMm, spalling, 0, movement)
        {
            Clause = FlangeFailure.Clause,
            Shrinks = false,
            FaceShellMm = details.FaceShellMm ?? 0,
        };
        var flange = new HungFlange(depth, length, TensionBars.Of(details.FlangeBars, known), FlangeBarHeight());
        return new FlangeFailure(unit, flange, toppingMpa, settings[FloorSettings.FlangeFriction], seating);
    }

    private bool FlangeFits()
    {
        if (flangeMm >= units.DepthMm)
        {
            notes.Error(floor.Source, "flange_depth_mm", "The flange is as deep as the unit.", "Give the depth of the part that sits on the ledge.");
            return false;
        }

        if (IsFlangeHung && units.SeatingMm > details.FlangeLengthMm)
        {
            notes.Error(floor.Source, "seating_mm", "The seating is longer than the flange that sits on it.", "Give the length of flange that is on the ledge.");
            return false;
        }

        if (IsFlangeHung && details.FlangeBars.Count > 0 && FlangeBarHeight() >= flangeMm)
        {
            notes.Error(floor.Source, "flange_bar_height_mm", "The bars lie above the precast flange.", "Give their height above its underside.");
            return false;
        }

        return true;
    }

    private void NoteWhatIsLeftOut(SolidUnit unit, IFloorCheck? flange)
    {
        if (IsFlangeHung && flange is null)
        {
            notes.LeaveOut("flange failure of double tees (no flange_bars or flange_length_mm given)");
            notes.Warn(floor.Source, details.FlangeBars.Count == 0 ? "flange_bars" : "flange_length_mm",
                "Flange failure is not assessed, and it may govern the rating.",
                "Give flange_bars and flange_length_mm, or assess the flange by strut and tie (C5E.6.3) and enter your own score.");
        }

        (bool Applies, string Subject)[] gaps =
        [
            (IsFlangeHung, "hanger steel of flange-hung double tees"),
            (ribs is RibSystem.Block or RibSystem.Clay, "falling infill blocks"),
            (ribs is RibSystem.Clay, "bond of the wires in clay ribs"),
            (unit.HangsOnBars(), "strain in the hanger bars of ribs"),
        ];
        foreach (var gap in gaps.Where(gap => gap.Applies))
        {
            notes.LeaveOut(gap.Subject);
        }
    }

    private IFloorCheck Shared(SolidUnit unit, IFloorCheck check) =>
        ribs is RibSystem.Timber or RibSystem.Block && details.SharedRibs is > 0 and int count ? new LoadSharing(check, count, unit.WidthMm) : check;

    /// <summary>C5E.6.2.3: the crack at the first bar slopes down, and takes 10 mm more than the cover.</summary>
    private double EndSpalling() => 10 + (details.EndCoverMm ?? notes.Default(subject, "end_cover_mm", 25.0, "The typical case of C5E.6.2.3"));

    private double LedgeSpalling() => details.LedgeBarDepthMm
        ?? notes.Default(subject, "ledge_bar_depth_mm", settings[FloorSettings.TeeLedgeSpalling],
            $"The setting {FloorSettings.TeeLedgeSpalling.Name}");

    private double FlangeBarHeight() => details.FlangeBarHeightMm ?? notes.Default(subject, "flange_bar_height_mm", 20.0, "Bars low in the flange");

    private RibSystem RibsOfTheEra()
    {
        var system = RibsOf(year);
        string name = system switch { RibSystem.Clay => "clay", RibSystem.Block => "block", _ => "timber" };
        notes.Default(subject, "rib_system", name, "The system of the era (C5E.7.1)");
        return system;
    }

    private bool Stated(string column, bool? given, bool usual, string basis) => given ?? notes.Default(subject, column, usual, basis);
}
