using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using static SeismicWorker.Assessment.Sensitivities.RangeKinds;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>
/// What each input that was not given might prove to be, and how to find out. Every range is a model-labelled judgement.
/// Two floors can note their defaults under one subject, so a change to a floor keeps any value that was stated.
/// </summary>
internal static class PlausibleRanges
{
    private const double SeatingShortfallMm = 30;
    private const int FirstYearOfSaferSeats = 2004;
    private const string SaferSeats = "Taken as absent before about 2004, when hollow-core detailing changed.";
    private const string FenwickOnly = "Only Fenwick's procedures use it.";
    private const string ShopDrawings = "Finding the units' shop drawings";
    private const string ShortLaps = "20 bar diameters, or 40 for plain bars";

    public static IReadOnlyList<InputRange> Varied { get; } =
        [.. Seats(), .. Toppings(), .. PrecastSections(), .. Members(), .. Walls(), .. Structure()];

    /// <summary>Defaults that are reported with their reason, and no range.</summary>
    public static IReadOnlyList<(string[] Names, string Reason)> NotVaried { get; } =
    [
        (["z"], "NZS 1170.5 lists it for the place. Its one doubt is the setting least_z."),
        (["x_min_m", "x_max_m", "y_min_m", "y_max_m"], "Only the plan can say how far a floor overhangs its columns."),
        (["mass_x_m", "mass_y_m"], "The pushes already move the mass each way by the accidental eccentricity."),
        (["tributary_area_m2", "load_kn_per_m"], "It follows from the plan and the weights that were given."),
        (["clear_height_m"], "It follows from the storey height. Give it wherever a spandrel or infill shortens a column."),
        (["torsion", "twist_ratio"], "It follows from the supports that were given. State it for units on a cantilever."),
        (["flange_hung"], "A flange-hung tee cannot be scored without its flange's length and bars. Look at the supports."),
        (["ledge_untied"], "Fenwick gives no limit for an untied ledge, so there is no score to compare."),
        (["ssw"], "Whether a diaphragm is a severe structural weakness is for the engineer to judge."),
        (["strength_kn", "base_strength_knm"], "Only a calculation from the drawings can say how strong the frames or walls are."),
        (["elastic_base_shear_kn"], "It follows from the site, the period and the weights that were given."),
        (["torsion_factor"], "Only the analysis can give it. With a given strength, more twist lowers the score."),
        (["flange_ends", "flange_one_sided"], "It is the wall's shape, which only the plan can give."),
    ];

    private static InputRange[] Seats() =>
    [
        new InputRange<PrecastUnits>(Records.Precast, "seating_mm", "Measuring the seating",
            "Appendix C5E allows 15 or 20 mm for construction tolerance, and a unit may be seated worse than that.",
            Measured(SeatingShortfallMm), Measured(0))
        {
            Subject = "All precast floors whose seating was not measured",
            NotedAs = "seating_measured",
            InDoubt = (units, _) => units.SeatingMeasured == true ? null : $"{Text(units.SeatingMm)} as drawn",
        },
        Records.Precast.OneOf("bearing_strip", [true], (u, v) => u with { BearingStrip = u.BearingStrip ?? v },
            "Looking for bearing strips", "Taken as absent before 1995.", from: 1995),
        Records.Precast.OneOf("armoured", [true], (u, v) => u with { Armoured = u.Armoured ?? v },
            "Looking for armouring at the supports", "Taken as absent from older floors.", FirstYearOfSaferSeats),
        Records.Precast.OneOf("cell_bars", [true], (u, v) => u with { CellBars = u.CellBars ?? v },
            "Scanning for bars in filled cells", SaferSeats, FirstYearOfSaferSeats),
        Records.Precast.OneOf("link_slab", [true], (u, v) => u with { LinkSlab = u.LinkSlab ?? v },
            "Looking for a link slab", SaferSeats, FirstYearOfSaferSeats),
        Records.Precast.Times("ledge_offset_mm", [0.5, 1.5], (u, v) => u with { LedgeOffsetMm = u.LedgeOffsetMm ?? v },
            "Measuring from the column centreline to the ledge", "The support beam may be narrower than the column, or carry a corbel."),
        Records.Precast.Times("bearing_length_mm", [2], (u, v) => u with { BearingLengthMm = u.BearingLengthMm ?? v },
            "Checking the bearing of the units", "The default is the least that the reaction needs on an even ledge."),
        Records.Precast.OneOf("superimposed_kpa", [1, 3.5], (u, v) => u with { SuperimposedMpa = u.SuperimposedMpa ?? Units.FromKpa(v) },
            "Surveying the floor loads", "From a bare office to heavy finishes or storage."),
        Records.Solid.OneOf("end_cover_mm", [15.0, 40], (d, v) => d with { EndCoverMm = d.EndCoverMm ?? v },
            "Scanning the ends of the units", "The usual covers in precast work."),
        Records.Solid.OneOf("ledge_bar_depth_mm", [35.0, 60], (d, v) => d with { LedgeBarDepthMm = d.LedgeBarDepthMm ?? v },
            "Scanning the ledge for its bar", "The range of the setting tee_ledge_spalling_mm."),
        Records.Solid.OneOf("encased", [false, true], (d, v) => d with { Encased = d.Encased ?? v },
            "Looking at whether the ends are cast in", "Both were built."),
        Records.Solid.OneOf("haunched", [true], (d, v) => d with { Haunched = d.Haunched ?? v },
            "Looking for haunched infill", "Both were built."),
    ];

