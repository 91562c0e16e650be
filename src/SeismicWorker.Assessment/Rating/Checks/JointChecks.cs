using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>
/// The joints of one frame, by their shear deformation against Table C5.13 or by the rotation of a hinge that wears them down.
/// A severe structural weakness has half of either (C5.3.2).
/// </summary>
internal sealed class JointChecks(StructuralModel model, MomentFrame frame, int frameIndex) : ICheckSource
{
    /// <summary>The solver frees a hinge a hair short of its limit, in radians.</summary>
    private const double RotationTie = 2e-8;

    private static readonly Measure BeamRotation = new("plastic rotation beside the joint", "%", Units.ToPercent(1))
    {
        Reading = "the plastic rotation of the beam's hinge at this joint",
    };

    private readonly Kept[] plain = new Kept[frame.Cores.Length];
    private readonly Kept[] ssw = new Kept[frame.Cores.Length];

    public void Observe(IStructureResponse response)
    {
        var strengths = response.Strengths.Frames[frameIndex];
        for (int core = 0; core < frame.Cores.Length; core++)
        {
            var (hinge, joint) = (new HingeName(frameIndex, HingePart.Shear, core), frame.Cores[core]);
            if (strengths.Cores[core] is not { } loads)
            {
                continue;
            }

            // The SSW needs the columns to be able to yield, whatever the joint's own strength.
            var (column, above) = (frame.Columns[joint], frame.Joints[joint].ColumnAbove);
            double n = strengths.Columns[joint].AxialRatio;
            bool weakColumns = strengths.SwayIndices[joint] > MomentFrame.SwayIndexLimit;
            bool columnsYield = weakColumns || response.Yields(new(frameIndex, HingePart.Head, joint))
                || (above >= 0 && response.Yields(new(frameIndex, HingePart.Foot, above)));
            bool isSsw = columnsYield && !column.GravityRedistributes && NonDuctileColumn.HasHighAxialLoad(n) && column.JointTies.HeadIsLight(n);
            double limit = Allowed(loads.Strength.DeformationLimit, isSsw);
            ref var worst = ref isSsw ? ref ssw[core] : ref plain[core];
            var kept = new Kept(default, loads, null, weakColumns);
            Keep(ref worst, kept, isSsw ? response.Rotation(hinge, limit) : response.Failure(hinge, limit));
            foreach (var beside in strengths.BesideCores[core])
            {
                Keep(ref worst, kept with { Loads = beside.Core, Beside = beside }, Beside(response, beside, isSsw));
            }

            foreach (var (end, name) in WearingColumns(response, joint, loads))
            {
                // A column that fails first lets go of the joint.
                double rotation = end.Core.RotationBeside(Allowed(end.Deformation(), isSsw));
                if (rotation < end.Column.Rotation.Plastic)
                {
                    Keep(ref worst, kept with { Loads = end.Core, Column = end }, response.Rotation(name, end.YieldDrift + rotation));
                }
            }
        }
    }

    public IEnumerable<Finding> Findings() => Findings(plain, isSsw: false).Concat(Findings(ssw, isSsw: true));

    private static double Allowed(double deformation, bool isSsw) => isSsw ? NonDuctileColumn.GravityLimit(deformation, 0, ssw: true) : deformation;

    private static void Keep(ref Kept worst, in Kept joint, in Outcome outcome) =>
        worst = outcome.IsWorseThan(worst.Outcome) ? joint with { Outcome = outcome } : worst;

    private static string Describe(Kept kept)
    {
        var strength = kept.Loads.Strength;
        string worn = (kept.Beside is not null || kept.Column is not null) && strength.Shear > strength.ShearDemand
            ? Invariant($" The two meet once the {(kept.Column is null ? "beams" : "columns")} reach a curvature ductility of {strength.Ductility:0.#}.")
            : "";
        return Invariant($"{(strength.WellReinforced ? "Well" : "Lightly")} reinforced: it carries {Units.ToKn(strength.Shear):0} kN, ")
            + Invariant($"and its members can deliver {Units.ToKn(strength.ShearDemand):0} kN.{worn}");
    }

    /// <summary>
    /// The column ends at a joint that yield before it does. Where the other end stays elastic, as over a soft storey, the joint is worn down
    /// only to the shear that the two really put on it.
    /// </summary>
    private (ColumnAtJoint End, HingeName Name)[] WearingColumns(IStructureResponse response, int joint, LoadedCore loads)
    {
        var (columns, above) = (response.Strengths.Frames[frameIndex].Columns, frame.Joints[joint].ColumnAbove);
        var (head, foot) = (new HingeName(frameIndex, HingePart.Head, joint), new HingeName(frameIndex, HingePart.Foot, above));
        var (headYields, footYields) = (response.Yields(head), above >= 0 && response.Yields(foot));
        if (!double.IsFinite(loads.Strength.Ductility) || !(headYields || footYields))
        {
            return [];
        }

        double delivered = Moment(head, columns[joint].Head) + (above < 0 ? 0 : Moment(foot, columns[above].Foot));
        var core = delivered >= loads.BeamMoments ? loads
            : loads with { BeamMoments = delivered, Strength = frame.Columns[joint].Core!.Strength(loads.Axial, delivered) };
        if (!double.IsFinite(core.Strength.Ductility) || core.Strength.Shear <= core.Strength.ShearDemand)
        {
            return [];
        }

        return !footYields ? [AtHead()] : headYields ? [AtHead(), AtFoot()] : [AtFoot()];

        double Moment(HingeName hinge, ColumnEnd end) => (response.Yields(hinge) ? 1 : Math.Min(response.Usage(hinge), 1)) * end.Strength;

        (ColumnAtJoint, HingeName) AtHead() => (new(columns[joint], AtFoot: false, core), head);

        (ColumnAtJoint, HingeName) AtFoot() => (new(columns[above], AtFoot: true, core), foot);
    }

