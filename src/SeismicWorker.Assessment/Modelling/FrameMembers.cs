using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>Works out each member of a frame from its surroundings: clear lengths, flanges and gravity load.</summary>
internal sealed class FrameMembers(MemberGrid grid, Plan plan, Deck[] decks, SectionBook book, Notes notes)
{
    /// <summary>A beam beside one-way units carries only this strip of floor.</summary>
    private const double StripBesideUnits = 500;

    /// <param name="before">The beam that ends at its head.</param>
    /// <param name="after">The beam that starts there.</param>
    /// <returns>Null, with the error noted, when the column is impossible.</returns>
    public FrameColumn? Column(int storey, int position, bool pinnedBase, FrameBeam? before, FrameBeam? after)
    {
        var group = grid.Column(storey, position)!;
        double height = plan.Plates[storey].Rigid.StoreyHeight;
        double foot = BeamDepthAt(storey - 1, position) / 2, head = BeamDepthAt(storey, position) / 2;
        double clear = group.ClearHeightMm ?? height - foot - head;
        var section = book.Section(group);
        if (clear > height || clear < section.Depth / 2)
        {
            notes.Error(group.Source, group.ClearHeightMm is null ? "section_id" : "clear_height_m",
                Invariant($"{grid.ColumnName(storey, position)} has a clear height of {clear:0} mm in a storey of {height:0} mm."),
                "Check the storey height, the clear height and the depths of the column and beams.");
            return null;
        }

        // A stated clear height is taken down from the beam soffit, as above an upstand or a part-height infill.
        head = Math.Min(head, height - clear);
        bool pinned = pinnedBase && storey == 0;
        bool freeHead = BeamDepthAt(storey, position) == 0 && grid.Column(storey + 1, position) is null;
        var stack = plan.StackAt(grid, position);
        double gravity = stack.Gravity[storey];
        var capacity = book.Column(section, new(gravity, gravity, pinned || freeHead ? clear : clear / 2));

        // GravityColumn refuses a load near the squash load. Unequal faces can give way well short of that.
        if (capacity.FailsUnderAxialLoad && gravity < 0.9 * section.Bending.SquashLoad)
        {
            notes.Error(group.Source, "section_id",
                Invariant($"{grid.ColumnName(storey, position)} cannot hold {Units.ToKn(gravity):0} kN of gravity load at its centre."),
                "Check the bars of each face of its section, and the floor weights.");
            return null;
        }

        return new(storey, position, height - clear - head, head, clear, pinned, stack.Claims(storey, each => each.GravityRedistributes), capacity)
        {
            JointTies = new(stack, storey, floor => ColumnAt(floor, position), book.Year),
            Core = Core(stack, storey, position, Math.Max(Overstrength(forward: true), Overstrength(forward: false))),
        };

        double Overstrength(bool forward) =>
            (before?.Capacity.Hinge(atStart: false, forward).Overstrength ?? 0) + (after?.Capacity.Hinge(atStart: true, forward).Overstrength ?? 0);
    }

    /// <returns>Null, with the error noted, when the beam is impossible.</returns>
    public FrameBeam? Beam(int storey, int bay)
    {
        var group = grid.Beam(storey, bay)!;
        var section = book.Section(group);
        double span = grid.Line.BaysMm[bay], start = ColumnAt(storey, bay).Depth / 2, end = ColumnAt(storey, bay + 1).Depth / 2;
        double clear = span - start - end;
        if (clear < section.Depth)
        {
            notes.Error(group.Source, "section_id", Invariant($"The beam at {grid.BeamName(storey, bay)} has a clear span of {clear:0} mm, less than its depth."),
                "Check the bay, which is in metres, and the depths of the beam and columns.");
            return null;
        }

        if (section.Input.DiagonalBars.Count > 0)
        {
            notes.Error(group.Source, "section_id", $"Section {section.Input.Id} has diagonal bars, so it can only couple walls.", "Put it on a line of kind wall.");
            return null;
        }

        var widths = plan.WidthsBeside(grid, storey, bay);
        double load = group.LoadNPerMm ?? notes.Default(
            $"Line {grid.Line.Id}, beams {section.Input.Id}", "load_kn_per_m", Math.Round(GravityLoad(section, storey, span, widths), 1),
            "Its own weight and the floor that spans onto it");
        var capacity = book.Beam(
            section, FlangeAt(section, storey, bay, clear, widths), FlangeAt(section, storey, bay + 1, clear, widths), clear, load);
        if (capacity.Shear <= capacity.GravityShear)
        {
            notes.Error(group.Source, "load_kn_per_m", Invariant($"Beam {section.Input.Id} on line {grid.Line.Id} fails in shear under {load:0.#} kN/m of gravity load."),
                "Check its stirrups, the floor's weight and span, or give its load.");
            return null;
        }

        if (capacity.NeedsMoreSpanSteel)
        {
            notes.Doubt(group.Source, "load_kn_per_m",
                Invariant($"The end bars of beam {section.Input.Id} on line {grid.Line.Id} could not carry {load:0.#} kN/m, so it adds almost no lateral strength."),
                "Check its bars, the floor's weight and span, or give its load.");
        }

        return new(storey, bay, span, start, end, capacity);
    }

