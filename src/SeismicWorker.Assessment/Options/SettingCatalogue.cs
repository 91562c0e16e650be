namespace SeismicWorker.Assessment.Options;

/// <summary>Every setting. A provisional value stands in for a figure or document that we do not hold.</summary>
public static class SettingCatalogue
{
    public static SettingDefinition DuctileSp { get; } = new(
        "sp_ductile", "Structural performance factor Sp from a ductility of 3. A third of the reduction applies at 1.25, and none at 1.",
        0.7, 0.7, 1.0, "NZS 3101 values, as given in Appendix C5A. Its use in a displacement check is disputed.");

    public static SettingDefinition DampingShare { get; } = new(
        "hysteretic_damping_share", "0 takes hysteretic damping as 0, 2, 6, 8 and 10% at ductility 1, 1.25, 2, 3 and 6; 1 takes 56.5(μ − 1)/πμ %.",
        0, 0, 1, "The table is from one public implementation of the guideline; the formula is Priestley's for concrete frames.");

    public static SettingDefinition HigherModeFactor { get; } = new(
        "higher_mode_factor", "Factor on pushover drift for floors and gravity columns.",
        1.0, 1.0, 1.5, "Our choice: a pushover already shows where drift concentrates. The top of the range is the largest drift modification factor.");

    public static SettingDefinition LeastZ { get; } = new(
        "least_z", "Least hazard factor for a listed place.",
        0.13, 0.10, 0.13, "Public sources disagree on whether Northland takes 0.10 or 0.13.");

    public static SettingDefinition InitialSpalling { get; } = new(
        "spalling_initial_mm", "Spalling at a hollow-core support at no drift (Figure C5E.11).",
        15, 15, 35, "15 mm is from C5E.5.2.2. It rises to the 35 mm of Fenwick, Bull and Gardiner (2010).");

    public static SettingDefinition FullSpallingDrift { get; } = new(
        "spalling_full_drift_pct", "Drift at which spalling at a hollow-core support reaches 35 mm (Figure C5E.11).",
        1, 1, 2, "Our estimate of the figure's ramp.");

    public static SettingDefinition BeamShearFactor { get; } = new(
        "beam_shear_gamma", "Undegraded concrete shear factor γ for beams (Figure C5.22).",
        0.29, 0.2, 0.29, "Public implementations of the guideline. The bottom of the range is our choice.");

    public static IReadOnlyList<SettingDefinition> All { get; } =
        [DuctileSp, DampingShare, HigherModeFactor, LeastZ, InitialSpalling, FullSpallingDrift, BeamShearFactor];
}

/// <summary>A setting with its default, the plausible range that a user may choose from, and its source.</summary>
public sealed record SettingDefinition(string Name, string Meaning, double Default, double Least, double Greatest, string Basis);