    private static InputRange[] Toppings() =>
    [
        Records.Starters.OneOf("starter_bars", [new SpacedBars(BarType.D, 12, 600), new(BarType.HD, 12, 300)],
            (u, v) => u with { Starters = u.Starters ?? v }, "Scanning the starter bars", "The lightest and strongest of the usual starters."),
        Records.Starters.Times("starter_length_mm", [0.75, 2], (u, v) => u with { StarterLengthMm = u.StarterLengthMm ?? v },
            "Scanning for the ends of the starter bars", "The default is near the short end of what was built."),
        Records.Precast.Times("starter_cover_mm", [0.7, 1.5], (u, v) => u with { StarterCoverMm = u.StarterCoverMm ?? v },
            "Scanning the depth of the starter bars", "Starters lie anywhere from high in the topping to just above the units."),
        Records.Precast.OneOf("continuity_bars", [true], (u, v) => u with { ContinuityBars = u.ContinuityBars ?? v },
            "Scanning the topping over the interior supports", "Both were built."),
        Records.Precast.OneOf("inspected_uncracked", [true], (u, v) => u with { InspectedUncracked = u.InspectedUncracked ?? v },
            "Inspecting for cracks at the ends of the starters", "An inspection may find none."),
        Records.Floors.Times("topping_mm", [0.8, 1.2], (f, v) => f with { ToppingMm = f.ToppingMm ?? v },
            "Drilling to measure the topping or slab", "The usual thicknesses. The storey's weight is kept as given."),
        Records.Floors.Times("fc_probable_mpa", [0.7, 1.3], (f, v) => f with { FcProbableMpa = f.FcProbableMpa ?? v },
            "Testing cores from the floors", "As for the members' concrete."),
        Records.Floors.ByRule<Floor, string>("mesh",
            [("668 for 665", gap => gap.Used[0] == "665" ? "668" : null),
                ("663 for 665, SE82 for SE62", gap => gap.Used[0] switch { "665" => "663", "SE62" => "SE82", _ => null })],
            (f, v) => f with { Mesh = f.Mesh ?? v }, "Exposing the mesh", "Sizes near the usual one. A slab with bars is taken to have no mesh.")
            .AlsoConfirmed(gap => gap.Record with { Mesh = gap.Used[0] }),
        Records.Floors.ByRule<Floor, SpacedBars>("slab_bars",
            [("10 mm at 400", gap => SlabBars(gap, 10, 400)), ("12 mm at 200", gap => SlabBars(gap, 12, 200))],
            (f, v) => f with { SlabBars = f.SlabBars ?? v }, "Scanning the slab bars", "From shrinkage steel to a well reinforced slab.")
            .AlsoConfirmed(gap => gap.Record with { SlabBars = SlabBars(gap, 10, 250) }),
        Records.Floors.OneOf("bars_through_column", [new BarGroup(2, BarType.D, 16)],
            (f, v) => f.BarsThroughColumn.Count > 0 ? f : f with { BarsThroughColumn = [v] },
            "Scanning for bottom bars through the columns", "Two bars of a usual size."),
    ];

