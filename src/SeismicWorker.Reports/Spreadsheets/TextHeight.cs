namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>
/// Estimates the height of wrapped text, erring on the tall side. No spreadsheet fits a row to merged cells, not all fit any row
/// on opening, and measuring with fonts is slow and depends on the machine.
/// </summary>
internal static class TextHeight
{
    public const double BodyPoints = 11;

    private const double TallestRowPoints = 409;
    private const double LineSpacing = 1.32;
    private const double Padding = 2;
    private const double Indent = 1;

    /// <param name="columnWidth">In digits of the body font, as spreadsheets measure it.</param>
    public static double Points(string text, double columnWidth, double fontPoints)
    {
        double room = (columnWidth - Indent) * BodyPoints / fontPoints;
        return Math.Min(TallestRowPoints, (text.Split('\n').Sum(paragraph => Lines(paragraph, room)) * fontPoints * LineSpacing) + Padding);
    }

    private static double Lines(string paragraph, double room)
    {
        double lines = 1;
        double used = 0;
        foreach (string word in paragraph.Split(' '))
        {
            double width = word.Sum(Width);
            if (used > 0 && used + width > room)
            {
                lines++;
                used = 0;
            }

            // A word that is wider than the cell breaks where it must.
            lines += Math.Floor(width / room);
            used += (width % room) + Width(' ');
        }

        return lines;
    }

    private static double Width(char character) => character switch
    {
        ' ' or '.' or ',' or ';' or ':' or 'i' or 'j' or 'l' or 'I' or '\'' => 0.55,
        'f' or 'r' or 't' or '(' or ')' or '-' => 0.75,
        'm' or 'w' or 'M' or 'W' or '%' or '@' => 1.75,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') => 1.05,
        < '\u2E80' => 1.3,
        _ => 2.2,
    };
}
