using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>A sample's frames and gravity columns, sized from tributary areas and the portal method.</summary>
internal sealed class SampleFrames
{
    private const double SpandrelDepthMm = 1100;

    private readonly SampleForm form;
    private readonly SampleWalls walls;
    private readonly SectionSizing sizing;
    private readonly int[][] tiers;
    private readonly bool hasFrames;
    private readonly Dictionary<string, Section> sections = [];

    public SampleFrames(SampleForm form, SampleWalls walls)
    {
        (this.form, this.walls, sizing, tiers) = (form, walls, new(form.Practice), form.Tiers());
        hasFrames = form.Key.System != StructuralSystem.Wall;
        foreach (var axis in Axes.Both)
        {
            int last = form.Bays(axis.Other());
            for (int grid = 0; grid <= last; grid++)
            {
                bool frame = hasFrames && (!form.Perimeter || grid == 0 || grid == last);
                if (frame || (axis == Axis.X && grid % form.BaysInSpan == 0))
                {
                    Lines.Add(LineAt(axis, grid, frame));
                }
            }
        }
    }

    public List<Line> Lines { get; } = [];

    public IEnumerable<Section> Sections => sections.Values;

    /// <summary>A gravity line stops one bay short of the frames' own columns, and leaves room for walls.</summary>
    private Line LineAt(Axis axis, int grid, bool frame)
    {
        int inset = frame || !hasFrames ? 0 : 1, bays = form.Bays(axis) - (2 * inset);
        var (bay, position) = (form.Bay(axis), grid * form.Bay(axis.Other()));
        bool outer = grid == 0 || grid == form.Bays(axis.Other());
        int[] columns = [.. Enumerable.Range(1, bays + 1).Where(place => frame || !walls.Cover((place - 1 + inset) * bay, position))];
        int[] beams = frame || form.Key.Floor != FloorType.FlatPlate ? [.. columns.Where(place => columns.Contains(place + 1))] : [];
        var onEdge = columns.ToLookup(place => frame && (outer || place == 1 || place == bays + 1));
        List<MemberGroup> members = [];
        foreach (int[] tier in tiers)
        {
            int storey = tier[0];
            Add(MemberRole.Column, [.. onEdge[true]], "edge column", () => Column(storey, edge: true));
            Add(MemberRole.Column, [.. onEdge[false]], "inner column", () => Column(storey, edge: false));
            bool deep = outer && form.Spandrels;
            Add(MemberRole.Beam, beams, !frame ? "gravity beam" : deep ? $"spandrel {axis}" : $"beam {axis}",
                () => frame ? Beam(axis, storey, deep ? SpandrelDepthMm : 0) : GravityBeam());

            void Add(MemberRole role, int[] positions, string name, Func<Section> size)
            {
                if (positions.Length > 0)
                {
                    string id = Invariant($"{name} {storey}");
                    sections[id] = sections.GetValueOrDefault(id) ?? size() with { Id = id };
                    members.Add(new() { Role = role, Storeys = tier, Positions = positions, SectionId = id });
                }
            }
        }

        return new()
        {
            Id = Invariant($"{axis}{grid + 1}"),
            Kind = frame ? LineKind.Frame : LineKind.Gravity,
            Direction = axis,
            PositionMm = position,
            StartMm = inset * bay,
            BaysMm = [.. Enumerable.Repeat(bay, bays)],
            Members = members,
        };
    }

    private double FloorLoad(double width) => form.Storeys[0].WeightMpa!.Value * width;

    private Section GravityBeam() => sizing.Beam(form.Bay(Axis.X) / 13, form.Bay(Axis.X), FloorLoad(form.BaysInSpan * form.Bay(Axis.Y)), 0);

    /// <summary>A beam takes its sway moment from the storeys above and below it.</summary>
    private Section Beam(Axis axis, int storey, double leastDepth = 0)
    {
        var (span, across) = (form.Bay(axis), form.Bay(axis.Other()));
        double width = form.Precast ? axis == Axis.X ? form.BaysInSpan * across / 2 : 1500 : across / (form.Perimeter ? 3 : 1.7);
        double depth = Math.Max(span / (form.Perimeter ? 8.5 : 11), Math.Min(450 + (25 * (form.Storeys.Length - storey)), 1100));
        double height = (form.Storeys[storey - 1].HeightMm + form.Storeys[^1].HeightMm) / 2;
        return sizing.Beam(Math.Max(depth, leastDepth), span, FloorLoad(width), 0.9 * SwayMoment(axis, storey, height));
    }

    private Section Column(int storey, bool edge)
    {
        double axial = form.PressureFrom(storey) * form.BayArea * form.BaysInSpan / (edge ? 2 : 1);
        if (!edge && (form.Perimeter || !hasFrames))
        {
            return sizing.Column(axial, 0, circular: form.Strata.Has("share_round_gravity_columns"), resistsSway: false);
        }

        double height = form.Storeys[storey - 1].HeightMm;
        double moment = Axes.Both.Max(axis => sizing.ColumnMoment(SwayMoment(axis, storey, height), Beam(axis, storey), form.Storeys.Length));
        return sizing.Column(axial, edge && !form.Practice.CapacityDesigned ? 0.75 * moment : moment, circular: false, resistsSway: true);
    }

    private double SwayMoment(Axis axis, int storey, double height) =>
        (form.Key.System == StructuralSystem.Dual ? form.Strata["dual_frame_share"] : 1) * form.StoreyShear(storey)
        * height / 2 / ((form.Perimeter ? 2 : form.Bays(axis.Other()) + 1) * form.Bays(axis));
}
