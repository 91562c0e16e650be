using SeismicWorker.Assessment.Members;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A column in the plane of its frame.</summary>
/// <param name="FootFace">From the centre of the joint below to the hinge.</param>
/// <param name="UnderGravity">Its capacity with no axial load from sway.</param>
internal sealed record FrameColumn(
    int Storey, int Position, double FootFace, double HeadFace, double ClearHeight, bool Pinned, bool GravityRedistributes, ColumnCapacity UnderGravity)
{
    /// <summary>The most that it can be pulled, laps included.</summary>
    public double TensionCapacity { get; } = UnderGravity.Section.Bending.Layers.Sum(bars =>
        bars.Area * (UnderGravity.Section.Input.LapMm is { } lap ? Laps.Stress(bars, lap, UnderGravity.Section.Fc, topBar: false) : bars.TensionLimit));

    public double SquashLoad { get; } = UnderGravity.Section.Bending.SquashLoad;
}

internal sealed record FrameBeam(int Storey, int Bay, double Span, double StartFace, double EndFace, BeamCapacity Capacity);

/// <summary>The joint on top of a column, with the index of each member that meets there; −1 for none.</summary>
/// <param name="BeamBefore">The beam that ends here.</param>
/// <param name="BeamAfter">The beam that starts here.</param>
internal sealed record FrameJoint(int ColumnBelow, int ColumnAbove, int BeamBefore, int BeamAfter);