    private BeamColumnJoint? Core(ColumnStack stack, int storey, int position, double overstrength)
    {
        var beams = stack.Beams(storey).Where(beam => beam.Grid.IsFrame)
            .ToLookup(beam => beam.Grid == grid, beam => new JointBeam(book.Section(beam.Group), beam.Grid.Line.BaysMm[beam.Bay]));
        double? columnLength = grid.Column(storey + 1, position) is null
            ? null
            : (plan.Plates[storey].Rigid.StoreyHeight + plan.Plates[storey + 1].Rigid.StoreyHeight) / 2;
        return beams[true].Any()
            ? BeamColumnJoint.Of(ColumnAt(storey, position), [.. beams[true]], [.. beams[false]], columnLength, overstrength, book.Year, notes)
            : null;
    }

    private CrossSection ColumnAt(int storey, int position) => book.Section(grid.Column(storey, position)!);

    private double BeamDepthAt(int storey, int position) => Math.Max(BeamDepth(storey, position - 1), BeamDepth(storey, position));

    private double BeamDepth(int storey, int bay) => grid.Beam(storey, bay) is { } beam ? book.Section(beam).Depth : 0;

    private double GravityLoad(CrossSection section, int storey, double span, (double Low, double High) widths)
    {
        var deck = decks[storey];

        // A square two-way panel sheds a triangle onto each side, which averages a quarter of the span.
        double reach = deck.SpanDirection is not { } direction ? span / 4
            : direction == grid.Line.Direction ? StripBesideUnits
            : deck.Span / 2 ?? double.PositiveInfinity;
        double width = Math.Min(widths.Low, reach) + Math.Min(widths.High, reach);

        // The floor's weight already includes the beams, so their own weight is a least value and not an extra.
        return Math.Max(plan.Plates[storey].Pressure * width, Concrete.WeightNPerMm3 * section.GrossArea);
    }

    private Flange? FlangeAt(CrossSection beam, int storey, int position, double clearSpan, (double Low, double High) widths)
    {
        if (decks[storey].Slab is not { } slab)
        {
            return null;
        }

        double edgeLimit = double.PositiveInfinity;
        if (grid.Beam(storey, position - 1) is null || grid.Beam(storey, position) is null)
        {
            var column = ColumnAt(storey, position);
            edgeLimit = Flange.EdgeLimit(EdgeBeamSpan(storey, position), column.Depth, column.Width, beam.Width);
        }

        double width = 0, overstrengthWidth = 0;
        foreach (double side in (ReadOnlySpan<double>)[widths.Low, widths.High])
        {
            double available = Math.Min(side - (beam.Width / 2), beam.Input.FlangeOverhangMm ?? double.PositiveInfinity);
            double overhang = Flange.Overhang(clearSpan, slab.ThicknessMm, available, edgeLimit);
            width += overhang;
            overstrengthWidth += Flange.OverstrengthOverhang(beam.Depth, available, overhang);
        }

        return new(slab, width, overstrengthWidth);
    }

    /// <summary>The shortest beam that meets the column at right angles to this line, if any does.</summary>
    private double? EdgeBeamSpan(int storey, int position) => plan.StackAt(grid, position).Beams(storey)
        .Where(beam => beam.Grid.Line.Direction != grid.Line.Direction).Min(beam => (double?)beam.Grid.Line.BaysMm[beam.Bay]);
}
