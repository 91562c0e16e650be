namespace SeismicWorker.Assessment.Model;

/// <summary>The cross-section of a beam, column or wall at its ends, where hinges form.</summary>
public sealed record Section
{
    public required string Id { get; init; }

    public SectionShape Shape { get; init; }

    /// <summary>Across the shear. The diameter of a circular section.</summary>
    public required double WidthMm { get; init; }

    /// <summary>Along the shear, with the slab for a beam. The diameter of a circular section.</summary>
    public required double DepthMm { get; init; }

    /// <summary>To the outside of the ties.</summary>
    public double? CoverMm { get; init; }

    public IReadOnlyList<BarGroup> TopBars { get; init; } = [];

    public IReadOnlyList<BarGroup> BottomBars { get; init; } = [];

    /// <summary>A second layer under the top bars.</summary>
    public IReadOnlyList<BarGroup> TopInnerBars { get; init; } = [];

    /// <summary>A second layer over the bottom bars.</summary>
    public IReadOnlyList<BarGroup> BottomInnerBars { get; init; } = [];

    /// <summary>On each side face, evenly spaced between the top and bottom bars.</summary>
    public IReadOnlyList<BarGroup> SideBars { get; init; } = [];

    /// <summary>All the bars of a circular section, evenly spaced round it.</summary>
    public IReadOnlyList<BarGroup> RingBars { get; init; } = [];

    public required SpacedBars Ties { get; init; }

    /// <summary>Legs along the depth. An inclined leg counts as a fraction.</summary>
    public double? TieLegs { get; init; }

    /// <summary>Legs along the width, for shear in the other direction.</summary>
    public double? TieLegsAcross { get; init; }

    /// <summary>90 or 135.</summary>
    public int? TieHookDegrees { get; init; }

    /// <summary>The strength on the drawings, used when the probable strength is not given.</summary>
    public double? FcSpecifiedMpa { get; init; }

    public double? FcProbableMpa { get; init; }

    /// <summary>Of the longitudinal bars. By default it follows from each bar's type and the year.</summary>
    public SteelGrade? Grade { get; init; }

    public double? FyProbableMpa { get; init; }

    public double? FytProbableMpa { get; init; }

    /// <summary>A lap in the hinge region: at the foot of a column or wall, at the ends of a beam. None if null.</summary>
    public double? LapMm { get; init; }

    /// <summary>Whether lapped plain bars end in hooks.</summary>
    public bool? LapHooked { get; init; }

    /// <summary>Beams: how far the bottom bars run into the joint. Fully developed if null.</summary>
    public double? BottomAnchorageMm { get; init; }

    public bool? BottomAnchorageHooked { get; init; }

    /// <summary>Beams and walls: the NZS 3101:2006 detailing that the hinge regions meet.</summary>
    public Detailing? Detailing { get; init; }

    /// <summary>Beams: the most slab that can act on each side of the web; 0 for none.</summary>
    public double? FlangeOverhangMm { get; init; }

    /// <summary>Present when the shape is a wall.</summary>
    public WallDetails? Wall { get; init; }

    /// <summary>Coupling beams: the bars of each of the two diagonals.</summary>
    public IReadOnlyList<BarGroup> DiagonalBars { get; init; } = [];

    /// <summary>Coupling beams: the height between the centres of the two diagonals at the face of the wall.</summary>
    public double? DiagonalCentresMm { get; init; }

    /// <summary>Coupling beams: the bottom bars run on into the walls, which doubles the capacity of a short beam (Tables C5.9, C5.10).</summary>
    public bool? BarsContinuous { get; init; }

    /// <summary>Columns: the ties through the joint at the head, taken as anchored if the column's are.</summary>
    public SpacedBars? JointTies { get; init; }

    /// <summary>Columns: the legs of each joint tie set, each way; 0 states that the joint has no ties.</summary>
    public double? JointTieLegs { get; init; }

    /// <summary>Beams: how the bars end in an exterior joint.</summary>
    public JointHooks? JointHooks { get; init; }

    /// <summary>Couplers or welds in the hinge region.</summary>
    public SpliceType? Splice { get; init; }

    /// <summary>Grout sleeves were investigated and found sound, so all of them count instead of half.</summary>
    public bool? SleevesVerified { get; init; }

    /// <summary>Bars stop near the critical section, or fewer cross a joint there, so that yielding gathers at one crack (C5.5.1.6).</summary>
    public bool? SingleCrack { get; init; }

    /// <summary>A construction joint across the member, to be checked for shear friction. None if null.</summary>
    public InterfaceSurface? Interface { get; init; }

    public Corrosion? Corrosion { get; init; }

    public SourceRow? Source { get; init; }
}

public enum SectionShape
{
    Rectangular,
    Circular,
    Wall,
}

public enum Detailing
{
    None,
    Limited,
    Ductile,
}