    private static InputRange[] PrecastSections() =>
    [
        Records.Solid.Times("unit_width_mm", [0.75, 1.25], (d, v) => d with { UnitWidthMm = d.UnitWidthMm ?? v },
            "Measuring the width or spacing of the units", "Sizes differed between makers."),
        Records.Solid.Times("web_width_mm", [0.8, 1.5], (d, v) => d with { WebWidthMm = d.WebWidthMm ?? v },
            "Measuring the webs or ribs", "The default is near the narrow end."),
        Records.Solid.Times("self_weight_kpa", [0.8, 1.2], (d, v) => d with { SelfWeightMpa = d.SelfWeightMpa ?? Units.FromKpa(v) },
            ShopDrawings, "The default is from a simplified shape."),
        Records.Solid.OneOf("web_stirrups", [false], (d, v) => d with { WebStirrups = d.WebStirrups ?? v },
            "Scanning the webs for stirrups", "C5E.6.1 assumes them, and they may be absent."),
        Records.Solid.Times("flange_depth_mm", [0.8, 1.5], (d, v) => d with { FlangeDepthMm = d.FlangeDepthMm ?? v },
            "Measuring the flange", "Some flanges were thickened at the support."),
        Records.Solid.Times("flange_bar_height_mm", [0.75, 1.5], (d, v) => d with { FlangeBarHeightMm = d.FlangeBarHeightMm ?? v },
            "Scanning the flange bars", "From low in the flange to about its middle."),
        Records.Solid.OneOf("rib_system", Enum.GetValues<RibSystem>(), (d, v) => d with { RibSystem = d.RibSystem ?? v },
            "Looking at the ribs and infill", "The eras overlap."),
        Records.HollowCore.OneOf("strands", [4, 10], (d, v) => d with { Strands = d.Strands ?? v },
            ShopDrawings, $"The usual fewest and most. {FenwickOnly}"),
        Records.HollowCore.OneOf("strand_diameter_mm", [9.6], (d, v) => d with { StrandDiameterMm = d.StrandDiameterMm ?? v },
            ShopDrawings, $"A smaller strand. {FenwickOnly}"),
        Records.HollowCore.Times("unit_fc_mpa", [0.9, 1.2], (d, v) => d with { UnitFcMpa = d.UnitFcMpa ?? v },
            ShopDrawings, $"Factory concrete varies little. {FenwickOnly}"),
        Records.HollowCore.Times("in_situ_fc_mpa", [0.8, 1.4], (d, v) => d with { InSituFcMpa = d.InSituFcMpa ?? v },
            "Finding the concrete specification", $"The usual grades. {FenwickOnly}"),
        Records.HollowCore.Times("web_width_mm", [1.4], (d, v) => d with { WebWidthMm = d.WebWidthMm ?? v },
            ShopDrawings, $"The default is the least. {FenwickOnly}"),
        Records.HollowCore.Times("hairpin_length_mm", [0.75, 2], (d, v) => d with { HairpinLengthMm = d.HairpinLengthMm ?? v },
            "Scanning the filled cells", $"As for starters. {FenwickOnly}"),
        Records.HollowCore.OneOf("back_face_cracked", [true], (d, v) => d with { BackFaceCracked = d.BackFaceCracked ?? v },
            "Inspecting for cracks behind the units", $"Shrinkage may have opened them. {FenwickOnly}"),
    ];

