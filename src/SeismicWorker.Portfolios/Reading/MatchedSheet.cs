using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>A sheet that is read as a table.</summary>
/// <param name="Doubt">For every building that uses its rows, when the sheet may not have been meant as the table.</param>
internal sealed record MatchedSheet(Sheet Sheet, Header Header, Problem? Doubt = null);
