using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>Each column against the four conditions of C5.3.2, with the reason for each.</summary>
internal static class ColumnSswSheet
{
    private static readonly Column<SswReview>[] Columns =
    [
        new("Column", 28, review => review.Element),
        new("Section", 12, review => review.SectionId),
        new("SSW", 7, review => review.IsSsw ? Cell.Text("yes", Tone.Alarm) : "no"),
        new("1. Responds inelastically", 38, review => Describe(review.Inelastic)),
        new("2. High axial load", 38, review => Describe(review.HighAxialLoad)),
        new("3. Lightly reinforced", 38, review => Describe(review.LightlyReinforced)),
        new("4. Could start a progressive collapse", 38, review => Describe(review.ProgressiveCollapse)),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<SswReview> reviews)
    {
        sheet.Title("Non-ductile columns (C5.3.2)");
        sheet.Note(reviews.Count == 0
            ? "The building as described has no columns."
            : "A column is a severe structural weakness (SSW) when all four conditions hold. Such columns come first.");
        sheet.MainTable(reviews.OrderBy(review => !review.IsSsw), Columns, frozenColumns: 1);
    }

    private static string Describe(SswCondition condition) => $"{(condition.Holds ? "Holds" : "Does not hold")}. {condition.Reason}";
}
