namespace SeismicWorker.Assessment.Options;

internal static class FloorSettings
{
    public static SettingDefinition TeeInitialSpalling { get; } = new(
        "tee_spalling_initial_share", "Share of a double tee's greatest spalling that has occurred at no drift (Figure C5E.26).",
        0, 0, 1, "Our estimate of the figure's ramp.");

    public static SettingDefinition TeeFullSpallingDrift { get; } = new(
        "tee_spalling_full_drift_pct", "Drift at which spalling at a double tee's support is greatest (Figure C5E.26).",
        1, 1, 2, "Our estimate of the figure's ramp.");

    public static SettingDefinition TeeLedgeSpalling { get; } = new(
        "tee_ledge_spalling_mm", "Greatest spalling of the ledge under a double tee, where ledge_bar_depth_mm is not given (Figure C5E.26).",
        50, 35, 60, "C5E.6.2.3 limits it to the depth of the ledge's bar, which is 49 and 51 mm in the examples of Concrete NZ TR66 and TR64.");

    public static SettingDefinition OneSideArmoured { get; } = new(
        "spalling_one_armoured_share", "Share of the spalling of a rib or flat slab that is left when only the unit, or only the ledge, is armoured.",
        0.75, 0.5, 1, "Our choice: C5E.7.2.3 and C5E.8.2.3 count the two apart, but take them from a figure of their total.");

    public static SettingDefinition FlangeFriction { get; } = new(
        "flange_friction", "Coefficient of friction under the flange of a flange-hung double tee (C5E.6.3).",
        1, 0.7, 1.4,
        "Our choice. 0.7 is the least that NZS 3101 allows on a ledge (Concrete NZ TR66); 1.4 is its value for monolithic concrete, as recalled.");

    public static SettingDefinition BlockInfillFactor { get; } = new(
        "block_infill_x", "X for concrete ribs with infill of concrete or clay blocks (C5E.1.1).",
        1.5, 1.25, 1.5, "C5E.1.1 allows 1.25 only if the floor is judged as robust as one with timber infill.");

    public static IReadOnlyList<SettingDefinition> All { get; } =
        [TeeInitialSpalling, TeeFullSpallingDrift, TeeLedgeSpalling, OneSideArmoured, FlangeFriction, BlockInfillFactor];
}
