using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Rows of one building that follow each other in a table.</summary>
/// <param name="Rank">The building's place in the list.</param>
internal sealed record RowRun(BuildingRows Owner, int Rank, List<Row> Rows);
