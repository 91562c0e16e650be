using ClosedXML.Excel;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Writing;

/// <summary>The first sheet of the template: how to fill it in, and every column.</summary>
internal sealed class GuideSheet(IXLWorksheet sheet)
{
    public static readonly XLColor Dark = XLColor.FromHtml("#1F3864");
    public static readonly XLColor Light = XLColor.FromHtml("#DDE4F0");

    private const double LineHeight = 15;
    private static readonly int[] Widths = [28, 66, 36, 32, 16];

    private int row;

    public static void Fill(IXLWorksheet sheet) => new GuideSheet(sheet).Write();

    private void Write()
    {
        sheet.ShowGridLines = false;
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        for (int place = 0; place < Widths.Length; place++)
        {
            sheet.Column(place + 1).Width = Widths[place];
        }

        Title("SeismicWorker portfolio");
        Line("Fill in one sheet for each table, under its headings. Bold headings on a dark ground are required; select a cell for a hint. "
            + "A building needs rows in buildings, storeys, lines and members, and the sections that they name. "
            + "Check the file with seismic validate.");
        foreach (var (subject, rule) in Guidance.Notation)
        {
            Line(subject, rule.Replace("`", "", StringComparison.Ordinal));
        }

        foreach (var table in PortfolioTables.All)
        {
            row++;
            Title(table.Name);
            Line(table.Purpose);
            Grid(Guidance.ColumnHeadings, table.Columns.Select(Guidance.Describe));
        }

        row++;
        Grid(Guidance.SettingHeadings, Guidance.SettingRows);
    }

    private void Title(string text) => sheet.Cell(++row, 1).SetValue(text).Style.Font.SetBold().Font.SetFontSize(14).Font.SetFontColor(Dark);

    private void Grid(string[] headings, IEnumerable<string[]> rows)
    {
        Line(headings).Font.SetBold().Fill.SetBackgroundColor(Light);
        foreach (string[] cells in rows)
        {
            Line(cells).Border.SetBottomBorder(XLBorderStyleValues.Thin).Border.SetBottomBorderColor(Light);
        }
    }

    /// <summary>The last cell runs to the right edge. The height is set here, since Excel does not fit a row to a merged cell.</summary>
    private IXLStyle Line(params string[] cells)
    {
        row++;
        double lines = 1;
        for (int place = 0; place < cells.Length; place++)
        {
            sheet.Cell(row, place + 1).Value = cells[place];
            int width = place == cells.Length - 1 ? Widths[place..].Sum() : Widths[place];
            lines = Math.Max(lines, Math.Ceiling(cells[place].Length / (double)width));
        }

        if (cells.Length < Widths.Length)
        {
            sheet.Range(row, cells.Length, row, Widths.Length).Merge();
        }

        sheet.Row(row).Height = (lines * LineHeight) + 2;
        return sheet.Range(row, 1, row, Widths.Length).Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
    }
}
