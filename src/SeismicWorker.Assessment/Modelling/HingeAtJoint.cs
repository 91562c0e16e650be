using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>
/// A beam's hinge, in one sense of sway, whose yielding wears down the joint beside it (Equation C5.79). Hinges cannot soften, so the joint's
/// failure is a limit on this hinge: the rotation that brings the joint to its strength, and then the shear deformation that the joint has left.
/// </summary>
/// <param name="BeamIndex">Among the frame's beams.</param>
/// <param name="HeadStart">How far it turns before the other beam yields, which is when the joint first takes its whole shear.</param>
internal sealed record HingeAtJoint(int BeamIndex, FrameBeam Beam, bool AtStart, bool Forward, double HeadStart, LoadedCore Core)
{
    /// <summary>Of its moment and its rotation in the solver.</summary>
    public int Sign => Forward ? -1 : 1;

    /// <summary>The plastic rotation at which the joint fails.</summary>
    public double Rotation => Core.RotationBeside(Deformation());

    private BeamHinge Own => Beam.Capacity.Hinge(AtStart, Forward);

    /// <summary>The hinges beside a joint that could fail it within their own rotation capacity, even if only as an SSW.</summary>
    public static IEnumerable<HingeAtJoint> Of(MomentFrame frame, int joint, bool forward, LoadedCore core)
    {
        var (_, before, after) = frame.Joints[joint];
        double last = Math.Max(TurnToYield(before, atStart: false), TurnToYield(after, atStart: true));
        foreach (var (beam, atStart) in new[] { (before, false), (after, true) })
        {
            if (beam >= 0 && double.IsFinite(core.Strength.Ductility))
            {
                var hinge = new HingeAtJoint(beam, frame.Beams[beam], atStart, forward, last - TurnToYield(beam, atStart), core);
                if (hinge.IsWithinBeam(NonDuctileColumn.GravityLimit(hinge.Deformation(), 0, ssw: true)))
                {
                    yield return hinge;
                }
            }
        }

        double TurnToYield(int beam, bool atStart) => beam < 0 ? double.NegativeInfinity : frame.Beams[beam].Capacity.TurnToYield(atStart, forward);
    }

    /// <summary>The joint's shear deformation and the hinge's plastic rotation together, when the joint fails.</summary>
    public double Deformation(Trail? trail = null)
    {
        var (capacity, strength) = (Beam.Capacity, Core.Strength);
        var atCrack = Own.ByCurvature is { Hinge.SingleCrack: true } ? Own.ByCurvature : null;
        double length = atCrack?.HingeLength ?? capacity.HingeLength;
        double turn = Math.Max(Own.SpacingFactor * (strength.Ductility - 1) * capacity.Curvature * length, HeadStart);
        trail?.Add("C5.6.2.2", "Plastic rotation of the beam when the joint reaches its strength", "max(k (μφ − 1) φy Lp, θ0)",
            Term.Rotation("θj", turn),
            Term.Number("k", Own.SpacingFactor).Derived("the distance between the beam's hinges over its clear span, and at least 0.5"),
            Term.Number("μφ", strength.Ductility),
            new Term("φy", capacity.Curvature * 1e3, "1/m").Derived("of the beam: 2 fy / Es hb, or 1.7 fy / Es hb with a flange"),
            Term.Length("Lp", length).Derived($"of the beam, by Eq. {(atCrack is null ? "C5.30 and C5.31" : "C5.52")}"),
            Term.Rotation("θ0", HeadStart).Derived("its rotation before the other beam yields, from (Mp ± w ln² / 12) ln / 6EI of each"));
        trail?.Add("Table C5.13", "Deformation of the joint and the beam's hinge together", "θj + γ",
            Term.Rotation("θj + γ", turn + strength.DeformationLimit), Term.Rotation("θj", turn), Term.Rotation("γ", strength.DeformationLimit));
        return turn + strength.DeformationLimit;
    }

    /// <summary>The beam has not failed by its own limit before that deformation.</summary>
    public bool IsWithinBeam(double deformation) => Core.RotationBeside(deformation) < Own.Rotation;
}
