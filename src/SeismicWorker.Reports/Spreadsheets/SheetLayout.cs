using ClosedXML.Excel;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>Sizes a sheet's columns and rows to what was written, and sets it up to print on A4.</summary>
internal sealed class SheetLayout(IXLWorksheet worksheet)
{
    private const double WidestPortrait = 110;
    private const double WidestSinglePortrait = 125;
    private const double WidestParagraph = 160;

    private readonly List<double> widths = [];
    private readonly List<(int Row, int Column)> paragraphs = [];
    private readonly List<(int Row, int Column, string Text)> tableTexts = [];

    public IReadOnlyList<double> Widths => widths;

    /// <summary>A cell whose text runs across the columns to its right.</summary>
    public void AddParagraph(int row, int column) => paragraphs.Add((row, column));

    /// <summary>A cell whose text wraps within its column.</summary>
    public void AddText(int row, int column, string text) => tableTexts.Add((row, column, text));

    public void Widen(int index, double width)
    {
        if (index == widths.Count)
        {
            widths.Add(width);
        }

        widths[index] = Math.Max(widths[index], width);
    }

    public void Heighten(int number, double points)
    {
        var target = worksheet.Row(number);
        target.Height = Math.Max(target.Height, points);
    }

    public void Finish(bool onePage)
    {
        if (widths.Count == 0)
        {
            // LibreOffice does not shrink a single column to fit the page.
            widths.AddRange([WidestPortrait / 2, WidestPortrait / 2]);
        }

        for (int index = 0; index < widths.Count; index++)
        {
            worksheet.Column(index + 1).Width = widths[index];
        }

        paragraphs.ForEach(paragraph => Spread(paragraph.Row, paragraph.Column));
        foreach (var cells in tableTexts.GroupBy(cell => cell.Row))
        {
            Heighten(cells.Key, cells.Max(cell => TextHeight.Points(cell.Text, widths[cell.Column - 1], TextHeight.BodyPoints)));
        }

        worksheet.ShowGridLines = false;
        SetUpPage(onePage);
    }

    /// <summary>Merges a paragraph across as many columns as fit on a screen.</summary>
    private void Spread(int paragraphRow, int firstColumn)
    {
        int lastColumn = firstColumn;
        double width = widths[firstColumn - 1];
        while (lastColumn < widths.Count && width + widths[lastColumn] <= WidestParagraph)
        {
            width += widths[lastColumn++];
        }

        var cell = worksheet.Cell(paragraphRow, firstColumn);
        var style = cell.Style;
        if (lastColumn > firstColumn)
        {
            worksheet.Range(paragraphRow, firstColumn, paragraphRow, lastColumn).Merge(checkIntersect: false).Style = style;
        }

        Heighten(paragraphRow, TextHeight.Points(cell.GetString(), width, style.Font.FontSize));
    }

    private void SetUpPage(bool onePage)
    {
        var page = worksheet.PageSetup;
        page.PaperSize = XLPaperSize.A4Paper;
        double widest = onePage ? WidestSinglePortrait : WidestPortrait;
        page.PageOrientation = widths.Sum() > widest ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        page.FitToPages(1, onePage ? 1 : 0);
        page.Margins.SetLeft(0.4).SetRight(0.4).SetTop(0.5).SetBottom(0.7).SetFooter(0.3);

        // The file's name stands for the building, since users' text in a footer would be read as codes.
        page.Footer.Left.AddText("&F: &A", XLHFOccurrence.OddPages);
        page.Footer.Right.AddText("Page &P of &N", XLHFOccurrence.OddPages);
    }
}
