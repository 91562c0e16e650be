using System.Text;
using System.Text.Unicode;
using CsvHelper;

namespace SeismicWorker.Portfolios.Files;

internal static class CsvSheet
{
    public static void Fill(Sheet sheet, byte[] content)
    {
        string text = Decode(content);
        if (text.Contains('\0'))
        {
            throw PortfolioException.Of(sheet.Name, null, "The file is not text.", "Save it again as CSV UTF-8.");
        }

        bool badQuotes = false;
        using var reader = CsvReader.FromText(text, new()
        {
            Separator = SeparatorOf(text),
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            PoolStrings = true,

            // An inch mark inside a cell is harmless. A quote that opens a cell and is not closed swallows the rows after it.
            OnMalformedRecord = bad => badQuotes |= bad.Reason != CsvMalformedReason.StrayQuote || bad.RawRecord.Contains('\n'),
        });
        for (int number = 1; reader.Read(); number++)
        {
            if (badQuotes)
            {
                throw PortfolioException.Of(sheet.Name, number, "A cell opens with a quote that is not closed at its end.",
                    "Close the quote, and double any quote inside the cell.");
            }

            if (reader.FieldCount > Limits.CellsInRow)
            {
                throw PortfolioException.Of(sheet.Name, number, $"The row has more than {Limits.CellsInRow:N0} cells.",
                    "Put each row on its own line.");
            }

            string[] cells = new string[reader.FieldCount];
            for (int place = 0; place < cells.Length; place++)
            {
                cells[place] = reader.GetString(place);
            }

            sheet.Add(number, cells);
        }
    }

    /// <summary>By the byte order mark; else UTF-8 if it is valid; else the code page of Excel's plain CSV.</summary>
    private static string Decode(byte[] content)
    {
        var encoding = Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var reader = new StreamReader(new MemoryStream(content), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    /// <summary>Only the headings are looked at, since cells hold lists with semicolons.</summary>
    private static char SeparatorOf(string text)
    {
        int first = text.AsSpan().IndexOfAny(",;\t");
        return first < 0 ? ',' : text[first];
    }
}
