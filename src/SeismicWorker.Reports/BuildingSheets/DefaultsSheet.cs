using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>What stood in for the inputs that were not given.</summary>
internal static class DefaultsSheet
{
    private static readonly Column<DefaultUsed>[] Columns =
    [
        new("Applies to", 34, used => used.Subject),
        new("Input", 26, used => used.Input),
        new("Value used", 18, used => Cell.NumberOrText(used.Value)),
        new("Basis", 66, used => used.Basis),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<DefaultUsed> defaults)
    {
        sheet.Title("Defaults used");
        sheet.Note("These inputs were not given. To replace a default, fill in the portfolio column of that name, which ends in its unit. "
            + "An input that is described in words has no column.");
        sheet.MainTable(defaults, Columns);
    }
}
