using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The sections that one building can name: its own, and then the shared ones.</summary>
internal sealed class BuildingSections(BuildingRows rows, SectionLibrary shared)
{
    private static readonly Column[] OfBeams = [SectionColumns.JointHooks, SectionColumns.BottomAnchorage, SectionColumns.FlangeOverhang];

    private readonly HashSet<(string Id, MemberRole? Role)> roles = [];
    private readonly SectionLibrary own = new(rows[SectionColumns.Table]);
    private readonly SortedDictionary<string, Section> used = new(StringComparer.Ordinal);

    public Section[] Used => [.. used.Values];

    /// <summary>The id of the section that a row of members names; null for none.</summary>
    public string? Use(Row member, MemberRole? role) => Use(member, MemberColumns.SectionId, role);

    /// <summary>The same for the row of another table.</summary>
    public string? Use(Row member, Column<string?> column, MemberRole? role)
    {
        string? id = member.Get(column);
        if (id is null || id.Equals(SectionLibrary.None, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if ((used.GetValueOrDefault(id) ?? own.Use(id, rows.Inherited) ?? shared.Use(id, rows.Inherited)) is { } section)
        {
            used[id] = section;
            roles.Add((id, role));
            CheckShape(member, role, section);
        }
        else
        {
            member.Error(MemberColumns.SectionId, $"There is no section called {Words.Quote(id)} for this building.",
                $"{Words.Suggest(id, own.Ids.Concat(shared.Ids))}Add it to the sections table, with this building_id or a blank one.");
        }

        return id;
    }

    /// <summary>Warns of cells that describe a kind of member which the section never is in this building.</summary>
    public void WarnOfIdleCells(IReadOnlyList<Line> lines)
    {
        WaiveIdleDashes();
        var uses = lines.SelectMany(line => line.Members.Select(group => (group.SectionId, group.Role, OnWall: line.Kind == LineKind.Wall)))
            .ToLookup(use => use.SectionId);
        foreach (string id in used.Keys.Where(uses.Contains))
        {
            var row = (own.RowOf(id) ?? shared.RowOf(id))!;
            bool isColumn = uses[id].Any(use => use.Role == MemberRole.Column);
            Warn(SectionColumns.Joint, "column", isColumn);
            Warn([SectionColumns.JointHooks], "beam between columns", uses[id].Any(use => use is { Role: MemberRole.Beam, OnWall: false }));
            Warn(SectionColumns.Coupling, "coupling beam", uses[id].Any(use => use is { Role: MemberRole.Beam, OnWall: true }));

            void Warn(Column[] columns, string member, bool applies) => rows.Inherited.AddRange(
                columns.Where(column => !applies && !row.HasErrors && row.Has(column)).Select(column => Problem.Doubt(row.Source, column.Name,
                    $"{column.Name} is ignored, since no {member} of this building has section {Words.Quote(id)}.",
                    $"Give it on the section of the {member}.")));
        }
    }

    /// <summary>A schedule puts dashes under a beam's columns in a column's row, and the other way about.</summary>
    private void WaiveIdleDashes()
    {
        HashSet<Problem?> idle = [];
        foreach (string id in own.Ids.Union(used.Keys))
        {
            IEnumerable<Column> columns = !used.ContainsKey(id) ? SectionColumns.Table.Columns
                : [.. roles.Contains((id, MemberRole.Column)) ? [] : SectionColumns.Joint, .. roles.Contains((id, MemberRole.Beam)) ? [] : OfBeams];
            own.RowOf(id)?.Waive(columns);
            idle.UnionWith(columns.Select((own.RowOf(id) ?? shared.RowOf(id))!.DashDoubt));
        }

        rows.Inherited.RemoveAll(idle.Contains);
    }

    private static void CheckShape(Row member, MemberRole? role, Section section)
    {
        if (role is not null && (role == MemberRole.Wall) != (section.Shape == SectionShape.Wall))
        {
            member.Error(MemberColumns.SectionId,
                $"Section {Words.Quote(section.Id)} is {(role == MemberRole.Wall ? "not " : "")}a wall, and the role is {Choice.NameOf(role)}.",
                "Walls, and only walls, take a section with vertical_bars. Correct the role or the section.");
        }
    }
}
