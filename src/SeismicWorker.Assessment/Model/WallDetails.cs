namespace SeismicWorker.Assessment.Model;

/// <summary>
/// What a wall has beyond its section's thickness (the width), length (the depth) and horizontal bars (the ties).
/// The start of a wall is the end nearer the start of its line.
/// </summary>
public sealed record WallDetails
{
    /// <summary>In each curtain of the web.</summary>
    public required SpacedBars VerticalBars { get; init; }

    /// <summary>1 or 2 layers of vertical and horizontal bars.</summary>
    public int? Curtains { get; init; }

    /// <summary>At each end, as well as the web's.</summary>
    public IReadOnlyList<BarGroup> EndBars { get; init; } = [];

    /// <summary>The length of wall over which the end bars are spread.</summary>
    public double? EndLengthMm { get; init; }

    /// <summary>Closed hoops or cross-ties round the end bars. None if null.</summary>
    public SpacedBars? BoundaryTies { get; init; }

    /// <summary>Of a flange or boundary column, across the wall and with the web. No more than halfway to the next web.</summary>
    public double? FlangeWidthMm { get; init; }

    /// <summary>Along the wall, within its length.</summary>
    public double? FlangeThicknessMm { get; init; }

    public WallEnds? FlangeEnds { get; init; }

    /// <summary>The flange lies to one side of the web, as in an L or C. By default it is centred.</summary>
    public bool? FlangeOneSided { get; init; }

    /// <summary>Vertical bars in each curtain of a flange's overhang.</summary>
    public SpacedBars? FlangeBars { get; init; }

    /// <summary>One curtain: the starters are shown to be anchored in the panel's compression zone, so C5.5.3.3.3.4 does not apply.</summary>
    public bool? ConnectionAnchored { get; init; }
}

public enum WallEnds
{
    Both,
    Start,
    End,
}
