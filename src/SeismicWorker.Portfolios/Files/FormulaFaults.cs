using System.Globalization;
using System.Xml;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

/// <summary>Finds the cells that hold an error or an uncalculated formula. ExcelDataReader gives them as blanks, which would take defaults.</summary>
internal static class FormulaFaults
{
    private static readonly Complaint Failed = new("The cell holds a formula's error, such as #REF!.", "Mend the formula, or type the value.");
    private static readonly Complaint Uncalculated = new("The cell's formula was saved without its value.", "Open the file in Excel, and save it.");

    /// <summary>By row and place, both from 0.</summary>
    public static ILookup<int, (int Place, Complaint Fault)> Find(WorkbookPart workbook, string sheetName)
    {
        string id = workbook.Workbook!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>().First(sheet => sheet.Name == sheetName).Id!;
        using var content = workbook.GetPartById(id).GetStream(FileMode.Open, FileAccess.Read);
        using var xml = XmlReader.Create(content);
        return Scan(xml).ToLookup(cell => cell.Row, cell => (cell.Place, cell.Fault));
    }

    private static IEnumerable<(int Row, int Place, Complaint Fault)> Scan(XmlReader xml)
    {
        int row = -1, place = -1;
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
                if (FaultIn(xml) is { } fault)
                {
                    yield return (row, place, fault);
                }
            }
        }
    }

    private static Complaint? FaultIn(XmlReader cell)
    {
        string? type = cell.GetAttribute("t");
        bool hasFormula = false, hasValue = false;
        string element = "";
        int depth = cell.Depth;
        for (bool open = !cell.IsEmptyElement; open && cell.Read(); open = cell.Depth > depth)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            hasFormula |= element == "f";

            // Only a formula that gives text may have a value with nothing in it.
            hasValue |= element == "v" && (type == "str" || cell.NodeType == XmlNodeType.Text);
        }

        return type == "e" ? Failed : hasFormula && !hasValue ? Uncalculated : null;
    }
}
