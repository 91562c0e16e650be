using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class PortfolioTables
{
    /// <summary>In the order of the template's sheets.</summary>
    public static IReadOnlyList<Table> All { get; } =
    [
        BuildingColumns.Table, StoreyColumns.Table, LineColumns.Table, MemberColumns.Table, SectionColumns.Table, FloorColumns.Table,
        DiaphragmColumns.Table, StairColumns.Table, AnalysisColumns.Table, DriftColumns.Table, GravityColumnColumns.Table, ScoreColumns.Table,
        SettingColumns.Table,
    ];

    /// <summary>The table that a sheet's title names, whatever its case and spacing.</summary>
    public static Table? Find(string title) => All.FirstOrDefault(table => Words.Key(table.Name) == Words.Key(title));
}
