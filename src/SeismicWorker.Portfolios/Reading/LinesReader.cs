using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.LineColumns;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>A building's lines, before they have members.</summary>
internal sealed class LinesReader
{
    private readonly List<Line> lines = [];
    private readonly Dictionary<string, (int[] Lines, Row Row)> named = [];

    public LinesReader(List<Row> rows)
    {
        rows.ForEach(Read);
        IsComplete = rows.Count > 0 && !rows.Exists(row => row.HasErrors);
        HasEveryId = rows.Count > 0 && rows.TrueForAll(row => row.Get(LineId) is not null);
        rows.ForEach(row => TurnedBays.Check(row, lines));
    }

    /// <summary>Those without errors.</summary>
    public IReadOnlyList<Line> Lines => lines;

    /// <summary>False when a row was left out, so that its absence is not blamed on the members.</summary>
    public bool IsComplete { get; }

    /// <summary>False when a row has no id, since the members may name that row's line.</summary>
    public bool HasEveryId { get; }

    public IReadOnlyCollection<string> Ids => named.Keys;

    /// <summary>The places in <see cref="Lines"/> that an id names: none if its row has errors, and null if there is no such id.</summary>
    public int[]? Find(string id) =>
        named.TryGetValue(id, out var found) ? found.Lines
        : id.LastIndexOf('.') is > 0 and int dot && named.TryGetValue(id[..dot], out found) && found.Row.HasErrors ? []
        : null;

    private void Read(Row row)
    {
        string? id = row.Get(LineId);
        double[] positions = row.Get(Position) ?? [];
        var line = new Line
        {
            Id = id ?? "",
            Kind = row.Get(Kind).GetValueOrDefault(),
            Direction = row.Get(Direction).GetValueOrDefault(),
            PositionMm = 0,
            StartMm = row.Get(Start, Units.FromMetres) ?? 0,
            BaysMm = Array.ConvertAll(row.Get(Bays) ?? [], Units.FromMetres),
            PinnedBase = row.Get(Base),
            Members = [],
            Source = row.Source,
        };
        if (positions.Distinct().Count() < positions.Length)
        {
            row.Error(Position, "The list has the same position twice.",
                "List each line's own coordinate, such as 0;6;12, not the gaps between them.");
        }

        if (lines.Count + positions.Length > Limits.LinesInBuilding)
        {
            row.Error(Position, $"The building has more than {Limits.LinesInBuilding} lines.", "Describe separate structures as separate buildings.");
        }

        if (id is null)
        {
            return;
        }

        string[] ids = positions.Length > 1 ? [.. positions.Select((_, index) => $"{id}.{index + 1}")] : [id];
        CheckIds(row, id, ids);
        if (row.HasErrors)
        {
            named.TryAdd(id, ([], row));
            return;
        }

        named[id] = ([.. Enumerable.Range(lines.Count, ids.Length)], row);
        for (int index = 0; index < ids.Length; index++)
        {
            named[ids[index]] = ([lines.Count], row);
            lines.Add(line with { Id = ids[index], PositionMm = Units.FromMetres(positions[index]) });
        }
    }

    private void CheckIds(Row row, string id, string[] ids)
    {
        if (id.Equals("all", StringComparison.OrdinalIgnoreCase) || id.AsSpan().ContainsAny(';', ','))
        {
            row.Error(LineId, $"Members could not name a line called {Words.Quote(id)}.", "Use one id, other than all, with no semicolon or comma.");
        }

        if (ids.Prepend(id).FirstOrDefault(named.ContainsKey) is { } taken)
        {
            row.Error(LineId, $"Row {named[taken].Row.Source.Row} already has a line called {Words.Quote(taken)}.", "Give each line its own id.");
        }
    }
}
