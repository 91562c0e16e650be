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
}
