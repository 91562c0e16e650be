using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Members;

internal enum HingeKind
{
    Beam,
    Column,
    Wall,
}

/// <summary>What ends a hinge's capacity in the moment-curvature method.</summary>
internal enum CurvatureLimit
{
    ConcreteStrain,
    SteelStrain,
    StrengthLoss,
    BarBuckling,
    LapDegradation,
    ShearDegradation,
}

/// <summary>A hinge with deformed bars, as the moment-curvature method needs it.</summary>
/// <param name="Section">Bent the way that is checked, with its corrosion and splices.</param>
/// <param name="YieldCurvature">φy of C5.5.3.1.</param>
/// <param name="YieldDrift">Δy/Lc, on which rotation and displacement ductility are measured.</param>
/// <param name="TieSpacing">Of the ties that hold the outer bars against buckling; infinite if there are none.</param>
internal sealed record CurvatureHinge(
    HingeKind Kind, FlexuralSection Section, double Axial, double ShearSpan, double YieldCurvature, double YieldDrift, double TieSpacing)
{
    /// <summary>Null unless <see cref="ConfinedCore.IsEffective"/>.</summary>
    public ConfinedCore? Core { get; init; }

    public bool SingleCrack { get; init; }

    /// <summary>ksp, from <see cref="BarConditions.PenetrationFactor"/>.</summary>
    public double PenetrationFactor { get; init; } = 1;

    /// <summary>The tension bars that set the hinge length.</summary>
    public BarLayer Bars { get; init; } = Section.OuterBars;

    /// <summary>Bars are lapped in the hinge, however long the lap.</summary>
    public bool Lapped { get; init; }

    /// <summary>Drossbach ducts that fewer than three effective ties cross.</summary>
    public bool UnconfinedDucts { get; init; }

    /// <summary>The shear at the flexural strength, with no lap.</summary>
    public double ShearDemand { get; init; }

    /// <summary>Never rising, at a curvature ductility for a beam and a displacement ductility otherwise. Null leaves shear out.</summary>
    public Func<double, double>? ShearStrength { get; init; }

    /// <summary>With the lap, sleeves or ducts that a section states. Give it its <see cref="Core"/> first.</summary>
    public CurvatureHinge WithSplices(Section input) => this with
    {
        SingleCrack = SingleCrack || BarConditions.ForcesSingleCrack(input),
        PenetrationFactor = BarConditions.PenetrationFactor(input),

        // A duct that develops its bar is an anchorage, which does not degrade as a lap does.
        Lapped = input.LapMm is not null
            && (input.Splice != SpliceType.Drossbach || Section.Layers.Any(bars => bars.TensionLimit < bars.Steel.YieldMpa)),
        UnconfinedDucts = input.Splice == SpliceType.Drossbach && (Core is null || input.LapMm < 3 * TieSpacing),
    };
}

/// <param name="Rotation">θp.</param>
/// <param name="Curvature">φcap, at whichever limit comes first.</param>
/// <param name="HingeLength">Lp.</param>
internal sealed record CurvatureCapacity(double Rotation, double Curvature, double HingeLength, CurvatureLimit Limit, CurvatureHinge Hinge);
