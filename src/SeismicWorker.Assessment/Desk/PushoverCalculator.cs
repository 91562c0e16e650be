using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Desk;

/// <summary>
/// The product's own solver on one fixed-base centreline frame, with elastic-perfectly-plastic hinges, P-delta,
/// and lateral load in proportion to height.
/// </summary>
internal static class PushoverCalculator
{
    public static Calculation<PushoverOutput> Calculate(PushoverInput input)
    {
        var notes = new Notes();
        Check(input, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var model = Model(input);
        if (!model.IsStable())
        {
            notes.Error(null, "floor_weight_kn", "The frame buckles under its own weight.", "Check the weight, and that stiffness is in kNm².");
            return new(null, notes.Problems);
        }

        try
        {
            var curve = Push(input, model);
            if (curve.Ending == PushEnding.RoofDisplacement)
            {
                double drift = Enumerable.Range(0, model.Storeys).Max(storey => Math.Abs(curve.State(curve.End)[3 * storey]) / input.StoreyHeightsMm[storey]);
                return new(new(curve.Shear(curve.End), drift, curve.PeakShear, curve.Residual), notes.Problems);
            }

            double roof = Enumerable.Range(0, model.Storeys).Sum(storey => curve.State(curve.End)[3 * storey]) / input.StoreyHeightsMm.Sum();
            notes.Error(null, "roof_drift_pct", Invariant($"The frame becomes unstable at a roof drift of {Units.ToPercent(roof):0.###}%."), "Ask for less drift.");
        }
        catch (AnalysisException failure)
        {
            notes.Error(null, null, failure.Message, "Check the values and their units.");
        }

        return new(null, notes.Problems);
    }

    private static void Check(PushoverInput input, Notes notes)
    {
        notes.RequirePositive("storey_heights_m", input.StoreyHeightsMm.DefaultIfEmpty().Min());
        notes.RequirePositive("bays_m", input.BaysMm.DefaultIfEmpty().Min());
        if (input.StoreyHeightsMm.Count * (input.BaysMm.Count + 1) > ElasticFrame.MostJoints)
        {
            notes.Error(null, "bays_m", Invariant($"The frame has more than {ElasticFrame.MostJoints} joints, the most that can be analysed."),
                "Use fewer bays or storeys.");
        }
    }

    private static SwayModel Model(PushoverInput input)
    {
        var (heights, bays) = (input.StoreyHeightsMm, input.BaysMm);
        int lines = bays.Count + 1;
        var joints = Enumerable.Range(0, heights.Count * lines).Select(joint => (Index: joint, Storey: joint / lines, Line: joint % lines)).ToList();
        FrameMember[] members =
        [
            .. joints.Select(top => new FrameMember(
                IsColumn: true, top.Storey, new(top.Storey == 0 ? MemberEnd.Ground : top.Index - lines), new(top.Index), heights[top.Storey], input.ColumnEiNmm2)
            {
                EA = input.ColumnEaN,
            }),
            .. joints.Where(start => start.Line < bays.Count)
                .Select(start => new FrameMember(IsColumn: false, start.Storey, new(start.Index), new(start.Index + 1), bays[start.Line], input.BeamEiNmm2)),
        ];
        var loads = joints.ConvertAll(joint => input.FloorWeightN * (bays.ElementAtOrDefault(joint.Line - 1) + bays.ElementAtOrDefault(joint.Line)) / 2 / bays.Sum());
        return new([.. heights.Select(height => new RigidFloor(height, input.FloorWeightN, 0, 0, bays.Sum()))], [new(new(members, loads, neverFails: true), Axis.X, 0)], only: Axis.X);
    }

    private static PushCurve Push(PushoverInput input, SwayModel model)
    {
        double[] levels = [.. input.StoreyHeightsMm.Select((_, storey) => input.StoreyHeightsMm.Take(storey + 1).Sum())];
        var frame = model.Frames[0].Frame;
        HingeLimits[] hinges = [.. Enumerable.Range(0, frame.Hinges).Select(hinge => HingeLimits.Plastic(hinge < frame.ColumnHinges ? input.ColumnMomentNmm : input.BeamMomentNmm))];
        var pushover = new Pushover(model);
        pushover.Run(
            model.StoreyActions([.. levels.Select(level => level / levels.Sum())], [.. levels.Select(_ => model.FrameLines[0])]),
            [hinges], PushLimits.ToRoof(input.RoofDrift * levels[^1]));
        return pushover.Curve;
    }
}

internal sealed record PushoverInput
{
    /// <summary>From the ground up.</summary>
    public required IReadOnlyList<double> StoreyHeightsMm { get; init; }

    public required IReadOnlyList<double> BaysMm { get; init; }

    public required double ColumnEiNmm2 { get; init; }

    public required double ColumnEaN { get; init; }

    public required double ColumnMomentNmm { get; init; }

    public required double BeamEiNmm2 { get; init; }

    public required double BeamMomentNmm { get; init; }

    /// <summary>Of each floor, shared among its joints by tributary length.</summary>
    public required double FloorWeightN { get; init; }

    public required double RoofDrift { get; init; }
}

/// <param name="BaseShearN">The sum of the lateral loads at the roof drift that was asked for.</param>
/// <param name="PeakShearN">The greatest base shear on the way there.</param>
/// <param name="EquilibriumResidual">The largest out-of-balance action, as a share of the largest action.</param>
internal sealed record PushoverOutput(double BaseShearN, double MaxStoreyDrift, double PeakShearN, double EquilibriumResidual);
