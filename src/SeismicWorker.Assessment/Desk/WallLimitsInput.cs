using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The vertical steel and axial load of a rectangular wall in a new building (NZS 3101:2006 Amendment 3, Section 11).</summary>
internal sealed record WallLimitsInput
{
    public required double LengthMm { get; init; }

    public required double ThicknessMm { get; init; }

    public required double FcSpecifiedMpa { get; init; }

    /// <summary>The specified yield strength of the vertical bars.</summary>
    public required double FyMpa { get; init; }

    /// <summary>The vertical steel in each end zone, which is 15% of the length.</summary>
    public required double EndSteelMm2 { get; init; }

    /// <summary>All the vertical steel between the two end zones.</summary>
    public required double WebSteelMm2 { get; init; }

    /// <summary>The greatest compression at the ultimate limit state.</summary>
    public required double AxialN { get; init; }

    /// <summary>1 or 2 layers of bars; 2 by default.</summary>
    public int? Curtains { get; init; }

    /// <summary>The detailing that the wall is designed to. By default none, which is nominally ductile.</summary>
    public Detailing? Detailing { get; init; }

    /// <summary>ke·Ln, for buckling out of plane. If it is not given, slenderness is undecided under a high load.</summary>
    public double? EffectiveHeightMm { get; init; }
}

/// <summary>The steel ratios are plain ratios, not percentages.</summary>
internal sealed record WallLimitsOutput
{
    public required double EndRatio { get; init; }

    /// <summary>√f′c/2fy for a limited ductile or ductile wall, otherwise √f′c/4fy.</summary>
    public required double EndRatioRequired { get; init; }

    public required double WebRatio { get; init; }

    /// <summary>√f′c/4fy, and at least 0.3 of the end zone's ratio in a limited ductile or ductile wall.</summary>
    public required double WebRatioRequired { get; init; }

    /// <summary>One curtain only: the most vertical steel, at 0.75 of the balanced ratio out of plane.</summary>
    public required double? GreatestRatio { get; init; }

    /// <summary>All the limits on the steel are met.</summary>
    public required bool SteelMeets { get; init; }

    /// <summary>0.3 φ f′c Ag.</summary>
    public required double AxialLimitN { get; init; }

    public required bool AxialMeets { get; init; }

    /// <summary>Height over thickness is at most 20, or the load at most 0.2 φ f′c Ag. Null when that needs a height and none was given.</summary>
    public required bool? SlendernessMeets { get; init; }
}
