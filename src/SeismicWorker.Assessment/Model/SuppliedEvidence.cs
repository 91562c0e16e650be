namespace SeismicWorker.Assessment.Model;

/// <summary>The results of an analysis that the user already has, and the columns to check against them.</summary>
public sealed record SuppliedEvidence
{
    /// <summary>At most one for each direction.</summary>
    public required IReadOnlyList<SuppliedAnalysis> Analyses { get; init; }

    /// <summary>At most one for each storey and direction.</summary>
    public required IReadOnlyList<SuppliedDrift> Drifts { get; init; }

    public IReadOnlyList<SuppliedColumn> GravityColumns { get; init; } = [];
}

/// <summary>What the drifts of one direction are, and what they already allow for.</summary>
public sealed record SuppliedAnalysis
{
    public required Axis Direction { get; init; }

    public required LoadingStandard Standard { get; init; }

    public required SwaySystem System { get; init; }

    /// <summary>The fundamental period, with the stiffness that the analysis used.</summary>
    public required double PeriodS { get; init; }

    public required bool IncludesDuctility { get; init; }

    public required bool IncludesPDelta { get; init; }

    public required bool IncludesDriftModification { get; init; }

    /// <summary>The μ that the analysis's forces were reduced for. NZS 4203:1976 and 1984 have <see cref="Sm"/> instead.</summary>
    public double? Ductility { get; init; }

    /// <summary>The factor that the drifts include, if they include one.</summary>
    public double? DriftModification { get; init; }

    /// <summary>The given drift over that at the centre of mass.</summary>
    public double? TorsionFactor { get; init; }

    /// <summary>Walls: the flexural strength of all of them at the base, in today's terms.</summary>
    public double? BaseStrengthNmm { get; init; }

    /// <summary>Original calculations only, as are the four that follow.</summary>
    public AnalysisMethod? Method { get; init; }

    /// <summary>The structural type factor times the material factor.</summary>
    public double? Sm { get; init; }

    /// <summary>The stiffness that the calculations took, over today's.</summary>
    public double? StiffnessRatio { get; init; }

    /// <summary>kd, for static calculations before 1992.</summary>
    public double? DeflectionFactor { get; init; }

    /// <summary>Today's base shear for elastic response, with Sp.</summary>
    public double? ElasticBaseShearN { get; init; }

    public SourceRow? Source { get; init; }
}

/// <summary>One storey's results in one direction. Shears and strengths are those of the whole storey.</summary>
public sealed record SuppliedDrift
{
    public required Axis Direction { get; init; }

    public required int Storey { get; init; }

    /// <summary>The greatest anywhere in plan, as a ratio.</summary>
    public required double Drift { get; init; }

    /// <summary>From inertia alone, at the forces of the analysis.</summary>
    public double? ShearN { get; init; }

    public double? StrengthN { get; init; }

    /// <summary>In the same terms as <see cref="Drift"/>, and part of it if the analysis includes P-delta.</summary>
    public double? PDeltaDrift { get; init; }

    public double? PDeltaShearN { get; init; }

    public SourceRow? Source { get; init; }
}

/// <summary>A column that only follows the supplied drifts. Its section's depth lies along X unless it is rotated.</summary>
public sealed record SuppliedColumn
{
    public required IReadOnlyList<int> Storeys { get; init; }

    public required string SectionId { get; init; }

    public required double AxialN { get; init; }

    public required double ClearHeightMm { get; init; }

    public string? Name { get; init; }

    public bool? Rotated { get; init; }

    /// <summary>How many of the four sides of its joints have beams.</summary>
    public int? BeamSides { get; init; }

    public bool? StaysElastic { get; init; }

    public bool? GravityRedistributes { get; init; }

    public SourceRow? Source { get; init; }
}

/// <summary>The frame or wall beside a precast unit, stated because a supplied building has no lines to take it from.</summary>
public sealed record StructureBeside
{
    public double? BeamDepthMm { get; init; }

    /// <summary>d − d′.</summary>
    public double? BeamBarCentresMm { get; init; }

    public double? BayMm { get; init; }

    public double? HingeSpacingMm { get; init; }

    public double? WallLengthMm { get; init; }

    public double? WallNeutralAxisMm { get; init; }
}

public enum LoadingStandard
{
    Nzs1170,
    Nzs4203Of1992,
    Nzs4203Of1984,
    Nzs4203Of1976,
}

/// <summary>What resists sway: frames yield storey by storey, and walls at their base.</summary>
public enum SwaySystem
{
    Frame,
    Wall,
}

public enum AnalysisMethod
{
    Static,
    Modal,
}
