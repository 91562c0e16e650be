namespace SeismicWorker.Assessment.Desk;

/// <summary>Web splitting of a hollow-core unit that is cast against a beam (Fenwick, Bull and Gardiner 2010, section 6.8).</summary>
internal sealed record FenwickWebSplittingInput
{
    public required double ToppingMm { get; init; }

    /// <summary>Between column centres.</summary>
    public required double BayMm { get; init; }

    public required double BeamDepthMm { get; init; }

    /// <summary>Along the beam.</summary>
    public required double ColumnDepthMm { get; init; }

    /// <summary>The specified yield strength of the beam's bars. Default: 300.</summary>
    public double? BeamFyMpa { get; init; }

    /// <summary>From the column centreline to the unit's support. Default: 0, as for a unit that spans past the column.</summary>
    public double? LedgeOffsetMm { get; init; }

    /// <summary>The building's ductility at the limit, which sets Sp. Default: 3, which gives the least Sp of 0.7.</summary>
    public double? Ductility { get; init; }

    /// <summary>The storey drift that comes from elastic bending of the columns. Default: 0.</summary>
    public double? ColumnDrift { get; init; }
}

internal sealed record FenwickWebSplittingOutput
{
    /// <summary>The limiting storey drift. Null if the unit rises with the beam.</summary>
    public required double? WebSplittingDrift { get; init; }

    /// <summary>The limit on the beam's movement past the unit, with Sp (Equation 6-5).</summary>
    public required double DisplacementLimitMm { get; init; }
}