    private static InputRange[] Members() =>
    [
        Records.Sections.Times("fc_probable_mpa", [0.7, 1.3], (s, v) => s with { FcProbableMpa = v },
            "Testing concrete cores", "From about the specified strength to about twice it."),
        Records.Sections.Times("fy_probable_mpa", [0.9, 1.15], (s, v) => s with { FyProbableMpa = v },
            "Testing samples of the main bars", "The scatter within one grade.") with { NeedsOneDefault = true },
        Records.Sections.Times("fyt_probable_mpa", [0.9, 1.15], (s, v) => s with { FytProbableMpa = v },
            "Testing samples of the ties", "The scatter within one grade.") with { NeedsOneDefault = true },
        Records.Sections.Times("cover_mm", [0.7, 1.4], (s, v) => s with { CoverMm = v },
            "Measuring the cover", "About 25 to 50 mm in beams and columns."),
        Records.Sections.OneOf("tie_legs", [3.0], (s, v) => s with { TieLegs = v }, "Counting the tie legs", "There may be a cross-tie."),
        Records.Sections.OneOf("tie_legs_across", [2.0, 3], (s, v) => s with { TieLegsAcross = v },
            "Counting the tie legs across the columns", "One closed tie, with or without a cross-tie."),
        Records.Sections.OneOf("tie_hooks", [90, 135], (s, v) => s with { TieHookDegrees = v }, "Exposing the tie hooks", "Both were built."),
        Records.Sections.ByRule<Section, Detailing?>("detailing",
            [("none", _ => Detailing.None), ("ductile, from 1982, for walls with boundary ties and beams with diagonals", DuctileIfDetailed)],
            (s, v) => s with { Detailing = v }, "Checking the detailing against NZS 3101:2006",
            "A frame beam's default is already the most that its era and steel allow."),
        Records.Columns.ByRule<Section, double?>("lap_mm", [(ShortLaps, gap => ShortLap(gap.Record))], (s, v) => s with { LapMm = v },
            "Finding the column laps", "A short lap of the era, at the foot of each column.").WhereLeftOut("column laps", s => s.LapMm is null),
        Records.FrameBeams.ByRule<Section, double?>("bottom_anchorage_mm",
            [("12 bar diameters", gap => 12 * gap.Record.BottomBars.Max(bars => bars.DiameterMm))], (s, v) => s with { BottomAnchorageMm = v },
            "Finding the anchorage of the beams' bottom bars", "Bars that gravity does not stress often stop inside the column.")
            .WhereLeftOut("beam laps and anchorage", s => s is { LapMm: null, BottomAnchorageMm: null }),
        Records.Sections.OneOf("lap_hooked", [true], (s, v) => s with { LapHooked = v },
            "Exposing the ends of the laps", "Plain bars often end in hooks."),
        Records.Sections.OneOf("bottom_anchorage_hooked", [true], (s, v) => s with { BottomAnchorageHooked = v },
            "Exposing the ends of the beams' bottom bars", "Both were built."),
        Records.Sections.OneOf("sleeves_verified", [true], (s, v) => s with { SleevesVerified = v },
            "Investigating the grout sleeves", "They may be found sound."),
        Records.Sections.OneOf("joint_hooks", [JointHooks.BentAway, JointHooks.BentIn], (s, v) => s with { JointHooks = v },
            "Finding how the beam bars end in the outer joints", "Both were built."),
        Records.Sections.ByRule<Section, SpacedBars>("joint_ties",
            [("the column's ties", gap => gap.Record.Ties),
                ("those at twice the spacing, from 1983",
                    gap => gap.Year < 1983 ? null : gap.Record.Ties with { SpacingMm = 2 * gap.Record.Ties.SpacingMm })],
            (s, v) => s with { JointTies = v }, "Scanning the joints for ties",
            "Before 1983 they sometimes ran on, and from then may be fewer than required. They count only with 135° hooks."),
        Records.Columns.ByRule<Section, SpacedBars>("joint_ties",
            [("the column's ties", gap => gap.Record.Ties),
                ("those at twice the spacing", gap => gap.Record.Ties with { SpacingMm = 2 * gap.Record.Ties.SpacingMm })],
            (s, v) => s with { JointTies = v }, "Finding the joint ties", "From 1982 joints have ties, though perhaps fewer than the column.")
            .WhereLeftOut("beam-column joints", s => s is { JointTies: null, JointTieLegs: null }),
        Records.Sections.OneOf("joint_tie_legs", [2.0, 4], (s, v) => s with { JointTieLegs = v },
            "Counting the legs of the joint ties", "One or two closed ties."),
    ];

    private static InputRange[] Walls() =>
    [
        Records.Walls.OneOf("curtains", [1, 2], (w, v) => w with { Curtains = v },
            "Scanning both faces of the walls", "Both were built. The bars of each curtain are kept as given."),
        Records.Walls.Times("end_length_mm", [0.7, 1.3], (w, v) => w with { EndLengthMm = v },
            "Scanning the ends of the walls", "End bars lie at about 100 to 200 mm."),
        Records.Walls.ByRule<WallDetails, SpacedBars>("flange_bars",
            [("the web's at twice the spacing", gap => WebBars(gap, 2)), ("at half the spacing", gap => WebBars(gap, 0.5))],
            (w, v) => w with { FlangeBars = v }, "Scanning the wall flanges", "Half to twice the web's steel. A boundary column has only end bars."),
        Records.Walls.OneOf("connection_anchored", [true], (w, v) => w with { ConnectionAnchored = v },
            "Finding how the panels' starters are anchored", "They may meet C5.5.3.3.3.4."),
        Records.WallSections.ByRule<Section, double?>("lap_mm", [(ShortLaps, gap => ShortLap(gap.Record))], (s, v) => s with { LapMm = v },
            "Finding the wall laps", "A short lap of the era, at the foot of each wall.").WhereLeftOut("wall laps", s => s.LapMm is null),
        Records.Sections.Times("diagonal_centres_mm", [0.85, 1.1], (s, v) => s with { DiagonalCentresMm = v },
            "Finding the slope of the coupling beams' diagonals", "About 0.6 to 0.8 of the depth."),
        Records.Sections.OneOf("bars_continuous", [true], (s, v) => s with { BarsContinuous = v },
            "Finding whether the coupling beams' bars run into the walls", "Both were built."),
    ];

