namespace SeismicWorker.Assessment.Analysis;

/// <summary>Checks a state by statics alone, from the hinge moments, with none of the matrices that produced it.</summary>
internal static class Equilibrium
{
    /// <summary>The largest out-of-balance joint moment or storey action, as a share of the largest such action or of the peak base shear.</summary>
    public static double Residual(SwayModel model, IReadOnlyList<FrameState> frames, double[] state, double[] pattern, double shear, double peakShear)
    {
        double[] storeys = new double[model.Freedoms];
        double worst = 0, largestShear = peakShear;
        foreach (var frame in frames)
        {
            double[] joints = new double[frame.Frame.Joints];
            double largest = 0;
            var moments = frame.MomentsNow();
            for (int m = 0; m < frame.Frame.Members.Count; m++)
            {
                var member = frame.Frame.Members[m];
                double start = Moment(frame, moments, 2 * m) - member.FixedEndMoment, end = Moment(frame, moments, (2 * m) + 1) + member.FixedEndMoment;
                double memberShear = (start + end) / member.ClearLength;
                joints[member.End.Joint] += end + (memberShear * member.End.Face) + member.FixedJointMoments.End;
                if (member.Start.Joint != MemberEnd.Ground)
                {
                    joints[member.Start.Joint] += start + (memberShear * member.Start.Face) + member.FixedJointMoments.Start;
                }

                if (member.IsColumn)
                {
                    frame.Line.AddShear(storeys, member.Storey, memberShear);
                    largestShear = Math.Max(largestShear, Math.Abs(memberShear));
                }

                largest = Math.Max(largest, Math.Max(Math.Abs(start), Math.Abs(end)));
            }

            // A frame that the push hardly moves is measured against the building's moments, not its own rounding.
            largest = Math.Max(largest, 1e-3 * peakShear * model.Floors[0].StoreyHeight);
            worst = Math.Max(worst, Math.Max(joints.Max(), -joints.Min()) / largest);
        }

        for (int i = 0; i < storeys.Length; i++)
        {
            int first = i - (i % 3);
            double pDelta = 0;
            for (int j = first; j < first + 3; j++)
            {
                pDelta += model.Geometric.At(i, j) * state[j];
            }

            worst = Math.Max(worst, Math.Abs(storeys[i] - pDelta - (shear * pattern[i])) / largestShear);
        }

        return worst;
    }

    private static double Moment(FrameState frame, ReadOnlySpan<double> moments, int hinge) =>
        moments[hinge] + (frame.Frame.Hardening[hinge] * frame.Rotations[hinge]);
}
