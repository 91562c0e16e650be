using SeismicWorker.Assessment.Results;
using static SeismicWorker.Assessment.Sensitivities.ModeKinds;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>About how far an input that was not given can move the scores of some kinds of mode, as factors on them.</summary>
/// <param name="Applies">Where it matters which default was taken, or for what.</param>
internal sealed record Lever(string Input, ModeKinds Modes, double Down, double Up, Func<DefaultUsed, bool>? Applies = null)
{
    /// <summary>The default may be what keeps those modes from being reached, so their lower bounds count too.</summary>
    public bool OnUnreached { get; init; }
}

/// <summary>
/// The factors take in about nine in ten of the moves that the sensitivity study finds in synthetic buildings, across <see cref="PlausibleRanges"/>.
/// Those of inputs that such buildings seldom lack are model-labelled judgements. They choose what is named beside a rating, and move no score.
/// </summary>
internal static class Levers
{
    public static ILookup<string, Lever> ByInput { get; } = Members().Concat(Floors()).Concat(Analyses()).ToLookup(lever => lever.Input);

    private static Lever[] Members() =>
    [
        new("base", Column | SlabColumn | Precast, 0.45, 1), new("base", Frame | Joint, 0.62, 1), new("base", Wall, 0.82, 1),
        new("fc_probable_mpa", Column | Joint | SlabColumn, 0.72, 1.25, OfSection), new("fc_probable_mpa", Wall, 0.65, 1.5, OfSection),
        new("fc_probable_mpa", Frame, 0.86, 1.14, OfSection), new("fc_probable_mpa", Precast, 0.94, 1.06, OfSection),
        new("fy_probable_mpa", Swaying | Diaphragm, 0.89, 1.15),
        new("fyt_probable_mpa", Column | Joint | Wall, 0.92, 1.08),
        new("cover_mm", Column | Joint | Frame, 0.95, 1.04),
        new("tie_legs", Column, 1, 2), new("tie_legs", Joint | Frame, 1, 1.2), new("tie_legs_across", Column, 0.95, 1.1),
        new("tie_hooks", Column | Joint, 0.6, 1, Is("135")), new("tie_hooks", Column, 1, 1.1, Is("90")),
        new("detailing", Frame | Joint, 0.8, 1, IsNot("none")), new("detailing", Wall, 1, 1.4, Is("none")),
        new("joint_hooks", Joint, 1, 2.4, Is("bent-away")), new("joint_hooks", Joint, 0.4, 1, Is("bent-in")) { OnUnreached = true },
        new("joint_ties", Joint, 0.35, 1.5, IsNot("none")) { OnUnreached = true }, new("joint_ties", Joint, 1, 1.1, Is("none")),
        new("joint_ties", Frame | Column, 0.6, 1, Is(Blanks.NotAssessed)), new("joint_tie_legs", Joint, 0.9, 1.6),
        new("lap_mm", Column | Wall, 0.76, 1, Is(Blanks.NotAssessed)), new("lap_mm", Frame, 0.9, 1, Is(Blanks.NotAssessed)),
        new("bottom_anchorage_mm", Swaying, 0.85, 1, Is(Blanks.NotAssessed)),
        new("lap_hooked", Column | Wall | Frame, 1, 1.3), new("bottom_anchorage_hooked", Joint | Frame, 1, 1.5),
        new("sleeves_verified", Column | Wall | Frame, 1, 1.5),
        new("tied_to_floor", Buckling, 1, 10, Is("no")), new("tied_to_floor", Frame | Column, 0.7, 1, Is("yes")),
        new("curtains", Swaying, 1, 1.6, Is("1")), new("curtains", Swaying, 0.75, 1, Is("2")), new("connection_anchored", Connection, 1, 10),
        new("end_length_mm", Wall | Frame, 0.93, 1.06), new("flange_bars", Swaying, 0.93, 1.07, OfSection),
        new("diagonal_centres_mm", Swaying, 0.88, 1.1), new("bars_continuous", Swaying, 1, 1.3),
        new(Blanks.GravityColumns, Swaying, 0.5, 1, Is(Blanks.NoneAtAll)),
        new("fault_distance_km", Swaying, 1, 1.17, used => used.Basis.StartsWith("Cautious", StringComparison.Ordinal)),
    ];

    private static Lever[] Floors() =>
    [
        new("seating_mm", Seat, 0.2, 3), new("bearing_length_mm", Seat, 0.4, 1), new("end_cover_mm", Seat, 0.4, 1.5),
        new("ledge_bar_depth_mm", Seat, 0.5, 2), new("haunched", Seat, 1, 3), new("encased", Unit, 0.5, 2), new("web_stirrups", Precast, 0.6, 1),
        new("unit_width_mm", Seat, 0.88, 1.15), new("web_width_mm", Seat, 0.88, 1.15), new("self_weight_kpa", Seat, 0.92, 1.08),
        new("superimposed_kpa", Precast, 0.92, 1.15), new("rib_system", Precast, 0.7, 1.4),
        new("starter_bars", Unit, 0.7, 2), new("starter_bars", Diaphragm, 1, 1.5), new("starter_length_mm", Unit, 0.8, 2),
        new("flange_hung", Seat | Unit, 0.2, 1) { OnUnreached = true },
        new("inspected_uncracked", Unit, 1, 1.5), new("flange_depth_mm", Unit, 0.8, 1.4), new("flange_bar_height_mm", Unit, 0.8, 1.3),
        new("topping_mm", SlabColumn, 0.6, 1.5), new("topping_mm", Diaphragm, 0.9, 1.1),
        new("fc_probable_mpa", SlabColumn, 0.5, 1.5, used => !OfSection(used)), new("bars_through_column", SlabColumn, 1, 1.9),
        new(Blanks.Openings, Diaphragm, 0.6, 1),
    ];

    private static Lever[] Analyses() =>
    [
        new("stiffness_ratio", Swaying, 0.8, 1.25), new("deflection_factor", Swaying, 0.85, 1), new("torsion_factor", Swaying, 0.9, 1),
        new("strength_kn", Swaying, 0.8, 1.1), new("base_strength_knm", Swaying, 0.8, 1.1),
    ];

    private static bool OfSection(DefaultUsed used) => used.Subject.StartsWith("Section", StringComparison.Ordinal);

    private static Func<DefaultUsed, bool> Is(string value) => used => used.Value == value;

    private static Func<DefaultUsed, bool> IsNot(string value) => used => used.Value != value;
}
