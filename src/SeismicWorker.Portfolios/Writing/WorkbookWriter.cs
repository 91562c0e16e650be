using ClosedXML.Excel;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Writing;

/// <summary>The template's layout: a guide, then a sheet for each table with drop-down lists and a hint for each column.</summary>
internal static class WorkbookWriter
{
    private const string GuideName = "guide";
    private const string ListsName = "lists";
    private const int LongestHint = 255;

    /// <summary>Whether a sheet is one of those that the template adds beside the tables.</summary>
    public static bool IsGuidance(string title) => title is GuideName or ListsName;

    public static void Write(PortfolioRows rows, Stream output)
    {
        using var workbook = new XLWorkbook();
        GuideSheet.Fill(workbook.AddWorksheet(GuideName));

        // A list typed into the validation itself may hold only 255 characters.
        var lists = workbook.AddWorksheet(ListsName).Hide();
        foreach (var table in PortfolioTables.All)
        {
            var sheet = workbook.AddWorksheet(table.Name);
            for (int place = 0; place < table.Columns.Count; place++)
            {
                FillColumn(sheet.Column(place + 1), table.Columns[place], [.. rows[table].Select(row => row[place])]);
                Guide(sheet.Range(2, place + 1, XLHelper.MaxRowNumber, place + 1).CreateDataValidation(), table.Columns[place], lists);
            }

            sheet.SheetView.Freeze(1, 1);
        }

        lists.Position = workbook.Worksheets.Count;

        // Saving needs a stream that can seek.
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        saved.WriteTo(output);
    }

    private static void FillColumn(IXLColumn cells, Column column, string[] values)
    {
        if (!column.Type.IsNumeric)
        {
            cells.Style.NumberFormat.Format = "@";
        }

        cells.Width = Math.Clamp(values.Concat(column.Type.Choices).Append(column.Name).Append(column.Example).Max(text => text.Length) + 3, 9, 60);
        var heading = cells.Cell(1).SetValue(column.Name);
        heading.Style.Font.SetBold(column.IsRequired).Font.SetFontColor(column.IsRequired ? XLColor.White : XLColor.Black)
            .Fill.SetBackgroundColor(column.IsRequired ? GuideSheet.Dark : GuideSheet.Light);
        for (int index = 0; index < values.Length; index++)
        {
            if (values[index].Length > 0)
            {
                cells.Cell(index + 2).Value = ValueOf(column, values[index]);
            }
        }
    }

    private static XLCellValue ValueOf(Column column, string text) =>
        column.Type.IsNumeric && NumberType.TryRead(text, out double number) ? number : text;

    private static void Guide(IXLDataValidation validation, Column column, IXLWorksheet lists)
    {
        string hint = $"{column.Meaning}\nExample: {column.Example}\nIf blank: {column.IfBlank}";
        validation.InputTitle = column.Name;
        validation.InputMessage = hint.Length <= LongestHint ? hint : column.Meaning;
        var choices = column.Type.Choices;
        if (choices.Count == 0)
        {
            return;
        }

        int place = (lists.LastColumnUsed()?.ColumnNumber() ?? 0) + 1;
        for (int index = 0; index < choices.Count; index++)
        {
            lists.Cell(index + 1, place).Value = ValueOf(column, choices[index]);
        }

        validation.List(lists.Range(1, place, choices.Count, place));
        validation.ErrorStyle = XLErrorStyle.Warning;
        validation.ErrorMessage = "This is not in the list.";
    }
}