    private static InputRange[] Structure() =>
    [
        Records.Analyses.Times("stiffness_ratio", [0.8, 1.25], (a, v) => a with { StiffnessRatio = v },
            "Finding the section properties in the original calculations", "Designers differed in what they allowed for cracking."),
        Records.Analyses.OneOf("deflection_factor", [1.0], (a, v) => a with { DeflectionFactor = v },
            "Checking for a soft or weak storey", "A building with one earns no reduction."),
        Records.Frames.OneOf("base", ["pinned"], (line, _) => line with { PinnedBase = true },
            "Finding how the columns are founded", "A small pad with no ground beam gives little fixity."),
        Records.EdgeFrames.OneOf("tied_to_floor", [true], TieColumns, "Scanning for ties from the edge columns into the floor",
            "They are taken as present from 1995, and some older floors have them."),
        Records.Sites.ByRule<Site, double?>("fault_distance_km", [("20, where 0 was taken", gap => gap.Used[0] == "0" ? 20 : null)],
            (site, v) => site with { FaultDistanceKm = v }, "Finding the distance to the nearest major fault",
            "A distance that NZS 1170.5 lists for the place is taken as certain."),
    ];

    private static Trial<PrecastUnits> Measured(double shortfall) => new(
        shortfall == 0 ? "measured as drawn" : $"measured {Text(shortfall)} mm short", gap =>
        {
            double length = Math.Max(gap.Record.SeatingMm - shortfall, 1);
            return (gap.Record with { SeatingMm = length, SeatingMeasured = true }, $"{Text(length)} measured");
        });

    private static double ShortLap(Section section) => (section.Wall is { } wall
        ? wall.EndBars.Append(new(1, wall.VerticalBars.Type, wall.VerticalBars.DiameterMm))
        : section.TopBars.Concat(section.BottomBars).Concat(section.SideBars).Concat(section.RingBars))
        .Max(bars => Math.Max(Development.ShortestLap(bars.DiameterMm), (Steel.IsPlain(bars.Type) ? 40 : 20) * bars.DiameterMm));

    private static Detailing? DuctileIfDetailed(Gap<Section> gap) =>
        gap.Year >= SectionResolver.FirstYearOfNzs3101 && (gap.Record.Wall?.BoundaryTies is not null || gap.Record.DiagonalBars.Count > 0)
            ? Detailing.Ductile
            : null;

    /// <summary>A slab's assumed steel does not score its diaphragm, so finding just that steel can move the score too.</summary>
    private static InputRange<Floor> AlsoConfirmed(this InputRange<Floor> range, Func<Gap<Floor>, Floor> typed) =>
        new(range.Records, range.Name, range.Action, range.Basis,
        [
            .. range.Trials,
            new("as assumed, but confirmed", gap => gap.Record is { Mesh: null, SlabBars: null } ? (typed(gap), $"{gap.Used[0]}, confirmed") : null),
        ]);

    private static SpacedBars SlabBars(Gap<Floor> gap, double diameter, double spacing) =>
        new(gap.Used[0].StartsWith('R') ? BarType.R : BarType.D, diameter, spacing);

    private static SpacedBars? WebBars(Gap<WallDetails> gap, double spacingFactor) =>
        gap.Used[0] == "none" ? null : gap.Record.VerticalBars with { SpacingMm = spacingFactor * gap.Record.VerticalBars.SpacingMm };

    private static Line TieColumns(Line line, bool tied) => line with
    {
        Members = [.. line.Members.Select(group => group.Role == MemberRole.Column ? group with { TiedToFloor = group.TiedToFloor ?? tied } : group)],
    };
}
