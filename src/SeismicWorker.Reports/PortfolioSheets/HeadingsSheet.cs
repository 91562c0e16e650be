using SeismicWorker.Portfolios;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>How each of the user's headings was read.</summary>
internal static class HeadingsSheet
{
    public const string Name = "Headings";

    private static readonly Column<HeadingReading>[] Columns =
    [
        new("Your heading", 32, reading => reading.Heading),
        new("Read as", 22, reading => reading is { Basis: not HeadingBasis.Unsure, Column: { } column }
            ? column
            : Cell.Text("not read", reading.Basis == HeadingBasis.Unsure ? Tone.Caution : Tone.Muted)),
        new("How", 80, reading => HeadingWords.Explain(reading)),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<HeadingReading> headings)
    {
        sheet.Title("How your headings were read");
        sheet.Note("If one is wrong, say what it stands for in a column mapping, and run the list again. `seismic validate` drafts one.");
        sheet.MainTable(headings, Columns, frozenColumns: 1);
    }
}
