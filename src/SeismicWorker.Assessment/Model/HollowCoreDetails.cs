namespace SeismicWorker.Assessment.Model;

/// <summary>
/// What only the procedures of Fenwick, Bull and Gardiner need to know of a hollow-core floor. Concrete strengths are as specified.
/// </summary>
public sealed record HollowCoreDetails
{
    /// <summary>The number of strands in a unit. Default: 4 or 10, whichever is worse for the check.</summary>
    public int? Strands { get; init; }

    /// <summary>Default: 12.9.</summary>
    public double? StrandDiameterMm { get; init; }

    /// <summary>The specified strength of the unit's concrete. Default: 42.</summary>
    public double? UnitFcMpa { get; init; }

    /// <summary>The specified strength of the topping and the ledge. Default: 25.</summary>
    public double? InSituFcMpa { get; init; }

    /// <summary>The least total width of the webs of one unit. Default: 240 for a 200 mm unit, otherwise 180.</summary>
    public double? WebWidthMm { get; init; }

    /// <summary>Hairpin or paperclip bars in filled cells at one end of a unit, such as 2-D12. Each has two legs. Default: none.</summary>
    public BarGroup? Hairpins { get; init; }

    /// <summary>How far the hairpins run into the unit. Default: 400.</summary>
    public double? HairpinLengthMm { get; init; }

    /// <summary>Every unit has a crack of 0.5 mm or more behind each end, which rules out positive moment failure. Default: no.</summary>
    public bool? BackFaceCracked { get; init; }

    /// <summary>The ledge is cover concrete that no bars tie into the beam. Default: no.</summary>
    public bool? LedgeUntied { get; init; }

    /// <summary>
    /// The twist between the ends of a unit, over the storey drift across its span. Default: 0 with no torsion, else 1, or more on a coupling beam.
    /// </summary>
    public double? TwistRatio { get; init; }
}
