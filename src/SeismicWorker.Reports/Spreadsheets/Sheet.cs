using ClosedXML.Excel;
using SeismicWorker.Reports.Charts;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>Writes a sheet from the top down.</summary>
internal sealed class Sheet(IXLWorksheet worksheet, CellStyles styles)
{
    /// <summary>The width of a record in a sideways table.</summary>
    public const double RecordWidth = 16;

    private const int LastRow = 1_048_576;

    private readonly SheetLayout layout = new(worksheet);
    private readonly List<ChartRow> chartRows = [];
    private int row = 1;

    /// <summary>The next row to be written, from 1.</summary>
    public int Row => row;

    /// <summary>Prints on a single page, shrunk if it must be.</summary>
    public bool OnePage { get; set; }

    public IEnumerable<PlacedChart> PlacedCharts => chartRows.SelectMany(charts => charts.Place(layout.Widths));

    public void Title(string text) => Paragraph(text).Font.SetBold().Font.SetFontSize(15).Font.SetFontColor(CellStyles.Ink);

    public void Heading(string text)
    {
        row++;
        Paragraph(text).Font.SetBold().Font.SetFontSize(12).Font.SetFontColor(CellStyles.Ink);
    }

    /// <summary>Text across the whole sheet.</summary>
    public void Note(string text) => Paragraph(text);

    /// <summary>A note that must not be missed.</summary>
    public void Alert(string text) => Paragraph(text).Font.SetBold().Font.SetFontColor(XLColor.FromHtml("#A61C10"));

    /// <summary>A label, and its value across the rest of the sheet.</summary>
    public void Fact(string label, Cell value)
    {
        layout.Widen(0, 24);
        layout.Widen(1, 12);
        Put(1, Cell.Text(label, Tone.Strong), XLAlignmentHorizontalValues.Left);
        Store(2, value, XLAlignmentHorizontalValues.Left);
        layout.AddParagraph(row++, 2);
    }

    /// <summary>The sheet's one table. It can be filtered, and its header stays in view and repeats on every page.</summary>
    public void MainTable<T>(IEnumerable<T> rows, IReadOnlyList<Column<T>> columns, int frozenColumns = 0)
    {
        int header = row;
        Table(rows, columns);
        worksheet.SheetView.Freeze(header, frozenColumns);

        // SetRowsToRepeatAtTop writes a relative reference, which LibreOffice does not repeat.
        worksheet.DefinedNames.Add("_xlnm.Print_Titles", $"'{worksheet.Name}'!${header}:${header}");
        worksheet.Range(header, 1, row - 1, columns.Count).SetAutoFilter();

        // A spare line keeps the filter buttons off the headers' words.
        layout.Heighten(header, columns.Max(column => TextHeight.Points($"{column.Header}\n", column.Width, TextHeight.BodyPoints)));
    }

    public void Table<T>(IEnumerable<T> rows, IReadOnlyList<Column<T>> columns)
    {
        for (int index = 0; index < columns.Count; index++)
        {
            layout.Widen(index, columns[index].Width);
        }

        List<Cell[]> body = [.. rows.Select(item => columns.Select(column => column.Value(item)).ToArray())];
        XLAlignmentHorizontalValues[] alignments =
        [
            .. columns.Select((_, index) =>
                body.Exists(cells => cells[index].Value.IsNumber) ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left),
        ];
        foreach (var cells in body.Prepend([.. columns.Select(column => Cell.Text(column.Header, Tone.Header))]))
        {
            if (row == LastRow)
            {
                Alert("The sheet is full, and the remaining rows are left out.");
                return;
            }

            for (int index = 0; index < cells.Length; index++)
            {
                Put(index + 1, cells[index], alignments[index]);
            }

            row++;
        }
    }

    /// <summary>A table with its headers down the side, and a record in each column.</summary>
    public void SidewaysTable<T>(IReadOnlyList<T> records, IReadOnlyList<Column<T>> fields)
    {
        foreach (var field in fields)
        {
            layout.Widen(0, field.Width);
            Put(1, Cell.Text(field.Header, Tone.Header), XLAlignmentHorizontalValues.Left);
            for (int index = 0; index < records.Count; index++)
            {
                layout.Widen(index + 1, RecordWidth);
                Put(index + 2, field.Value(records[index]), XLAlignmentHorizontalValues.Left);
            }

            row++;
        }
    }

    /// <summary>Charts side by side across the whole sheet, over rows of 15 points. Empty ones are left out.</summary>
    public void Charts(int rows, params IEnumerable<Chart> charts)
    {
        List<Chart> drawn = [.. charts.Where(chart => !chart.IsEmpty)];
        if (drawn.Count > 0)
        {
            chartRows.Add(new(row, rows, drawn));
            worksheet.Rows(row, row + rows - 1).Height = ChartRow.RowPoints;
            row += rows;
        }
    }

    /// <summary>A chart to the right of the table that was just written, and lower than it if its bars need the room.</summary>
    /// <param name="firstRow">The table's header.</param>
    public void ChartBeside(BarChart chart, int firstRow, int firstColumn)
    {
        const int RowsOfTitles = 4;
        if (!chart.IsEmpty)
        {
            row = Math.Max(row, firstRow + chart.Bars.Count + RowsOfTitles);
            chartRows.Add(new(firstRow, row - firstRow, [chart], firstColumn));
        }
    }

    /// <summary>Makes the first columns at least this wide, in characters.</summary>
    public void Widths(params ReadOnlySpan<double> least)
    {
        for (int index = 0; index < least.Length; index++)
        {
            layout.Widen(index, least[index]);
        }
    }

    /// <summary>What follows prints on a new page.</summary>
    public void PageBreak() => worksheet.PageSetup.AddHorizontalPageBreak(row - 1);

    public void Gap() => row++;

    /// <summary>Sizes what depends on the final width of the sheet.</summary>
    public void Finish() => layout.Finish(OnePage);

    private void Put(int column, Cell cell, XLAlignmentHorizontalValues alignment)
    {
        Store(column, cell, alignment);
        if (cell.Value.IsText)
        {
            layout.AddText(row, column, cell.Value.GetText());
        }
    }

    private void Store(int column, Cell cell, XLAlignmentHorizontalValues alignment)
    {
        var target = worksheet.Cell(row, column);
        target.Style = styles.For(cell, alignment);
        target.Value = cell.Value;
    }

    private IXLStyle Paragraph(Cell text)
    {
        var target = worksheet.Cell(row, 1);
        target.Value = text.Value;
        layout.AddParagraph(row++, 1);
        return target.Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
    }
}
