using System.Globalization;
using System.Text;
using System.Text.Unicode;
using CsvHelper;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Etabs;

/// <summary>Adds imported rows to a CSV file of the drifts table. Every other row, and the user's own columns, keep their text.</summary>
public static class DriftsFile
{
    private static readonly Column[] Written =
        [DriftColumns.BuildingId, DriftColumns.Direction, DriftColumns.Storey, DriftColumns.Drift, DriftColumns.Shear];

    /// <summary>The cells of the analyses table that an export cannot answer, each with its meaning.</summary>
    public static IEnumerable<(string Name, string Meaning)> AnalysisCells => new Column[]
    {
        AnalysisColumns.Standard, AnalysisColumns.System, AnalysisColumns.Period, AnalysisColumns.Ductility, AnalysisColumns.IncludesDuctility,
        AnalysisColumns.IncludesPDelta, AnalysisColumns.IncludesDriftModification, AnalysisColumns.DriftModification,
    }.Select(column => (column.Name, column.Meaning));

    /// <summary>The file's new content.</summary>
    /// <param name="path">It need not exist, and is not changed.</param>
    /// <param name="replace">Drops the rows that the building already has in the imported directions. Without it, they are an error.</param>
    /// <exception cref="PortfolioException">The rows cannot be added without losing something.</exception>
    public static byte[] With(string path, string buildingId, IReadOnlyList<ImportedDrift> drifts, bool replace)
    {
        string name = Path.GetFileName(path), id = buildingId.Trim();
        if (id is "" or ['=' or '+' or '-' or '@', ..] || id.Any(char.IsControl))
        {
            throw PortfolioException.Of($"The building id {Words.Quote(id)} is blank, or a spreadsheet would not keep it as text.",
                "Give an id on one line that does not start with =, +, - or @.");
        }

        var rows = File.Exists(path) ? Read(path, name) : [];
        List<string> header = rows.Count == 0 ? [.. DriftColumns.Table.Columns.Select(column => column.Name)] : [.. rows[0]];
        if (Place(DriftColumns.BuildingId) < 0 || Place(DriftColumns.Direction) < 0 || Place(DriftColumns.Drift) < 0)
        {
            throw PortfolioException.Of(name, 1, "The file is not a drifts table with commas between its cells and its headers in row 1.",
                "Save it that way, or choose another file and copy the rows across.");
        }

        // A new column goes beyond the longest row, so that it takes in none of the user's notes.
        header.AddRange(Enumerable.Repeat("", rows.Select(row => row.Length).Append(header.Count).Max() - header.Count));
        header.AddRange([.. Written.Where(column => Place(column) < 0).Select(column => column.Name)]);
        int[] places = Array.ConvertAll(Written, Place);
        rows = [.. rows.Skip(1)];
        if (rows.FindIndex(IsReplaced) is >= 0 and int clash && !replace)
        {
            throw PortfolioException.Of(name, clash + 2, $"The file already has drifts for {Words.Quote(id)} in this direction.",
                "Add --force to replace those rows, with anything that was typed in them.");
        }

        return Write([[.. header], .. rows.Where(row => !IsReplaced(row)), .. drifts.Select(Row)]);

        int Place(Column column) => header.FindIndex(text => DriftColumns.Table.Find(text) == column);

        bool IsReplaced(string[] row) => row.ElementAtOrDefault(places[0])?.Trim() == id
            && drifts.Any(drift => $"{drift.Direction}".Equals(row.ElementAtOrDefault(places[1])?.Trim(), StringComparison.OrdinalIgnoreCase));

        string[] Row(ImportedDrift drift)
        {
            string[] row = [.. header.Select(_ => "")];
            object?[] values = [id, drift.Direction, drift.Storey, drift.DriftPct, drift.ShearKn];
            foreach (var (place, value) in places.Zip(values))
            {
                row[place] = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
            }

            return row;
        }
    }

    /// <summary>The portfolio's own reader trims and shortens cells, which would change them here.</summary>
    private static List<string[]> Read(string path, string name)
    {
        if (new FileInfo(path).Length > Limits.FileBytes)
        {
            throw PortfolioException.Of(name, null, $"The file is larger than {Limits.FileBytes / Limits.Megabyte} MB.", "Choose another file.");
        }

        byte[] content = File.ReadAllBytes(path);
        if (!Utf8.IsValid(content))
        {
            throw PortfolioException.Of(name, null, "The file is not UTF-8, so its text might be changed.",
                "Save it as CSV UTF-8, or choose another file.");
        }

        bool badQuotes = false;
        using var reader = CsvReader.FromText(Encoding.UTF8.GetString(content).TrimStart('\uFEFF'), new()
        {
            Separator = ',',
            DetectSeparatorHint = false,
            HasHeader = false,
            SkipEmptyLines = false,
            OnMalformedRecord = bad => badQuotes |= bad.Reason != CsvMalformedReason.StrayQuote || bad.RawRecord.Contains('\n'),
        });
        List<string[]> rows = [];
        while (reader.Read())
        {
            rows.Add(badQuotes
                ? throw PortfolioException.Of(name, rows.Count + 1, "A cell opens with a quote that is not closed at its end.", "Close the quote.")
                : [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)]);
        }

        return rows;
    }

    private static byte[] Write(List<string[]> rows)
    {
        using var text = new StringWriter();
        using (var csv = CsvWriter.Create(text, new() { NewLine = "\n", ValidateFieldCount = false }, leaveOpen: true))
        {
            rows.ForEach(row => csv.WriteRecord(row));
        }

        // Excel needs the byte order mark to show a macron.
        string content = text.ToString();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(content) ? content : '\uFEFF' + content);
    }
}
