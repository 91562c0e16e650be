namespace SeismicWorker.Assessment.Results;

/// <summary>The names of the failure modes. They are text, so that stored results outlive this list.</summary>
public static class FailureModes
{
    public const string FrameDrift = "frame_drift";
    public const string ColumnDrift = "column_drift";
    public const string ColumnGravityLoss = "column_gravity_loss";
    public const string ColumnSsw = "column_ssw";
    public const string ColumnAxial = "column_axial";
    public const string ColumnBuckling = "column_buckling";
    public const string JointShear = "joint_shear";
    public const string JointSsw = "joint_ssw";
    public const string WallDrift = "wall_drift";
    public const string WallSsw = "wall_ssw";
    public const string WallAxial = "wall_axial";
    public const string WallConnection = "wall_connection";
    public const string SlabColumn = "slab_column";
    public const string EngineerScore = "engineer_score";
    public const string LossOfSupport = "loss_of_support";
    public const string NegativeMoment = "negative_moment";
    public const string PositiveMoment = "positive_moment";

    public const string FlangeFailure = "flange_failure";
    public const string WebSplitting = "web_splitting";
    public const string FloorShear = "floor_shear";
    public const string FloorTorsion = "floor_torsion";
    public const string FloorOverstrength = "floor_overstrength";
    public const string Diaphragm = "diaphragm";

    /// <summary>In the order that reports show them.</summary>
    public static IReadOnlyList<FailureMode> All { get; } =
    [
        new(FrameDrift, "Frame drift", "The building loses a fifth of its lateral strength."),
        new(ColumnDrift, "Column drift", "A frame column passes its deformation capacity and stops resisting sway."),
        new(ColumnGravityLoss, "Column gravity loss", "A column can no longer be relied on to carry the floors above."),
        new(ColumnSsw, "Column SSW", "A heavily loaded, lightly tied column fails, which could bring down the storey."),
        new(ColumnAxial, "Column axial load", "Overturning crushes a column or yields all its bars in tension."),
        new(ColumnBuckling, "Column buckling", "A column pulls away from the floors and buckles outwards."),
        new(JointShear, "Joint shear", "A beam-column joint breaks up, and its frame loses strength."),
        new(JointSsw, "Joint SSW", "A lightly tied joint under a heavily loaded column fails, which could bring down the storey."),
        new(WallDrift, "Wall drift", "A wall passes its deformation capacity in flexure or shear and stops resisting sway."),
        new(WallSsw, "Wall SSW", "A heavily loaded wall crushes through its thickness and drops the floors that it carries."),
        new(WallAxial, "Wall axial load", "Coupling beams crush a wall or yield all its bars in tension."),
        new(WallConnection, "Wall connection", "The base connection of a singly reinforced panel fails out of plane."),
        new(SlabColumn, "Slab-column joint", "A column punches through a flat slab."),
        new(LossOfSupport, "Floor loss of support", "A precast floor unit slides off its ledge."),
        new(NegativeMoment, "Floor negative moment", "A precast floor unit breaks at the end of its starter bars."),
        new(PositiveMoment, "Floor positive moment", "A precast floor unit cracks through beside its support."),
        new(FlangeFailure, "Floor flange failure", "The flange that a double tee hangs from breaks."),
        new(WebSplitting, "Floor web splitting", "The webs of a hollow-core unit split as the beam beside it bends."),
        new(FloorShear, "Floor shear", "A hollow-core unit fails in shear near its support."),
        new(FloorTorsion, "Floor torsion", "A hollow-core unit cracks as its two supports twist against each other."),
        new(FloorOverstrength, "Column sway from floor overstrength", "The floor strengthens the beams until the columns of one storey hinge instead."),
        new(Diaphragm, "Diaphragm", "A floor cannot carry its forces to the frames and walls."),
        new(EngineerScore, "Engineer's own score", "The engineer assessed this separately. The product did not calculate it."),
    ];

    public static FailureMode Describe(string name) => All.FirstOrDefault(mode => mode.Name == name) ?? new(name, name, "");
}

public sealed record FailureMode(string Name, string Title, string Consequence);
