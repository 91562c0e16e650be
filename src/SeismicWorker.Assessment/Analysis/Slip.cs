namespace SeismicWorker.Assessment.Analysis;

/// <summary>
/// A hinge that is not at a member's end. Its moment is a weighted sum of members' joint moments, and it turns each of those member ends
/// by the same weights. Both are positive in forward sway. When it runs out, it alone is freed.
/// </summary>
internal sealed record Slip(IReadOnlyList<(int Member, double Start, double End)> Terms)
{
    /// <summary>Shear in a wall storey: the moment is the shear times the height, and the rotation is the drift that shear adds.</summary>
    public static Slip Shear(int member) => new([(member, 1, 1)]);

    /// <summary>Shear in a joint, as a rotation between its beams and its columns: the moment is the sum of the beams'. Pass −1 for no beam.</summary>
    public static Slip Joint(int beamBefore, int beamAfter) => new([.. new[] { (Member: beamBefore, 0.0, -1.0), (Member: beamAfter, -1.0, 0.0) }.Where(term => term.Member >= 0)]);
}
