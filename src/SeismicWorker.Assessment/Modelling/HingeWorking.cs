using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>The steps of a floor's trail that take the geometry and yield drift of the hinges beside a unit from the building.</summary>
internal static class HingeWorking
{
    public static void Explain(StructuralModel model, Floor floor, int storey, UnitSituation situation, Trail trail)
    {
        bool stated = floor.Units!.YieldDrift is not null;
        var yieldDrift = stated
            ? Citation.Cell(floor.Source, "floors", "yield_drift_pct")
            : Citation.Derived("the least yield drift of the beams that sway with the floor; with none, that of the walls, up to 0.5%");
        trail.Cite("δe", yieldDrift);
        trail.Cite("δy", yieldDrift);
        trail.Cite("hb", Citation.Derived("the depth of the hinge's beam; for support rotation, of the deepest beam beside the unit"));
        foreach (var hinge in situation.Hinges.Where(hinge => situation.InElongationZone || (!stated && hinge.YieldDrift == situation.YieldDrift))
            .DistinctBy(hinge => hinge.Place).Take(situation.InElongationZone ? int.MaxValue : 1))
        {
            Explain(model, storey, hinge, stated, trail);
        }
    }

    private static void Explain(StructuralModel model, int storey, ElongatingHinge hinge, bool yieldIsStated, Trail trail)
    {
        var (line, bay, end) = hinge.Place;
        var grid = model.Plan.Grids.First(each => each.Line.Id == line);
        var section = model.Book.Section(grid.Beam(storey, bay)!);
        string place = Invariant($"line {line}, bay {bay + 1}");
        double d = Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth);
        var depth = Term.Length("hb", section.Depth).From(SectionWorking.Depth(section));
        var span = Term.Length("Lbay", hinge.BayMm).From(Citation.Cell(grid.Line.Source, "lines", "bays_m"));
        string Bars(string face) => $"to the {face} bars of section {section.Input.Id}, from its cover and ties";
        trail.Cite(span);
        trail.Add("C5E.3.1", $"Distance between the top and bottom bars, {place}", "dbottom + dtop − hb", Term.Length("d − d′", hinge.BarCentresMm),
            Term.Length("dbottom", section.EffectiveDepth).Derived($"from the top {Bars("bottom")}"),
            Term.Length("dtop", section.ReversedEffectiveDepth).Derived($"from the soffit {Bars("top")}"), depth);

        double clear = hinge.BayMm - model.Book.HalfDepth(grid.Column(storey, bay)!) - model.Book.HalfDepth(grid.Column(storey, bay + 1)!);
        var frame = model.Frames.FirstOrDefault(each => each.Grid == grid);
        var clearSpan = Term.Length("ln", clear).Derived("Lbay less half the depth of the column or wall at each end");
        var least = Term.Length("d", d).Derived("the lesser of dbottom and dtop");
        trail.Add("C5E.3.1", $"Distance between the hinges, {place}",
            "ln − Lp ≥ Lbay / 10, with Lp = max(hb/d − 0.25, 1) × (ln / 8, kept from hb / 4 to hb / 2)", Term.Length("Lhinges", hinge.HingeSpacingMm),
            span, clearSpan, depth, least);
        if (yieldIsStated || frame is null)
        {
            if (!yieldIsStated && grid.IsWall)
            {
                trail.Cite(Term.Percent("δy", hinge.YieldDrift).Derived("the coupling beam's yield rotation × its clear span / its span"));
            }

            return;
        }

        int index = Array.FindIndex(frame.Beams, each => each.Storey == storey && each.Bay == bay), joint = frame.StartJoint[index] + end;
        var (beam, column) = (frame.Beams[index].Capacity, frame.Columns[joint]);
        trail.Cite(least, Term.Length("Lc", clear / 2).Derived("ln / 2"), Term.Number("n", 0).Derived("a beam carries no axial load"));
        YieldDrift.ExplainCurvature(beam.Curvature, SectionWorking.MeanYield(section), depth, trail);
        YieldDrift.ShearFactor(clear / 2, d, 0, trail);
        YieldDrift.Ratio(beam.ShearFactor, beam.Curvature, clear / 2, 3 * beam.YieldDrift / (beam.ShearFactor * beam.Curvature * clear / 2), trail);

        var below = column.UnderGravity;
        double curvature = YieldDrift.Curvature(below.Section.Fy, below.Section.Depth);
        trail.Add("C5.5.3.1, Eq. C5.14", Invariant($"Yield drift in flexure of column {column.Position + 1}"), "(2 fy / Es hc) (fs/fy) Lc / 3",
            Term.Percent("θy,col", below.Head.YieldDrift / below.ShearFactor), SectionWorking.MeanYield(below.Section),
            Term.Length("hc", below.Section.Depth).From(SectionWorking.Depth(below.Section)),
            Term.Number("fs/fy", 3 * below.Head.YieldDrift / (below.ShearFactor * curvature * below.Loads.ShearSpan)).Derived(
                YieldDrift.StressRatioBasis),
            Term.Length("Lc", below.Loads.ShearSpan).Derived("half the column's clear height, or all of it if one end is free to turn"));
        trail.Add("C5E.3.1", Invariant($"Storey drift at which the hinge yields, {place}, at column {column.Position + 1}"),
            "Δy/Lc × ln / Lbay + min(ΣMb/ΣMc, 1) θy,col hn / H", Term.Percent("δy", hinge.YieldDrift), Term.Percent("Δy/Lc", beam.YieldDrift),
            clearSpan, span,
            Term.Number("ΣMb/ΣMc", 1 / FrameStiffness.StrengthRatio(frame, joint))
                .Derived("the beams' strengths at this joint, averaged over both ways, over the columns' under gravity load"),
            Term.Percent("θy,col", below.Head.YieldDrift / below.ShearFactor),
            Term.Length("hn", column.ClearHeight).Derived("the column's clear height"),
            LoadWorking.StoreyHeight(model, storey));
        trail.Cite(trail.As("δy", Term.Percent("δe", hinge.YieldDrift)));
    }
}