    /// <summary>Not known where the hinge does not bear on the joint in this response.</summary>
    private Outcome Beside(IStructureResponse response, HingeAtJoint beside, bool isSsw)
    {
        double deformation = Allowed(beside.Deformation(), isSsw), limit = beside.Core.RotationBeside(deformation);
        bool otherWay = response.Case.Direction == frame.Direction && response.Case.Forward != beside.Forward;

        // A limit within the joint's elastic strain is left to the check of the joint itself.
        if (otherWay || limit <= RotationTie || !beside.IsWithinBeam(deformation))
        {
            return default;
        }

        // A beam that has failed at its far end turns freely, and puts no shear on the joint.
        var outcome = response.Rotation(End(beside.AtStart), limit - RotationTie);
        var farEnd = response.Failure(End(!beside.AtStart), double.PositiveInfinity);
        return farEnd.Position < outcome.Position ? default : outcome with { Limit = limit };

        HingeName End(bool atStart) => new(frameIndex, atStart ? HingePart.BeamStart : HingePart.BeamEnd, beside.BeamIndex);
    }

    private IEnumerable<Finding> Findings(Kept[] worst, bool isSsw) =>
        worst.Zip(frame.Cores).Where(each => each.First.Loads is not null).Select(each =>
        {
            var (kept, column) = (each.First, frame.Columns[each.Second]);
            WarnIfSwayMakesSsw(kept, column, isSsw);
            string element = Invariant($"Line {frame.Grid.Line.Id}, joint {column.Position + 1}, floor {column.Storey + 1}");
            return new CheckSubject(
                isSsw ? FailureModes.JointSsw : FailureModes.JointShear, element, isSsw ? "C5.3.2" : "C5.6.2",
                kept.Column is not null ? Measure.ChordRotation : kept.Beside is null ? Measure.JointStrain : BeamRotation,
                Describe(kept), trail => ExplainLimit(kept, each.Second, isSsw, trail))
                .Score(kept.Outcome);
        });

    /// <summary>Stronger joints let the beams put more on the columns, which can take them over the thresholds of C5.3.2.</summary>
    private void WarnIfSwayMakesSsw(Kept kept, FrameColumn column, bool isSsw)
    {
        var section = column.UnderGravity.Section.Input;
        if (kept.Outcome.Reached && isSsw && !(kept.WeakColumns && NonDuctileColumn.HasHighAxialLoad(column.UnderGravity.AxialRatio)))
        {
            model.Book.Notes.Warn(section.Source, "joint_ties",
                $"Joints of section {section.Id} are a severe structural weakness only once sway has loaded or yielded the columns (C5.3.2).",
                "Stronger joints or beams bring that about sooner, so more ties can lower this score until they meet Equations C5.1 to C5.3.");
        }
    }

    private void ExplainLimit(Kept kept, int joint, bool isSsw, Trail trail)
    {
        var (column, loads, limit) = (frame.Columns[joint], kept.Loads, Term.Percent("limit", kept.Outcome.Limit));
        if (frame.Joints[joint].ColumnAbove >= 0)
        {
            LoadWorking.Axial(model, model.Plan.StackAt(frame.Grid, column.Position), column.Storey + 1, loads.Axial, trail, loads.ReachedEarly);
        }

        column.Core!.Strength(loads.Axial, loads.BeamMoments, trail);
        if (kept.Column is null && loads.Moment > loads.Strength.Moment)
        {
            trail.Add("C5G.1", "Beam moments at the joint's centre under which it slips in the pushover", "ΣMj + Mg",
                Term.Moment("ΣMs", loads.Moment), Term.Moment("ΣMj", loads.Strength.Moment),
                Term.Moment("Mg", loads.Moment - loads.Strength.Moment).Derived(
                    "what gravity shear adds inside the joint: none for a joint of 0.7 of its beams' strength, rising to all for one as strong"));
        }

        string clause = isSsw ? "Table C5.13, Eq. C5.12b" : "Table C5.13", half = isSsw ? "½ " : "";
        var elastic = Term.Rotation("γe", loads.Strength.StrainAtDemand).Derived("min(V*jh, Vp,jh) / (G bj hc), with G = Ec / 2.4");
        if (kept.Column is { } end)
        {
            column.Core.ExplainDuctility(loads.Axial, loads.Strength, trail);
            trail.Add(clause, "Limit on the chord rotation of the column beside the joint", $"Δy/Lc + {half}(θj + γ) − γe", limit,
                Term.Percent("Δy/Lc", end.YieldDrift).Derived("of the column, at this end"), Term.Rotation("θj + γ", end.Deformation(trail)), elastic);
            return;
        }

        if (kept.Beside is not { } beside)
        {
            trail.Add(clause, "Limit on the joint's shear deformation", $"{half}γ", limit, Term.Rotation("γ", loads.Strength.DeformationLimit));
            return;
        }

        column.Core.ExplainDuctility(loads.Axial, loads.Strength, trail);
        trail.Add(clause, "Limit on the plastic rotation of the beam beside the joint", $"{half}(θj + γ) − γe", limit,
            Term.Rotation("θj + γ", beside.Deformation(trail)), elastic);
    }

    /// <param name="Beside">The beam's hinge that gave the outcome; null if a column's or the joint's own deformation did.</param>
    /// <param name="WeakColumns">The sway index alone says that the columns can yield.</param>
    private readonly record struct Kept(Outcome Outcome, LoadedCore Loads, HingeAtJoint? Beside, bool WeakColumns, ColumnAtJoint? Column = null);
}
