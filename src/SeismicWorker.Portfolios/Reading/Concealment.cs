using ClosedXML.Excel;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>What is hidden or struck out may be superseded, or only tidied away. It is read, and the buildings that use it are told.</summary>
internal sealed class Concealment(MatchedSheet matched)
{
    private const int MostRowsNamed = 50;

    private readonly SheetMarks marks = matched.Sheet.Marks;
    private readonly Dictionary<Header, List<(Column Column, int Place)>> layouts = [];

    /// <summary>The doubts about what is hidden or struck out in a column mapping.</summary>
    public static Problem[] InMapping(Sheet sheet)
    {
        var header = new Header(ColumnMap.Table, sheet, []);
        List<Row> rows = [.. header.Rows];
        new Concealment(new(sheet, header)).Remark(rows);
        return [.. rows.SelectMany(row => row.Problems).Where(problem => problem.MayChangeResult)];
    }

    /// <param name="rows">All of one building's rows in the sheet, or one shared row, which passes its problems to its users.</param>
    public void Remark(IReadOnlyList<Row> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        if (matched.Doubt is { } doubt)
        {
            rows[0].Add(doubt);
        }

        if (marks.IsEmpty)
        {
            return;
        }

        if (marks.IsHidden)
        {
            rows[0].Add(Problem.Doubt(matched.Header.Source, null, $"The sheet {Words.Quote(matched.Sheet.Name)} is hidden, and is read all the same.",
                "Unhide it if it counts, and delete it if it does not."));
        }

        Remark([.. rows.Where(row => marks.HiddenRows.Contains(row.Source.Row))], "hidden or filtered out", "Show what counts, and delete what does not.");
        Remark([.. rows.Where(row => Columns(row.Header).Exists(cell => row.Has(cell.Column) && marks.Struck.Contains((row.Source.Row, cell.Place))))],
            "struck out, wholly or in part", "Delete what does not count, and clear the strikethrough from what does.");
        foreach (var block in rows.GroupBy(row => row.Header))
        {
            RemarkOnColumns(block.Key, block);
        }

        foreach (var row in rows)
        {
            RemarkOnCells(row);
        }
    }

    /// <summary>These say which row it is, and nothing of the structure.</summary>
    private static bool IsLabel(Column column) => column.Name == BuildingColumns.BuildingId.Name
        || (column != SettingColumns.Name && column.Name is "name" or "basis");

    private static void Remark(List<Row> rows, string state, string mend)
    {
        if (rows.Count > 0)
        {
            string numbers = Words.Runs([.. rows.Take(MostRowsNamed).Select(row => row.Source.Row)]).Replace(";", ", ", StringComparison.Ordinal);
            string which = rows.Count == 1 ? $"Row {numbers} is" : $"Rows {numbers}{(rows.Count > MostRowsNamed ? " and more" : "")} are";
            rows[0].Doubt(null, $"{which} {state}, and read all the same.", mend);
        }
    }

    private List<(Column Column, int Place)> Columns(Header header) => layouts.TryGetValue(header, out var found) ? found : layouts[header] =
        [.. header.Table.Columns.SelectMany(column => header.Layout.Places.GetValueOrDefault(column.Name, []).Select(place => (column, place)))];

    private void RemarkOnColumns(Header header, IEnumerable<Row> rows)
    {
        foreach (var (column, place) in Columns(header).Where(cell => !IsLabel(cell.Column)))
        {
            string? state = marks.HiddenPlaces.Contains(place) ? "hidden" : marks.Struck.Contains((header.Source.Row, place)) ? "struck out" : null;
            if (state is not null && rows.FirstOrDefault(row => row.Has(column)) is { } first)
            {
                first.Add(Problem.Doubt(header.Source, column.Name,
                    $"Column {XLHelper.GetColumnLetterFromNumber(place + 1)}, {column.Name}, is {state}, and is read all the same.",
                    "Show it plainly if it counts, and delete it if it does not."));
            }
        }
    }

    private void RemarkOnCells(Row row)
    {
        foreach (var (place, doubt, isAboutUnit) in marks.DoubtsIn(row.Source.Row))
        {
            if (Columns(row.Header).Find(cell => cell.Place == place).Column is { } column && !IsLabel(column) && (!isAboutUnit || column.Type.Unit.Length > 0))
            {
                row.Doubt(column, doubt.Message, doubt.Mend);
            }
        }

        foreach (var (_, heading) in row.Header.Layout.Extras.Where(extra => marks.Cut.Contains((row.Source.Row, extra.Place))))
        {
            row.Add(Problem.Warning(row.Source, heading, $"The cell has more than {Limits.CellLength:N0} characters, so the report shows only its start.",
                "Shorten it, or look it up in your own file."));
        }
    }
}
