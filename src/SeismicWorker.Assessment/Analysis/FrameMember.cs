namespace SeismicWorker.Assessment.Analysis;

/// <summary>One end of a member.</summary>
/// <param name="Joint">Joints count up the frame from 0; <see cref="Ground"/> is the foundation.</param>
/// <param name="Face">From the joint centre to the hinge.</param>
/// <param name="Rigid">The length, from the joint centre, that does not bend.</param>
internal readonly record struct MemberEnd(int Joint, double Face = 0, double Rigid = 0)
{
    public const int Ground = -1;
}

/// <summary>
/// An elastic beam or column with a plastic hinge near each end. The start is the foot of a column, or the end of a beam nearer the start
/// of its line. End moments are positive anticlockwise on the member, so forward sway makes column moments positive and beam moments negative.
/// </summary>
/// <param name="Storey">From 0. A beam belongs to the storey below it.</param>
/// <param name="Length">Between joint centres.</param>
internal sealed record FrameMember(bool IsColumn, int Storey, MemberEnd Start, MemberEnd End, double Length, double EI)
{
    /// <summary>Columns only: a rigid floor stops a beam from stretching.</summary>
    public double EA { get; init; }

    /// <summary>The start carries no moment.</summary>
    public bool Pinned { get; init; }

    /// <summary>Beams only: uniform gravity load between the faces. It bends the beam; its weight reaches the columns as joint loads.</summary>
    public double Load { get; init; }

    public double ClearLength => Length - Start.Face - End.Face;

    /// <summary>The gravity moment at the start face with both ends held; at the end face it is the negative of this.</summary>
    public double FixedEndMoment => Load * ClearLength * ClearLength / 12;

    /// <summary>The gravity moments at the joint centres with both ends held.</summary>
    public (double Start, double End) FixedJointMoments =>
        (FixedEndMoment + (Load * ClearLength / 2 * Start.Face), -FixedEndMoment - (Load * ClearLength / 2 * End.Face));

    /// <summary>The weights of the two joint moments in the moment at the start hinge (0) or end hinge (1).</summary>
    public (double Start, double End) HingeWeights(int end) =>
        end == 0 ? (1 - (Start.Face / Length), -Start.Face / Length) : (-End.Face / Length, 1 - (End.Face / Length));

    /// <summary>Joint moments for unit rotations from the chord: the inverse of the flexibility of the part that bends.</summary>
    public (double Start, double Cross, double End) Stiffness()
    {
        double from = Start.Rigid / Length, to = 1 - (End.Rigid / Length), scale = Length / EI;
        double first = ((to * to) - (from * from)) / 2, second = ((to * to * to) - (from * from * from)) / 3;
        double start = scale * (to - from - (2 * first) + second), cross = scale * (second - first), end = scale * second;
        double determinant = (start * end) - (cross * cross);
        return Pinned ? (0, 0, 1 / end) : (end / determinant, -cross / determinant, start / determinant);
    }
}
