namespace SeismicWorker.Portfolios.Files;

/// <summary>How to tell a table that is not called by its name, without reading the user's other sheets in full.</summary>
/// <param name="MayBeTable">By its title, whether a text file or workbook among CSV files is worth listing.</param>
/// <param name="IsTable">By a sheet's first rows.</param>
internal sealed record OtherNames(Func<string, bool> MayBeTable, Func<Sheet, bool> IsTable);
