using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.MemberColumns;

namespace SeismicWorker.Portfolios.Reading;

internal static class MembersReader
{
    private static readonly Column[] ColumnsOnly = [ClearHeight, GravityRedistributes, StaysElastic, TiedToFloor];
    private static readonly Column[] NotBeams = [Rotated, TributaryArea, Axial, .. ColumnsOnly];
    private static readonly Column[] NotWalls = [.. ColumnsOnly, Load];

    /// <summary>The building's lines with their members.</summary>
    public static Line[] Read(List<Row> rows, LinesReader lines, int? storeyCount, BuildingSections sections)
    {
        if (rows.Count > Limits.MemberRowsInBuilding)
        {
            rows[Limits.MemberRowsInBuilding].Error(null, $"The building has more than {Limits.MemberRowsInBuilding:N0} rows of members.",
                "Use ranges and lists to put like members in one row.");
            return [];
        }

        StoreyRange.CheckGround(rows.FindAll(row => row.Get(Role) is MemberRole.Column or MemberRole.Wall), Storeys);
        List<Placement>[] placed = [.. lines.Lines.Select(_ => new List<Placement>())];
        foreach (var row in rows)
        {
            var role = row.Get(Role);
            int[] targets = Targets(row, role, lines);
            var group = ReadGroup(row, role, storeyCount, sections);
            var positions = row.SelectionOrAll(Positions);
            if (role is null || positions is null)
            {
                continue;
            }

            var onLines = targets.Select(target => (Line: target, Positions: PositionsOn(lines.Lines[target], row, role.Value, positions)))
                .Where(target => target.Positions.Length > 0).ToList();
            if (row.HasErrors || storeyCount is null)
            {
                continue;
            }

            if (onLines.Count == 0 && lines.IsComplete)
            {
                row.Doubt(Positions, "The row covers no members, so it is ignored.", "Check its lines and positions, and the bays of those lines.");
            }

            onLines.ForEach(target => placed[target.Line].Add(new(row, group with { Positions = target.Positions }, targets)));
        }

        return [.. lines.Lines.Select((line, index) => line with { Members = MemberPrecedence.Resolve(line.Id, placed[index]) })];
    }

    private static int[] Targets(Row row, MemberRole? role, LinesReader lines)
    {
        string? text = row.Get(Lines);
        if (string.Equals(text, "all", StringComparison.OrdinalIgnoreCase))
        {
            return [.. Enumerable.Range(0, lines.Lines.Count).Where(index => IsInAll(lines.Lines[index].Kind, role))];
        }

        SortedSet<int> targets = [];
        foreach (string id in text?.Split([';', ','], StringSplitOptions.TrimEntries) ?? [])
        {
            if (lines.Find(id) is { } found)
            {
                targets.UnionWith(found);
            }
            else if (lines.HasEveryId)
            {
                row.Error(Lines, $"The building has no line called {Words.Quote(id)}.",
                    $"{Words.Suggest(id, lines.Ids)}Give ids from the lines table, parted by semicolons, or all.");
            }
        }

        return [.. targets];
    }

    private static bool IsInAll(LineKind kind, MemberRole? role) => role == MemberRole.Beam ? kind == LineKind.Frame : CanHold(kind, role);

    private static bool CanHold(LineKind kind, MemberRole? role) => role == MemberRole.Beam || (role == MemberRole.Wall) == (kind == LineKind.Wall);

    private static int[] PositionsOn(Line line, Row row, MemberRole role, Selection positions)
    {
        var (count, noun) = role == MemberRole.Beam ? (line.BaysMm.Count, "bay") : (line.BaysMm.Count + 1, Choice.NameOf(role));
        if (!CanHold(line.Kind, role))
        {
            row.Error(Role, $"Line {Words.Quote(line.Id)} is a {Choice.NameOf(line.Kind)} line, which cannot hold a {noun}.",
                "Put walls on lines of kind wall, and columns on frame or gravity lines.");
        }

        if (positions.Highest > count)
        {
            row.Error(Positions, $"Line {Words.Quote(line.Id)} has no {noun} {positions.Highest}: it has {count}.",
                "Correct the positions, or the line's bays_m.");
        }

        return positions.Within(count);
    }

    private static MemberGroup ReadGroup(Row row, MemberRole? role, int? storeyCount, BuildingSections sections)
    {
        var group = new MemberGroup
        {
            Role = role.GetValueOrDefault(),
            Storeys = row.StoreysWithin(Storeys, storeyCount, standsIn: role != MemberRole.Beam),
            Positions = [],
            SectionId = sections.Use(row, role),
            Source = row.Source,
        };
        if (role == MemberRole.Beam)
        {
            row.Ignore(NotBeams, "beams");
            return group with { LoadNPerMm = row.Get(Load) };
        }

        group = group with
        {
            Rotated = row.Get(Rotated) ?? false,
            TributaryAreaMm2 = row.Get(TributaryArea, Units.FromSquareMetres),
            AxialN = row.Get(Axial, Units.FromKn),
        };
        if (role == MemberRole.Wall)
        {
            row.Ignore(NotWalls, "walls");
            return group;
        }

        row.Ignore(role is null ? [] : [Load], "columns");
        return group with
        {
            ClearHeightMm = row.Get(ClearHeight, Units.FromMetres),
            GravityRedistributes = row.Get(GravityRedistributes),
            StaysElastic = row.Get(StaysElastic),
            TiedToFloor = row.Get(TiedToFloor),
        };
    }
}
