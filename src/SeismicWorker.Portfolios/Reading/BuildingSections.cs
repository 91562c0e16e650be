using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The sections that one building can name: its own, and then the shared ones.</summary>
internal sealed class BuildingSections(BuildingRows rows, SectionLibrary shared)
{
    private readonly SectionLibrary own = new(rows[SectionColumns.Table]);
    private readonly SortedDictionary<string, Section> used = new(StringComparer.Ordinal);

    public Section[] Used => [.. used.Values];

    /// <summary>The id of the section that a row of members names; null for none.</summary>
    public string? Use(Row member)
    {
        string? id = member.Get(MemberColumns.SectionId);
        if (id is null || id.Equals(SectionLibrary.None, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if (used.ContainsKey(id))
        {
            return id;
        }

        if ((own.Use(id, rows.Inherited) ?? shared.Use(id, rows.Inherited)) is { } section)
        {
            used.Add(id, section);
        }
        else
        {
            member.Error(MemberColumns.SectionId, $"There is no section called {Words.Quote(id)} for this building.",
                $"{Words.Suggest(id, own.Ids.Concat(shared.Ids))}Add it to the sections table, with this building_id or a blank one.");
        }

        return id;
    }
}
