using System.Globalization;

namespace SeismicWorker.Assessment.Screening;

/// <summary>What samples take for one quantity, evenly from low to high, in the years of design between the two given. Null is no limit.</summary>
public sealed record TypicalRange(string Quantity, int? FromYear, int? ToYear, double Low, double High, string Unit, string Basis);

/// <summary>What is typical of each era, from typical-ranges.csv.</summary>
public static class TypicalRanges
{
    /// <summary>For a report to print beside the ranges.</summary>
    public const string Caveat = "The typical ranges are model-labelled judgement, not a survey of buildings. "
        + "Screening is not an Initial Evaluation Procedure and never gives a rating.";

    public static IReadOnlyList<TypicalRange> All { get; } = Read();

    private static ILookup<string, TypicalRange> ByQuantity { get; } = All.ToLookup(range => range.Quantity);

    /// <summary>Null where the quantity does not apply in that year.</summary>
    internal static TypicalRange? Find(string quantity, int year) => ByQuantity.Contains(quantity)
        ? ByQuantity[quantity].FirstOrDefault(range => !(year < range.FromYear || year > range.ToYear))
        : throw new ArgumentOutOfRangeException(nameof(quantity), quantity, "There is no such typical range.");

    /// <summary>A quantity that is the same in every year.</summary>
    internal static TypicalRange Always(string quantity) => ByQuantity[quantity].Single();

    /// <summary>A share that is not listed for a year is nil.</summary>
    internal static double Share(string quantity, int year) => Find(quantity, year)?.Low ?? 0;

    private static TypicalRange[] Read()
    {
        using var reader = new StreamReader(typeof(TypicalRanges).Assembly.GetManifestResourceStream("typical-ranges.csv")!);
        return
        [
            .. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Skip(1)
                .Select(line => line.Split(',', 7))
                .Select(cells => new TypicalRange(cells[0], Year(cells[1]), Year(cells[2]), Number(cells[3]), Number(cells[4]), cells[5], cells[6])),
        ];

        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        static int? Year(string cell) => cell.Length == 0 ? null : (int)Number(cell);
    }
}
