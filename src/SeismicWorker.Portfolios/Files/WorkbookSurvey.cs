using System.Text.RegularExpressions;
using System.Xml;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace SeismicWorker.Portfolios.Files;

/// <summary>What the sheets of an .xlsx file share, and ExcelDataReader does not tell: what is struck out, and whether formulas were calculated.</summary>
internal sealed partial class WorkbookSurvey
{
    private readonly Dictionary<string, bool> sums = [];

    public WorkbookSurvey(WorkbookPart part)
    {
        Part = part;
        var styles = part.WorkbookStylesPart?.Stylesheet;
        bool[] struck = [.. styles?.Fonts?.Elements<Font>().Select(font => font.Strike is { } strike && (strike.Val?.Value ?? true)) ?? []];
        StruckStyles = [.. (styles?.CellFormats?.Elements<CellFormat>() ?? []).Index()
            .Where(style => struck.ElementAtOrDefault((int)(style.Item.FontId?.Value ?? 0))).Select(style => style.Index)];
        FindStruckStrings();

        var calculation = part.Workbook!.CalculationProperties;
        MayBeStale = calculation?.CalculationCompleted?.Value == false
            || (calculation?.CalculationMode?.Value == CalculateModeValues.Manual && calculation.CalculationOnSave?.Value == false);
        AwaitsCalculation = MayBeStale || calculation?.FullCalculationOnLoad?.Value == true;
    }

    public WorkbookPart Part { get; }

    public HashSet<int> StruckStyles { get; }

    /// <summary>The shared strings of which any part is struck out.</summary>
    public HashSet<int> StruckStrings { get; } = [];

    /// <summary>Programs that cannot calculate save 0 for each formula, and ask Excel to calculate on opening. Excel clears the request.</summary>
    public bool AwaitsCalculation { get; }

    /// <summary>It was saved with calculation turned off, or unfinished.</summary>
    public bool MayBeStale { get; }

    public static bool IsOn(string? flag) => flag is "1" or "true";

    public static bool IsStrike(XmlReader xml) => xml is { NodeType: XmlNodeType.Element, LocalName: "strike" } && IsOn(xml.GetAttribute("val") ?? "1");

    /// <summary>Whether a formula is plain arithmetic that does not come to 0. Saving in another program can keep the 0 and drop the request.</summary>
    public bool IsNonZeroSum(string formula)
    {
        if (!Arithmetic().IsMatch(formula))
        {
            return false;
        }

        return sums.TryGetValue(formula, out bool known) ? known : sums[formula] = Evaluate(formula);
    }

    private static bool Evaluate(string formula)
    {
        try
        {
            return XLWorkbook.EvaluateExpr(formula) is { IsNumber: true } value && Math.Abs(value.GetNumber()) > 1e-9;
        }
        catch (ClosedXML.Excel.CalcEngine.ExpressionParseException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^[-+*/^%(). 0-9]{1,100}$")]
    private static partial Regex Arithmetic();

    private void FindStruckStrings()
    {
        if (Part.SharedStringTablePart is not { } strings)
        {
            return;
        }

        using var content = strings.GetStream(FileMode.Open, FileAccess.Read);
        using var xml = XmlReader.Create(content);
        for (int index = -1; xml.Read();)
        {
            index += xml is { NodeType: XmlNodeType.Element, LocalName: "si" } ? 1 : 0;
            if (IsStrike(xml))
            {
                StruckStrings.Add(index);
            }
        }
    }
}
