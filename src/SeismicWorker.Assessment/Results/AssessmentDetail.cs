using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Results;

/// <summary>Everything behind one building's rating.</summary>
public sealed record AssessmentDetail
{
    public required Building Input { get; init; }

    public required IReadOnlyList<DefaultUsed> Defaults { get; init; }

    /// <summary>Lowest score first, with those not reached last.</summary>
    public required IReadOnlyList<Check> Checks { get; init; }

    /// <summary>One for each column, storey and direction.</summary>
    public required IReadOnlyList<SswReview> Columns { get; init; }

    /// <summary>Longest period first.</summary>
    public required IReadOnlyList<VibrationMode> VibrationModes { get; init; }

    public required IReadOnlyList<PushSummary> Pushes { get; init; }

    public required IReadOnlyList<SwayCheck> SwayChecks { get; init; }

    /// <summary>The worst supplementary check of each mode, with its trail. They are not among <see cref="Checks"/>.</summary>
    public IReadOnlyList<Check> Supplementary { get; init; } = [];

    public IReadOnlyList<Comparison> Comparisons { get; init; } = [];

    /// <summary>For a supplied building, which has no modes, pushes or sway checks: one for each storey and direction that was given.</summary>
    public IReadOnlyList<StoreyDemand> SuppliedDemands { get; init; } = [];

    public Diagrams? Diagrams { get; init; }

    /// <summary>The elastic methods beside the pushover, for each direction of a modelled building.</summary>
    public IReadOnlyList<CrossCheck> CrossChecks { get; init; } = [];

    /// <summary>From the governing weakness up.</summary>
    public IReadOnlyList<LadderStep> Ladder { get; init; } = [];

    /// <summary>For each precast floor whose loss of support is scored by Appendix C5E.</summary>
    public IReadOnlyList<SeatingNeeded> Seating { get; init; } = [];

    /// <summary>Largest effect first. Null unless it was asked for, with <see cref="AssessmentDepth.FullWithSensitivity"/>.</summary>
    public IReadOnlyList<Sensitivity>? Sensitivities { get; init; }
}

/// <summary>An input that was not given, and what stood in for it.</summary>
/// <param name="Subject">What it belongs to, such as "Section C1".</param>
/// <param name="Input">The column that would set it.</param>
/// <param name="Value">In that column's unit.</param>
public sealed record DefaultUsed(string Subject, string Input, string Value, string Basis);

/// <summary>A column against the four conditions of C5.3.2. It is a severe structural weakness when all of them hold.</summary>
public sealed record SswReview(
    string Element,
    string SectionId,
    SswCondition Inelastic,
    SswCondition HighAxialLoad,
    SswCondition LightlyReinforced,
    SswCondition ProgressiveCollapse)
{
    public bool IsSsw => Inelastic.Holds && HighAxialLoad.Holds && LightlyReinforced.Holds && ProgressiveCollapse.Holds;
}

public sealed record SswCondition(bool Holds, string Reason);

/// <summary>An elastic mode. The mass shares are ratios; the shape has one entry for each floor from the lowest, scaled to about 1.</summary>
public sealed record VibrationMode(double PeriodS, double MassShareX, double MassShareY, double MassShareTwist, IReadOnlyList<FloorMotion> Shape);

/// <param name="Twist">The rotation times the floor's radius of gyration, so that it compares with the other two.</param>
public sealed record FloorMotion(double X, double Y, double Twist);

/// <summary>One pushover.</summary>
public sealed record PushSummary
{
    public required string LoadCase { get; init; }

    /// <summary>The mechanism that formed, in words.</summary>
    public required string Mechanism { get; init; }

    /// <summary>Why the push stopped, in words.</summary>
    public required string Ending { get; init; }

    public required double PeakShearN { get; init; }

    public required double YieldDisplacementMm { get; init; }

    /// <summary>Δe under 100% of the design earthquake. It may lie beyond the end of the curve.</summary>
    public required double DemandDisplacementMm { get; init; }

    /// <summary>%NBSa at the end of the curve.</summary>
    public required double NbsA { get; init; }

    /// <summary>The largest out-of-balance action at any joint or storey, as a share of the actions there.</summary>
    public required double EquilibriumResidual { get; init; }

    /// <summary>One point for each event.</summary>
    public required IReadOnlyList<CurvePoint> Curve { get; init; }
}

/// <param name="DisplacementMm">The effective displacement Δe.</param>
public sealed record CurvePoint(double DisplacementMm, double ShearN);

/// <summary>The hand check of one direction and sense of sway, with probable strengths, the equivalent static pattern and no P-delta.</summary>
/// <param name="Sway">Such as "+X".</param>
/// <param name="BeamSwayShearN">The base shear that hinges every floor and the column bases.</param>
public sealed record SwayCheck(string Sway, double BeamSwayShearN, IReadOnlyList<StoreySway> Storeys);

/// <param name="SwayIndex">C5.100 over the joints at the top of the storey, in the frame where it is largest.</param>
/// <param name="StoreySwayShearN">The base shear that hinges both ends of every column in the storey.</param>
public sealed record StoreySway(int Storey, double SwayIndex, double StoreySwayShearN);
