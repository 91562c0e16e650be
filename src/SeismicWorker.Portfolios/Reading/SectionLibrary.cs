using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The sections of one building, or those that all share. Each is read once.</summary>
internal sealed class SectionLibrary
{
    /// <summary>The section_id that leaves members out.</summary>
    public const string None = "none";

    private readonly Dictionary<string, (Section Section, List<Row> Rows)> sections = [];
    private readonly HashSet<string> used = [];
    private readonly List<Row> rows;

    public SectionLibrary(List<Row> rows)
    {
        this.rows = rows;
        foreach (var row in rows)
        {
            string? id = row.Get(SectionColumns.SectionId);
            var section = SectionReader.Read(row, id ?? "");
            if (None.Equals(id, StringComparison.OrdinalIgnoreCase))
            {
                row.Error(SectionColumns.SectionId, "A section cannot be called none, which means no member.", "Give it another id.");
            }
            else if (id is not null && !sections.TryAdd(id, (section, [row])))
            {
                var twins = sections[id].Rows;
                row.Error(SectionColumns.SectionId, $"Row {twins[0].Source.Row} already has a section called {Words.Quote(id)}.",
                    "Give each section its own id, or its building's building_id.");
                twins.Add(row);
            }
        }
    }

    public IEnumerable<string> Ids => sections.Keys;

    /// <summary>The problems of sections that no member names. They stop nothing, so they are warnings, and change no result.</summary>
    public IEnumerable<Problem> UnusedProblems => rows.Where(row => !used.Contains(row.Text(SectionColumns.SectionId)))
        .SelectMany(row => row.Problems)
        .Where(problem => !problem.MayChangeResult)
        .Select(problem => problem with { Severity = Severity.Warning, Message = problem.Message + " No building uses this section." });

    public Row? RowOf(string id) => sections.TryGetValue(id, out var found) ? found.Rows[0] : null;

    /// <summary>The section of that id, if there is one. Its problems are added to its user's.</summary>
    public Section? Use(string id, List<Problem> problems)
    {
        if (!sections.TryGetValue(id, out var found))
        {
            return null;
        }

        used.Add(id);
        problems.AddRange(found.Rows.SelectMany(row => row.Problems));
        return found.Section;
    }
}
