using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Decides which sheet is which table.</summary>
internal static class SheetMatcher
{
    /// <param name="mapping">A column mapping from outside the portfolio, which takes the place of its own.</param>
    public static Dictionary<Table, Header> Match(IReadOnlyList<Sheet> all, Sheet? mapping, List<Problem> problems)
    {
        List<Sheet> maps = [.. all.Where(sheet => ColumnMap.IsTitle(sheet.Title) && ColumnMap.IsMap(sheet))];
        if (maps.Count > 1)
        {
            throw PortfolioException.Of(maps[1].Name, null, "There are two columns tables.", "Keep one of them.");
        }

        if (mapping is not null && maps is [var replaced])
        {
            var warning = Problem.Warning(null, null, $"{Words.Quote(mapping.Name)} is used in place of this mapping.", "Keep one of them.");
            problems.Add(warning with { Sheet = replaced.Name });
        }

        var map = (mapping ?? maps.FirstOrDefault()) is { } chosen ? ColumnMap.Read(chosen, problems) : ColumnMap.None;
        List<Sheet> sheets = [.. all.Except(maps).Where(sheet => !WorkbookWriter.IsGuidance(sheet.Title))];
        var list = FindList(sheets, map);
        Dictionary<Table, Header> headers = [];
        foreach (var sheet in sheets)
        {
            if ((sheet == list ? BuildingColumns.Table : PortfolioTables.Find(sheet.Title)) is { } table)
            {
                if (!headers.TryAdd(table, new(table, sheet, problems, map)))
                {
                    throw PortfolioException.Of(sheet.Name, null, $"There are two {table.Name} tables.", "Keep one of them.");
                }
            }
            else if (list is null || sheet.Rows.Count > 0)
            {
                string[] names = [.. PortfolioTables.All.Select(known => known.Name)];
                var warning = Problem.Warning(null, null, $"{Words.Quote(sheet.Name)} is not one of the tables, so it is ignored.",
                    $"{Words.Suggest(sheet.Title, names)}To have it read, name it {Words.Either(names)}.");
                problems.Add(warning with { Sheet = sheet.Name });
            }
        }

        return headers;
    }

    /// <summary>Where no sheet is called buildings: the only one with rows, or else the only one of no known name that has building ids.</summary>
    private static Sheet? FindList(List<Sheet> sheets, ColumnMap map)
    {
        if (sheets.Exists(sheet => PortfolioTables.Find(sheet.Title) == BuildingColumns.Table))
        {
            return null;
        }

        bool IsId(string heading) =>
            (map.Find(BuildingColumns.Table, heading) is [var mapped, ..] ? mapped.Column : BuildingColumns.Table.Find(heading)) == BuildingColumns.BuildingId;
        var filled = sheets.FindAll(sheet => sheet.Rows.Count > 0);
        var lists = filled.FindAll(sheet => PortfolioTables.Find(sheet.Title) is null
            && (filled.Count == 1 || sheet.Rows.Take(Limits.TitleRows + 1).Any(row => row.Cells.Any(IsId) || HeadingRows.Known(BuildingColumns.Table, row, map) > 2)));
        return lists is [var only] ? only : null;
    }
}
