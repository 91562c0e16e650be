using System.Text;
using System.Text.Unicode;
using CsvHelper;

namespace SeismicWorker.Portfolios.Files;

internal static class CsvSheet
{
    private const string Separators = ",;\t|";
    private const int SampledCharacters = 64 * 1024;

    /// <summary>The first rows of a file that may be no table at all, as far as they can be read.</summary>
    public static Sheet Glimpse(Sheet sheet, Stream content)
    {
        var glimpse = new Sheet(sheet.Name, sheet.Title);
        byte[] start = new byte[SampledCharacters];
        try
        {
            Fill(glimpse, new(start, 0, content.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)), isGlimpse: true);
        }
        catch (PortfolioException)
        {
            // The rows above the fault are kept. If they show a table, the whole file is read and the fault is reported then.
        }

        return glimpse;
    }

    public static void Fill(Sheet sheet, ArraySegment<byte> content, bool isGlimpse = false)
    {
        var encoding = EncodingOf(content);
        StreamReader Open() => new(new MemoryStream(content.Array!, content.Offset, content.Count), encoding, detectEncodingFromByteOrderMarks: true);

        using var start = Open();
        char[] sample = new char[SampledCharacters];
        string[] lines = new string(sample, 0, start.ReadBlock(sample)).Split(['\r', '\n']);
        if (Array.Exists(lines, line => line.Contains('\0')))
        {
            throw NotText(sheet, null);
        }

        sheet.IsEncodingGuessed = start.CurrentEncoding.IsSingleByte;
        char? stated = lines[0].Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char named, ..] && Separators.Contains(named) ? named : null;
        sheet.Separator = stated ?? SeparatorOf(lines);

        // Counting first holds no cells, so a table past the limits is refused in little memory.
        int rows = 0;
        long cells = 0;
        foreach (var (number, reader) in isGlimpse ? [] : Records(sheet, Open()))
        {
            int length = reader.FieldCount;
            while (length > 0 && reader.GetSpan(length - 1).IsEmpty)
            {
                length--;
            }

            cells += length;
            rows += Math.Sign(length);
            sheet.CheckSize(number, rows, cells);
        }

        // Excel neither shows nor numbers a first line such as sep=;
        int hidden = stated is null ? 0 : 1;
        foreach (var (number, reader) in Records(sheet, Open()).Skip(hidden).TakeWhile(_ => !isGlimpse || sheet.Rows.Count < Sheet.GlimpsedRows))
        {
            string[] row = new string[reader.FieldCount];
            for (int place = 0; place < row.Length; place++)
            {
                // ="007" is how exports keep Excel from dropping the zeros.
                string text = reader.GetString(place);
                row[place] = text is ['=', '"', .. var inner, '"'] && !inner.Contains('"') ? inner : text;
            }

            sheet.Add(number - hidden, row);
        }
    }

    private static IEnumerable<(int Number, CsvReader Reader)> Records(Sheet sheet, TextReader text)
    {
        bool badQuotes = false;
        using var reader = CsvReader.Create(text, new()
        {
            Separator = sheet.Separator!.Value,
            DetectSeparatorHint = false,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            PoolStrings = true,
            MaxRecordSize = Limits.RowBytes,

            // An inch mark inside a cell is harmless. A quote that opens a cell and is not closed swallows the rows after it.
            OnMalformedRecord = bad => badQuotes |= bad.Reason != CsvMalformedReason.StrayQuote || bad.RawRecord.Contains('\n'),
        });
        for (int number = 1; Next(sheet, reader, number); number++)
        {
            if (badQuotes)
            {
                throw PortfolioException.Of(sheet.Name, number, "A cell opens with a quote that is not closed at its end.",
                    "Close the quote, and double any quote inside the cell.");
            }

            if (reader.RawRecord.Contains((byte)0))
            {
                throw NotText(sheet, number);
            }

            if (reader.FieldCount > Limits.CellsInRow)
            {
                throw PortfolioException.Of(sheet.Name, number, $"The row has more than {Limits.CellsInRow:N0} cells.",
                    "Put each row on its own line.");
            }

            yield return (number, reader);
        }
    }

    private static bool Next(Sheet sheet, CsvReader reader, int number)
    {
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException)
        {
            throw PortfolioException.Of(sheet.Name, number, $"The row is longer than {Limits.RowBytes / Limits.Megabyte} MB.",
                "Put each row on its own line, and close any quote that opens a cell.");
        }
    }

    private static PortfolioException NotText(Sheet sheet, int? row) =>
        PortfolioException.Of(sheet.Name, row, "The file is not text: it holds a null character.", "Save it again as CSV UTF-8.");

    /// <summary>With no byte order mark: UTF-16 by its zero bytes; else UTF-8 if valid; else the code page of Excel's plain CSV.</summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> content) => content switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    /// <summary>The one in the most lines. A title, a list or a decimal comma puts another in some lines, but never in the headings.</summary>
    private static char SeparatorOf(string[] lines)
    {
        string[] unquoted = [.. lines.Where(line => line.Length > 0).Take(100).Select(WithoutQuotedCells)];
        return Separators.MaxBy(separator =>
        {
            int[] counts = Array.ConvertAll(unquoted, line => line.AsSpan().Count(separator));
            return (counts.Sum(count => Math.Min(count, 2)), counts.Sum());
        });
    }

    private static string WithoutQuotedCells(string line)
    {
        var kept = new StringBuilder();
        bool quoted = false;
        for (int index = 0; index < line.Length; index++)
        {
            // An inch mark opens nothing.
            quoted ^= line[index] == '"' && (quoted || index == 0 || line[index - 1] == '"' || Separators.Contains(line[index - 1]));
            kept.Append(quoted ? ' ' : line[index]);
        }

        return kept.ToString();
    }
}
