using ClosedXML.Excel;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>Writes a sheet from the top down, and sets it up to print on A4.</summary>
internal sealed class Sheet(IXLWorksheet worksheet, CellStyles styles)
{
    /// <summary>The width of a record in a sideways table.</summary>
    public const double RecordWidth = 16;

    private const double WidestPortrait = 110;
    private const double TallestRowPoints = 409;
    private const int LastRow = 1_048_576;

    private readonly List<double> widths = [];
    private readonly List<(int Row, int Column)> paragraphs = [];
    private int row = 1;

    public void Title(string text) => Paragraph(1, text).Font.SetBold().Font.SetFontSize(15).Font.SetFontColor(CellStyles.Ink);

    public void Heading(string text)
    {
        row++;
        Paragraph(1, text).Font.SetBold().Font.SetFontSize(12).Font.SetFontColor(CellStyles.Ink);
    }

    /// <summary>Text across the whole sheet.</summary>
    public void Note(string text) => Paragraph(1, text);

    /// <summary>A note that must not be missed.</summary>
    public void Alert(string text) => Paragraph(1, text).Font.SetBold().Font.SetFontColor(XLColor.FromHtml("#A61C10"));

    /// <summary>A label, and its value across the rest of the sheet.</summary>
    public void Fact(string label, Cell value)
    {
        Widen(0, 24);
        Widen(1, 12);
        Put(1, Cell.Text(label, Tone.Strong), XLAlignmentHorizontalValues.Left);
        Put(2, value, XLAlignmentHorizontalValues.Left);
        paragraphs.Add((row++, 2));
    }

    /// <summary>The sheet's one table. It can be filtered, and its header stays in view and repeats on every page.</summary>
    public void MainTable<T>(IEnumerable<T> rows, IReadOnlyList<Column<T>> columns, int frozenColumns = 0)
    {
        int header = row;
        Table(rows, columns);
        worksheet.SheetView.Freeze(header, frozenColumns);
        worksheet.PageSetup.SetRowsToRepeatAtTop(header, header);
        worksheet.Range(header, 1, row - 1, columns.Count).SetAutoFilter();
    }

    public void Table<T>(IEnumerable<T> rows, IReadOnlyList<Column<T>> columns)
    {
        for (int index = 0; index < columns.Count; index++)
        {
            Widen(index, columns[index].Width);
        }

        Row(columns.Select(column => Cell.Text(column.Header, Tone.Header)));
        foreach (var item in rows)
        {
            if (row == LastRow)
            {
                Alert("The sheet is full, and the remaining rows are left out.");
                return;
            }

            Row(columns.Select(column => column.Value(item)));
        }
    }

    /// <summary>A table with its headers down the side, and a record in each column.</summary>
    public void SidewaysTable<T>(IReadOnlyList<T> records, IReadOnlyList<Column<T>> fields)
    {
        foreach (var field in fields)
        {
            Widen(0, field.Width);
            Put(1, Cell.Text(field.Header, Tone.Header), XLAlignmentHorizontalValues.Left);
            for (int index = 0; index < records.Count; index++)
            {
                Widen(index + 1, RecordWidth);
                Put(index + 2, field.Value(records[index]), XLAlignmentHorizontalValues.Left);
            }

            row++;
        }
    }

    public void Gap() => row++;

    /// <summary>Sizes what depends on the final width of the sheet.</summary>
    public void Finish()
    {
        if (widths.Count == 0)
        {
            widths.Add(WidestPortrait);
        }

        for (int index = 0; index < widths.Count; index++)
        {
            worksheet.Column(index + 1).Width = widths[index];
        }

        paragraphs.ForEach(paragraph => Spread(paragraph.Row, paragraph.Column));
        worksheet.ShowGridLines = false;
        SetUpPage();
    }

    private void Row(IEnumerable<Cell> cells)
    {
        int column = 1;
        foreach (var cell in cells)
        {
            Put(column++, cell, XLAlignmentHorizontalValues.General);
        }

        row++;
    }

    private void Put(int column, Cell cell, XLAlignmentHorizontalValues alignment)
    {
        var target = worksheet.Cell(row, column);
        target.Style = styles.For(cell, alignment);
        target.Value = cell.Value;
    }

    private IXLStyle Paragraph(int column, Cell text)
    {
        var target = worksheet.Cell(row, column);
        target.Value = text.Value;
        paragraphs.Add((row++, column));
        return target.Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
    }

    private void Widen(int index, double width)
    {
        if (index == widths.Count)
        {
            widths.Add(width);
        }

        widths[index] = Math.Max(widths[index], width);
    }

    /// <summary>Spreadsheets fit a row to its wrapped text unless the cells are merged, so a paragraph's height is estimated here.</summary>
    private void Spread(int paragraphRow, int firstColumn)
    {
        var cell = worksheet.Cell(paragraphRow, firstColumn);
        double fontPoints = cell.Style.Font.FontSize;
        double charactersInLine = widths.Skip(firstColumn - 1).Sum() * 11 / fontPoints;
        double lines = cell.Value.IsText ? cell.GetText().Split('\n').Sum(line => Math.Max(1, Math.Ceiling(line.Length / charactersInLine))) : 1;
        if (firstColumn < widths.Count)
        {
            var style = cell.Style;
            worksheet.Range(paragraphRow, firstColumn, paragraphRow, widths.Count).Merge(checkIntersect: false).Style = style;
        }

        worksheet.Row(paragraphRow).Height = Math.Min(TallestRowPoints, (lines * fontPoints * 1.36) + 2);
    }

    private void SetUpPage()
    {
        var page = worksheet.PageSetup;
        page.PaperSize = XLPaperSize.A4Paper;
        page.PageOrientation = widths.Sum() > WidestPortrait ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        page.FitToPages(1, 0);
        page.Margins.SetLeft(0.4).SetRight(0.4).SetTop(0.5).SetBottom(0.7).SetFooter(0.3);

        // The file's name stands for the building, since users' text in a footer would be read as codes.
        page.Footer.Left.AddText("&F: &A", XLHFOccurrence.OddPages);
        page.Footer.Right.AddText("Page &P of &N", XLHFOccurrence.OddPages);
    }
}
