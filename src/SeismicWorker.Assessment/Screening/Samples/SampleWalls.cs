using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>A sample's cantilever walls: on its sides or round a core, or clear of the frames of a dual building.</summary>
internal sealed class SampleWalls
{
    private const int FewestStoreysToStopShort = 5;

    private readonly SampleForm form;
    private readonly double length;

    public SampleWalls(SampleForm form)
    {
        this.form = form;
        bool dual = form.Key.System == StructuralSystem.Dual;
        double bay = form.Bay(Axis.X);
        double wanted = form.Strata["wall_length"] * bay * Math.Min(0.6 + (0.1 * form.Storeys.Length), 1.6);
        length = 100 * Math.Round(Math.Min(wanted, dual ? bay - 1000 : form.Core ? bay : 1.7 * bay) / 100);
        if (form.Key.System == StructuralSystem.Frame)
        {
            return;
        }

        var sizing = new WallSizing(form.Practice);
        int storeys = form.Storeys.Length;
        foreach (var axis in Axes.Both)
        {
            double across = form.Size(axis.Other());
            double inset = dual ? bay / 2 : form.Core ? (form.Bays(axis.Other()) - 1) / 2 * bay : 0;
            double[] positions = dual && axis == Axis.X && form.Strata.Has("share_lone_wall") ? [across / 2] : [inset, across - inset];
            bool stopsShort = dual && axis == Axis.Y && storeys >= FewestStoreysToStopShort && form.Strata.Has("share_part_height_walls");
            int top = stopsShort ? storeys - 2 : storeys, count = positions.Length;
            int[][] tiers = [.. form.Tiers().Select(tier => Array.FindAll(tier, storey => storey <= top)).Where(tier => tier.Length > 0)];
            MemberGroup[] members =
                [.. tiers.Select(tier => new MemberGroup { Role = MemberRole.Wall, Storeys = tier, Positions = [1], SectionId = Id(tier[0]) })];
            Lines.AddRange(positions.Select((position, index) => new Line
            {
                Id = Invariant($"W{axis}{index + 1}"),
                Kind = LineKind.Wall,
                Direction = axis,
                PositionMm = position,
                StartMm = form.Size(axis) / 2,
                BaysMm = [],
                Members = members,
            }));
            double thickness = sizing.Thickness(Shear(1) / count, length, form.Strata["wall_thickness"] + (10 * storeys));
            Sections.AddRange(tiers.Where(tier => !Sections.Exists(section => section.Id == Id(tier[0])))
                .Select(tier => Wall(sizing, tier[0], top, count, thickness) with { Id = Id(tier[0]) }));

            string Id(int storey) => Invariant($"wall {storey} to {top}, one of {count}");
        }
    }

    public List<Line> Lines { get; } = [];

    public List<Section> Sections { get; } = [];

    /// <summary>Whether a wall stands in the place of a column at this point.</summary>
    public bool Cover(double x, double y) => Lines.Exists(line =>
        Math.Abs((line.Direction == Axis.X ? y : x) - line.PositionMm) < 1
        && Math.Abs((line.Direction == Axis.X ? x : y) - line.StartMm) < (length / 2) + 400);

    /// <summary>Collectors along the walls' lines, sized for the largest design force of a floor, and edge beams where there are no frames.</summary>
    public IEnumerable<Diaphragm> Ties()
    {
        int top = form.Storeys.Length;
        double force = Enumerable.Range(1, top).Max(storey => Shear(storey) - Shear(storey + 1)) / 2;
        var bars = new WallSizing(form.Practice).Bars(force / (0.9 * form.Practice.SteelMpa), least: 2);
        var collectors = form.Strata.Has("share_collectors") ? Lines.Select(line => (line.Direction, line.PositionMm)) : [];
        (Axis, double)[] edges = form.Key.System == StructuralSystem.Wall && form.Strata.Has("share_edge_beams")
            ? [.. Axes.Both.SelectMany(axis => new[] { (axis, 0), (axis, form.Size(axis.Other())) })]
            : [];
        return collectors.Select(line => Tie(line, bars))
            .Concat(edges.Except(collectors).Select(line => Tie(line, bars with { Count = 2, DiameterMm = 16 })));

        Diaphragm Tie((Axis Direction, double Position) line, BarGroup group) => new()
        {
            Storeys = [.. Enumerable.Range(1, top)],
            Kind = DiaphragmPart.Tie,
            Bars = [group],
            XMinMm = line.Direction == Axis.X ? 0 : line.Position,
            XMaxMm = line.Direction == Axis.X ? form.Size(Axis.X) : line.Position,
            YMinMm = line.Direction == Axis.Y ? 0 : line.Position,
            YMaxMm = line.Direction == Axis.Y ? form.Size(Axis.Y) : line.Position,
        };
    }

    /// <summary>On all the walls of one direction.</summary>
    private double Shear(int storey) =>
        form.StoreyShear(storey) * form.Strata["wall_force_factor"] * (form.Key.System == StructuralSystem.Dual ? form.Strata["dual_wall_share"] : 1);

    private Section Wall(WallSizing sizing, int storey, int top, int count, double thickness)
    {
        double moment = Enumerable.Range(storey, top - storey + 1).Sum(above => Shear(above) / count * form.Storeys[above - 1].HeightMm);
        double axial = form.PressureFrom(storey) * form.BayArea * (form.Core ? 1 : 0.5);
        var wall = sizing.Wall(length, thickness, form.Strata["wall_web_steel"], axial, Shear(storey) / count, moment);
        var ties = form.Strata.Has("share_wall_ends_confined") ? new SpacedBars(BarType.R, 10, storey == 1 ? 100 : 200) : null;
        return wall with { Wall = wall.Wall! with { BoundaryTies = ties } };
    }
}
