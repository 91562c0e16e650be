using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The rows of every table that carry one building_id.</summary>
internal sealed class BuildingRows(string id)
{
    private readonly Dictionary<Table, List<Row>> rows = [];

    public string Id { get; } = id;

    /// <summary>Problems that bear on the building but lie in rows that are not its own.</summary>
    public List<Problem> Inherited { get; } = [];

    /// <summary>In the order of the template's sheets.</summary>
    public IEnumerable<Problem> Problems => PortfolioTables.All.SelectMany(table => this[table]).SelectMany(row => row.Problems).Concat(Inherited);

    public bool HasErrors => Problems.Any(problem => problem.Severity == Severity.Error);

    /// <summary>The problems so far, once each, naming the building.</summary>
    public Problem[] OwnProblems() => [.. Problems.Distinct().Select(problem => problem with { BuildingId = Id })];

    public List<Row> this[Table table] => rows.TryGetValue(table, out var found) ? found : rows[table] = [];

    /// <summary>It has rows beyond its own in the list, so it is rated and not screened.</summary>
    public bool IsDescribed => rows.Any(each => each.Value.Count > 0 && each.Key != BuildingColumns.Table && each.Key != SettingColumns.Table);

    /// <summary>Whether a building of its kind would use rows of the table.</summary>
    public bool MayHave(Table table) => table == BuildingColumns.Table || table == SettingColumns.Table
        || (IsDescribed && (table.OnlyFor is not { } kind || (kind == Evidence.Supplied) == SuppliedReader.IsSupplied(this)));

    /// <summary>A copy to try a change on, with none of the problems found so far.</summary>
    public BuildingRows Afresh(Table? table = null, Row? without = null, Row? with = null)
    {
        var copy = new BuildingRows(Id);
        foreach (var (each, own) in rows)
        {
            copy[each].AddRange(own.Where(row => row != without).Select(row => row.Afresh()));
        }

        if (with is not null)
        {
            copy[table!].Add(with.Afresh());
        }

        return copy;
    }
}
