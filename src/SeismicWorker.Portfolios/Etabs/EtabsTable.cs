using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Etabs;

/// <summary>One table as ETABS writes it: a title, a row of headers, a row of units, then the data.</summary>
internal sealed class EtabsTable
{
    private const string TitleMark = "TABLE:";

    private readonly string sheet;
    private readonly SheetRow headers;
    private readonly SheetRow? units;

    private EtabsTable(string sheet, List<SheetRow> rows)
    {
        (this.sheet, headers) = (sheet, rows[0]);

        // The row of units has none for the name in the first column, and no number anywhere.
        units = rows.ElementAtOrDefault(1) is { } second && second[0] == "" && !second.Cells.Any(cell => NumberType.TryRead(cell, out _))
            ? second
            : null;
        Rows = rows[(units is null ? 1 : 2)..];
    }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>The table under one of these titles or, where the title row was deleted, on a sheet of that name.</summary>
    public static EtabsTable? Find(IEnumerable<Sheet> sheets, params string[] titles)
    {
        List<EtabsTable> found = [];
        foreach (var sheet in sheets)
        {
            List<(string Title, List<SheetRow> Rows)> parts = [(sheet.Title, [])];
            foreach (var row in sheet.Rows)
            {
                if (row[0].StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase))
                {
                    parts.Add((row[0][TitleMark.Length..], []));
                }
                else
                {
                    parts[^1].Rows.Add(row);
                }
            }

            found.AddRange(parts.Skip(parts.Count > 1 ? 1 : 0).Where(part => part.Rows.Count > 0 && IsAny(part.Title, titles))
                .Select(part => new EtabsTable(sheet.Name, part.Rows)));
        }

        return found.Count > 1
            ? throw found[1].Refusal(found[1].headers, null, $"The export has more than one {titles[0]} table.", "Keep the one to import.")
            : found.FirstOrDefault();
    }

    /// <summary>-1, which reads as a blank cell, if there is no such column.</summary>
    public int Place(params string[] names) => Array.FindIndex(headers.Cells, header => IsAny(header, names));

    public int Required(params string[] names) => Place(names) is >= 0 and int place
        ? place
        : throw Refusal(headers, null, $"The table has no column {Words.Either(names)}.", "Export it again from ETABS with all its columns.");

    public string Unit(int place) => units?[place] ?? "";

    public string Text(SheetRow row, int place) =>
        row.FaultAt(place) is { } fault ? throw Refusal(row, place, fault.Message, fault.Mend)
        : row[place] == "" ? throw Refusal(row, place, "The cell is blank.", "Export the table again from ETABS.")
        : row[place];

    public double Number(SheetRow row, int place)
    {
        // A ratio that someone has formatted as a percentage is read with its sign.
        string text = Text(row, place);
        return NumberType.TryRead(text.TrimEnd('%'), out double value)
            ? value / (text.EndsWith('%') ? 100 : 1)
            : throw Refusal(row, place, $"{Words.Quote(text)} is not a number.", "Export the table again to Excel, and do not edit it.");
    }

    public PortfolioException Refusal(SheetRow? row, int? place, string message, string mend) =>
        new([Problem.Error(null, place is { } column ? headers[column] : null, message, mend) with { Sheet = sheet, Row = row?.Number }]);

    private static bool IsAny(string text, string[] names) => Array.Exists(names, name => Words.Key(name) == Words.Key(text));
}
