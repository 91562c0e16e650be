using System.Globalization;
using System.Xml;
using ClosedXML.Excel;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

/// <summary>
/// A first pass over an .xlsx sheet, holding no cells. It refuses one past the limits, marks what is hidden or struck out, and finds the formulas
/// that have no value or an error. ExcelDataReader gives those as blanks, which would take defaults.
/// </summary>
internal sealed class SheetSurvey
{
    private const string Recalculate = "Open the file in Excel, press Ctrl+Alt+F9 to calculate it, and save it.";

    private static readonly Complaint Stale = new("The workbook was saved without being calculated, so the formula's value may be out of date.", Recalculate);
    private static readonly Complaint MaybeZero = new("The formula's value is saved as 0, in a workbook that is waiting to be calculated.", Recalculate);

    private readonly Dictionary<(int Row, int Place), bool> formulaFaults = [];
    private readonly List<(int Row, int Place)> zeros = [];
    private readonly WorkbookSurvey workbook;
    private readonly SheetMarks marks;
    private bool anyCalculated;

    public SheetSurvey(WorkbookSurvey workbook, Sheet sheet)
    {
        (this.workbook, marks) = (workbook, sheet.Marks);
        string id = workbook.Part.Workbook!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>().First(each => each.Name == sheet.Name).Id!;
        using var content = workbook.Part.GetPartById(id).GetStream(FileMode.Open, FileAccess.Read);
        using var xml = XmlReader.Create(content);
        int row = -1, place = -1, filledRows = 0;
        bool hidden = false;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "col" } && IsHidden(xml, "width"))
            {
                int first = Math.Clamp(Whole(xml.GetAttribute("min")), 1, Limits.CellsInRow);
                marks.HiddenPlaces.UnionWith(Enumerable.Range(first - 1, Math.Clamp(Whole(xml.GetAttribute("max")), first, Limits.CellsInRow) - first + 1));
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) - 1 : row + 1;
                (place, hidden) = (-1, IsHidden(xml, "ht"));
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                place = xml.GetAttribute("r") is { } address ? XLHelper.GetColumnNumberFromAddress(address) - 1 : place + 1;
                if (IsFilled(xml, row, place))
                {
                    filledRows += row >= Rows ? 1 : 0;
                    (Rows, Width) = (Math.Max(Rows, row + 1), Math.Max(Width, place + 1));
                    sheet.CheckSize(row + 1, filledRows, (long)filledRows * Width);
                    if (hidden)
                    {
                        marks.HiddenRows.Add(row + 1);
                    }
                }
            }
        }

        WeighZeros();
    }

    /// <summary>Up to the last that holds anything. Formatting often runs far beyond it.</summary>
    public int Rows { get; }

    /// <inheritdoc cref="Rows"/>
    public int Width { get; }

    /// <summary>True for an error, false for a formula with no value, and null for any other cell. Both count from 0.</summary>
    public bool? IsError(int row, int place) => formulaFaults.Count > 0 && formulaFaults.TryGetValue((row, place), out bool error) ? error : null;

    /// <summary>A row or column that is dragged shut may keep a sliver of its size, and no flag.</summary>
    private static bool IsHidden(XmlReader xml, string size) => WorkbookSurvey.IsOn(xml.GetAttribute("hidden"))
        || (double.TryParse(xml.GetAttribute(size), CultureInfo.InvariantCulture, out double shown) && shown < (size == "ht" ? 2 : 0.5));

    private static int Whole(string? text) => int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : 0;

    private bool IsFilled(XmlReader cell, int row, int place)
    {
        string? type = cell.GetAttribute("t"), formula = null, value = null;
        bool struck = workbook.StruckStyles.Count > 0 && workbook.StruckStyles.Contains(Whole(cell.GetAttribute("s")));
        bool hasContent = false;
        string element = "";
        int depth = cell.Depth;
        for (bool open = !cell.IsEmptyElement; open && cell.Read(); open = cell.Depth > depth)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            hasContent |= cell.NodeType == XmlNodeType.Element;
            struck |= WorkbookSurvey.IsStrike(cell);
            bool isText = cell.NodeType == XmlNodeType.Text;
            formula = element != "f" ? formula : isText ? cell.Value : formula ?? "";

            // Only a formula that gives text may have a value with nothing in it.
            if (element == "v" && (formula is not null || workbook.StruckStrings.Count > 0))
            {
                value = isText ? cell.Value : value ?? (type == "str" ? "" : null);
            }
        }

        if (hasContent && (struck || (type == "s" && value is not null && workbook.StruckStrings.Contains(Whole(value)))))
        {
            marks.Struck.Add((row + 1, place));
        }

        if (type == "e" || (formula is not null && (value is null || (value == "0" && workbook.IsNonZeroSum(formula)))))
        {
            formulaFaults[(row, place)] = type == "e";
        }
        else if (formula is not null && workbook.AwaitsCalculation)
        {
            Awaits(row, place, value!);
        }

        return hasContent || type == "e";
    }

    private void Awaits(int row, int place, string value)
    {
        if (value is "0" or "")
        {
            zeros.Add((row, place));
            return;
        }

        anyCalculated = true;
        if (workbook.MayBeStale)
        {
            marks.Doubt(row + 1, place, Stale);
        }
    }

    /// <summary>Where every formula is 0, none was calculated. Beside real values, a 0 may be real too.</summary>
    private void WeighZeros()
    {
        foreach (var (row, place) in zeros)
        {
            if (anyCalculated)
            {
                marks.Doubt(row + 1, place, MaybeZero);
            }
            else
            {
                formulaFaults[(row, place)] = false;
            }
        }
    }
}
