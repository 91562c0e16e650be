using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Joints;

/// <summary>Whether bars may lose their bond where they pass through a joint (C5.5.1.7).</summary>
internal static class BarSlip
{
    /// <summary>The share of its stiffness that a member keeps when its bars slip.</summary>
    public const double StiffnessShare = 0.3;

    public static bool BeamBars(CrossSection beam, CrossSection column) => MaySlip(beam, column.Depth);

    public static bool ColumnBars(CrossSection column, double beamDepth) => MaySlip(column, beamDepth);

    private static bool MaySlip(CrossSection member, double bondLength) => member.Plain || bondLength < 15 * member.LargestBar;
}
