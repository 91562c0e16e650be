using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Materials;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>The elastic model of a frame (C5.5.1.7). It takes strengths under gravity load, so that one model serves every push.</summary>
internal static class FrameStiffness
{
    /// <param name="barsSlip">Soften the members whose bars may slip through a joint.</param>
    public static ElasticFrame Of(MomentFrame frame, bool barsSlip = false)
    {
        double[] ratios = [.. Enumerable.Range(0, frame.Joints.Length).Select(joint => StrengthRatio(frame, joint))];
        var members = frame.Columns.Select((_, index) => Column(frame, index, ratios)).Concat(frame.Beams.Select((_, index) => Beam(frame, index, ratios)))
            .Select((member, index) => barsSlip && MaySlip(frame, index) ? member with { EI = BarSlip.StiffnessShare * member.EI } : member);
        var slips = frame.Cores.Select(joint => Slip.Joint(Member(frame.Joints[joint].BeamBefore), Member(frame.Joints[joint].BeamAfter)));

        // Floors are built level, so the columns' shortening under gravity bends nothing.
        return new([.. members], new double[frame.Joints.Length], [.. slips]);

        int Member(int beam) => beam < 0 ? -1 : frame.Columns.Length + beam;
    }

    public static bool BarsMaySlip(MomentFrame frame) => Enumerable.Range(0, frame.Columns.Length + frame.Beams.Length).Any(member => MaySlip(frame, member));

    /// <summary>The share of a column's length inside a joint that is rigid, from ΣMcol/ΣMbeam. The beams take the rest.</summary>
    public static double RigidColumnShare(double strengthRatio) => strengthRatio > 1.2 ? 1 : strengthRatio < 0.8 ? 0 : 0.5;

    /// <summary>ΣMcol/ΣMbeam at a joint, with the beams' mean over the two senses of sway.</summary>
    public static double StrengthRatio(MomentFrame frame, int joint) =>
        2 * frame.ColumnMoments(joint, frame.UnderGravity) / (frame.BeamMoments(joint, forward: true) + frame.BeamMoments(joint, forward: false));

    private static FrameMember Column(MomentFrame frame, int index, double[] ratios)
    {
        var column = frame.Columns[index];
        int below = frame.JointBelow[index];
        var section = column.UnderGravity.Section;
        bool yields = MayHingeColumns(frame, index) || (below != MemberEnd.Ground && MayHingeColumns(frame, below));

        // Whatever shortens a column beyond the joint itself, such as an upstand, is rigid.
        double inJoint = below == MemberEnd.Ground ? 0 : Math.Min(frame.Columns[below].HeadFace, column.FootFace);
        double footRigid = column.FootFace - (below == MemberEnd.Ground ? 0 : inJoint * (1 - RigidColumnShare(ratios[below])));
        return new(
            IsColumn: true, column.Storey, new(below, column.FootFace, footRigid), new(index, column.HeadFace, column.HeadFace * RigidColumnShare(ratios[index])),
            column.Height, column.UnderGravity.Stiffness(yields))
        {
            EA = Concrete.Modulus(section.Fc) * section.GrossArea,
            Pinned = column.Pinned,
        };
    }

    private static FrameMember Beam(MomentFrame frame, int index, double[] ratios)
    {
        var beam = frame.Beams[index];
        int start = frame.StartJoint[index], end = start + 1;
        return new(
            IsColumn: false, beam.Storey, new(start, beam.StartFace, beam.StartFace * (1 - RigidColumnShare(ratios[start]))),
            new(end, beam.EndFace, beam.EndFace * (1 - RigidColumnShare(ratios[end]))), beam.Span, beam.Capacity.Stiffness(ratios[start] >= 1 || ratios[end] >= 1))
        {
            Load = beam.Capacity.Load,
        };
    }

    /// <summary>C5.5.1.7: only bars that pass right through a joint can slip. Members count columns first.</summary>
    private static bool MaySlip(MomentFrame frame, int member)
    {
        int beam = member - frame.Columns.Length;
        return beam < 0
            ? ColumnSlips(member) || (frame.JointBelow[member] != MemberEnd.Ground && ColumnSlips(frame.JointBelow[member]))
            : BeamSlips(frame.StartJoint[beam]) || BeamSlips(frame.StartJoint[beam] + 1);

        bool ColumnSlips(int joint)
        {
            double depth = new[] { frame.Joints[joint].BeamBefore, frame.Joints[joint].BeamAfter }.Max(each => each < 0 ? 0 : frame.Beams[each].Capacity.Section.Depth);
            return frame.Joints[joint].ColumnAbove >= 0 && depth > 0 && BarSlip.ColumnBars(frame.UnderGravity[member].Section, depth);
        }

        bool BeamSlips(int joint) =>
            frame.Joints[joint] is { BeamBefore: >= 0, BeamAfter: >= 0 } && BarSlip.BeamBars(frame.Beams[beam].Capacity.Section, frame.UnderGravity[joint].Section);
    }

    private static bool MayHingeColumns(MomentFrame frame, int joint) =>
        Math.Max(frame.SwayIndex(joint, forward: true, frame.UnderGravity), frame.SwayIndex(joint, forward: false, frame.UnderGravity)) > MomentFrame.SwayIndexLimit;
}
