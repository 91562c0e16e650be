using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>The lines, members and sections of a synthetic building's frames and gravity columns.</summary>
internal sealed class FrameRows(PortfolioRows rows, DesignBrief brief, Layout layout)
{
    private const int StoreysInTier = 3;

    private readonly FrameDesign design = new(brief, layout);
    private readonly Dictionary<string, string> sectionIds = [];
    private readonly List<(string Line, string Role, int Tier, int Position, string SectionId)> members = [];

    public static void Add(PortfolioRows rows, DesignBrief brief, Layout layout) => new FrameRows(rows, brief, layout).Write();

    private void Write()
    {
        // Sections change every few storeys, and at a setback.
        int[][] tiers =
            [.. Enumerable.Range(1, layout.Storeys).GroupBy(storey => storey > layout.SetbackAbove).SelectMany(part => part.Chunk(StoreysInTier))];
        var sizes = Array.ConvertAll(tiers, tier => design.Tier(tier[0]));
        foreach (var axis in (Axis[])[Axis.X, Axis.Y])
        {
            int last = layout.BaysAlong(axis.Other(), 1);
            for (int grid = 0; grid <= last; grid++)
            {
                bool frame = layout.HasFrames && (!layout.Perimeter || grid == 0 || grid == last);
                if (frame || (axis == Axis.X && grid % Math.Max(1, layout.BaysInSpan) == 0))
                {
                    AddLine(axis, grid, frame, tiers, sizes);
                }
            }
        }

        var alike = members.GroupBy(member => (member.Line, member.Role, member.Tier, member.SectionId))
            .GroupBy(run => (run.Key.Role, run.Key.Tier, run.Key.SectionId, Positions: Words.Runs([.. run.Select(member => member.Position)])));
        foreach (var row in alike)
        {
            rows.Add(MemberColumns.Table, (MemberColumns.BuildingId, brief.Id),
                (MemberColumns.Lines, string.Join(';', row.Select(run => run.Key.Line))),
                (MemberColumns.Role, row.Key.Role), (MemberColumns.Storeys, Words.Runs(tiers[row.Key.Tier])),
                (MemberColumns.Positions, row.Key.Positions), (MemberColumns.SectionId, row.Key.SectionId));
        }
    }

    /// <summary>A gravity line stops one bay short of each edge, where the frames' own columns stand, and leaves room for walls.</summary>
    private void AddLine(Axis axis, int grid, bool frame, int[][] tiers, TierSections[] sizes)
    {
        string id = FormattableString.Invariant($"{axis}{grid + 1}");
        int inset = frame || !layout.HasFrames ? 0 : 1;
        int lineBays = layout.BaysAlong(axis, 1) - (2 * inset);
        rows.Add(LineColumns.Table, (LineColumns.BuildingId, brief.Id), (LineColumns.LineId, id), (LineColumns.Kind, frame ? "frame" : "gravity"),
            (LineColumns.Direction, axis), (LineColumns.Position, grid * layout.Bay(axis.Other())),
            (LineColumns.Start, inset * layout.Bay(axis)), (LineColumns.Bays, FormattableString.Invariant($"{lineBays}x{layout.Bay(axis)}")));

        var walls = layout.Walls;
        bool Walled(int place) => !frame && walls.Any(wall => wall.Covers((place + inset) * layout.BayX, grid * layout.BayY));
        for (int tier = 0; tier < tiers.Length; tier++)
        {
            int lastGrid = layout.BaysAlong(axis.Other(), tiers[tier][0]);
            if (grid > lastGrid)
            {
                return;
            }

            int bays = layout.BaysAlong(axis, tiers[tier][0]) - (2 * inset);
            var sections = sizes[tier];
            var beam = frame ? (grid == 0 && layout.StiffCorner ? sections.Spandrels : sections.Beams)[axis] : sections.GravityBeam;
            foreach (int place in Enumerable.Range(0, bays + 1).Where(place => !Walled(place)))
            {
                bool edge = frame && (grid == 0 || grid == lastGrid || place == 0 || place == bays);
                members.Add((id, "column", tier, place + 1, IdOf(edge ? sections.EdgeColumn : sections.InteriorColumn, 'C')));
                if (place > 0 && !Walled(place - 1) && (frame || !layout.FlatPlate))
                {
                    members.Add((id, "beam", tier, place, IdOf(beam, 'B')));
                }
            }
        }
    }

    /// <summary>Adds the section's row the first time that it is met.</summary>
    private string IdOf(Section section, char prefix)
    {
        var cells = Describe(section);
        string content = string.Join(',', cells.Select(cell => cell.Value));
        if (!sectionIds.TryGetValue(content, out string? id))
        {
            sectionIds[content] = id = FormattableString.Invariant($"{prefix}{sectionIds.Values.Count(known => known[0] == prefix) + 1}");
            rows.Add(SectionColumns.Table, [(SectionColumns.SectionId, id), (SectionColumns.BuildingId, brief.Id), .. cells]);
        }

        return id;
    }

    private static (Column Column, object? Value)[] Describe(Section section)
    {
        bool round = section.Shape == SectionShape.Circular;
        return
        [
            (SectionColumns.Width, round ? null : section.WidthMm), (SectionColumns.Depth, round ? null : section.DepthMm),
            (SectionColumns.Diameter, round ? section.DepthMm : null), (SectionColumns.Cover, section.CoverMm),
            (SectionColumns.TopBars, Text(section.TopBars)), (SectionColumns.BottomBars, Text(section.BottomBars)),
            (SectionColumns.TopInnerBars, Text(section.TopInnerBars)), (SectionColumns.BottomInnerBars, Text(section.BottomInnerBars)),
            (SectionColumns.SideBars, Text(section.SideBars)), (SectionColumns.RingBars, Text(section.RingBars)), (SectionColumns.Ties, section.Ties),
            (SectionColumns.TieLegs, section.TieLegs), (SectionColumns.TieLegsAcross, section.TieLegsAcross),
            (SectionColumns.FcSpecified, section.FcSpecifiedMpa), (SectionColumns.Lap, section.LapMm), (SectionColumns.LapHooked, section.LapHooked),
            (SectionColumns.JointTies, section.JointTies), (SectionColumns.JointTieLegs, section.JointTieLegs),
            (SectionColumns.TieHooks, section.TieHookDegrees),
            (SectionColumns.JointHooks, section.JointHooks is { } hooks ? Choice.NameOf(hooks) : null),
        ];

        static string Text(IReadOnlyList<BarGroup> bars) => string.Join('+', bars);
    }
}
