namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>One column of a table.</summary>
/// <param name="Header">With the unit, where the column has one.</param>
/// <param name="Width">In characters. Longer text wraps.</param>
internal sealed record Column<TRow>(string Header, double Width, Func<TRow, Cell> Value);
