namespace SeismicWorker.Assessment.Model;

/// <summary>The couplers of Table C5.6 and the welds of Table C5.7.</summary>
public enum SpliceType
{
    /// <summary>With bars made before October 2015.</summary>
    AnconBtOld,
    AnconBt,
    AnconMbt,
    NmbSleeve,
    ReidCastIron,
    ReidSleeve,
    ReidSteel,
    ReidSteelNoEpoxy,

    /// <summary>The grouted length is the section's lap.</summary>
    Drossbach,
    ButtWeld,
    ConcentricFilletWeld,
    EccentricFilletWeld,
}

/// <summary>Corrosion as the engineer states it (C5.5.6). Each loss is a share, from 0 to below 1.</summary>
public sealed record Corrosion
{
    public double BarAreaLoss { get; init; }

    public double TieAreaLoss { get; init; }

    /// <summary>Of the bars' strain capacity.</summary>
    public double StrainLoss { get; init; }

    /// <summary>Into the bars, which sets the loss of bond by Table C5.5.</summary>
    public double PenetrationMm { get; init; }
}

/// <summary>How beam bars end in an exterior joint (Table C5.13).</summary>
public enum JointHooks
{
    BentIn,
    BentAway,

    /// <summary>180° hooks, which count like plain bars.</summary>
    HalfTurn,
}

/// <summary>The surface of a construction joint, for shear friction.</summary>
public enum InterfaceSurface
{
    Monolithic,
    Roughened,
    Smooth,
}
