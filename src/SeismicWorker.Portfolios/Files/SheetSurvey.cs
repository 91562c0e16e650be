using System.Globalization;
using System.Xml;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;

namespace SeismicWorker.Portfolios.Files;

/// <summary>
/// A first pass over an .xlsx sheet, holding no cells. It refuses one past the limits, and finds the formulas that have no value or an error.
/// ExcelDataReader gives those as blanks, which would take defaults.
/// </summary>
internal sealed class SheetSurvey
{
    private readonly Dictionary<(int Row, int Place), bool> formulaFaults = [];

    public SheetSurvey(WorkbookPart workbook, Sheet sheet)
    {
        string id = workbook.Workbook!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>().First(each => each.Name == sheet.Name).Id!;
        using var content = workbook.GetPartById(id).GetStream(FileMode.Open, FileAccess.Read);
        using var xml = XmlReader.Create(content);
        int row = -1, place = -1, filledRows = 0;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) - 1 : row + 1;
                place = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                place = xml.GetAttribute("r") is { } address ? XLHelper.GetColumnNumberFromAddress(address) - 1 : place + 1;
                if (IsFilled(xml, row, place))
                {
                    filledRows += row >= Rows ? 1 : 0;
                    (Rows, Width) = (Math.Max(Rows, row + 1), Math.Max(Width, place + 1));
                    sheet.CheckSize(row + 1, filledRows, (long)filledRows * Width);
                }
            }
        }
    }

    /// <summary>Up to the last that holds anything. Formatting often runs far beyond it.</summary>
    public int Rows { get; }

    /// <inheritdoc cref="Rows"/>
    public int Width { get; }

    /// <summary>True for an error, false for a formula with no value, and null for any other cell. Both count from 0.</summary>
    public bool? IsError(int row, int place) => formulaFaults.Count > 0 && formulaFaults.TryGetValue((row, place), out bool error) ? error : null;

    private bool IsFilled(XmlReader cell, int row, int place)
    {
        string? type = cell.GetAttribute("t");
        bool hasFormula = false, hasValue = false, hasContent = false;
        string element = "";
        int depth = cell.Depth;
        for (bool open = !cell.IsEmptyElement; open && cell.Read(); open = cell.Depth > depth)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            hasContent |= cell.NodeType == XmlNodeType.Element;
            hasFormula |= element == "f";

            // Only a formula that gives text may have a value with nothing in it.
            hasValue |= element == "v" && (type == "str" || cell.NodeType == XmlNodeType.Text);
        }

        if (type == "e" || (hasFormula && !hasValue))
        {
            formulaFaults[(row, place)] = type == "e";
        }

        return hasContent || type == "e";
    }
}
