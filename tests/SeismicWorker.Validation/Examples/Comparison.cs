using System.Globalization;

namespace SeismicWorker.Validation.Examples;

internal sealed record Source(string Title, string About, IReadOnlyList<Comparison> Rows);

/// <param name="Published">As text, to keep the printed digits.</param>
/// <param name="Note">Why the two differ.</param>
internal sealed record Comparison(string Quantity, string Published, double Ours, string? Note = null)
{
    /// <summary>What a misprint should have been, worked out apart from the product. Ours must then agree with this.</summary>
    public double? Recomputed { get; init; }

    /// <summary>Shown in place of a note, but it excuses no difference.</summary>
    public string? Remark { get; init; }

    public bool IsMisprint => Recomputed is not null;

    public double Difference => (Ours / Value) - 1;

    public bool Agrees => Math.Abs(Difference) <= 0.01 || Math.Abs(Ours - Value) <= 0.5001 * Math.Pow(10, -Decimals);

    public bool IsUnexplained => Recomputed is { } right ? !(Math.Abs((Ours / right) - 1) <= 0.01) : !Agrees && Note is null;

    public string OursAsText => Ours.ToString($"F{Decimals + 1}", CultureInfo.InvariantCulture);

    private double Value => double.Parse(Published, CultureInfo.InvariantCulture);

    private int Decimals => Published.Split('.') is [_, var decimals] ? decimals.Length : 0;

    /// <summary>Notes a difference of up to one in the last printed digit, and leaves a greater one unexplained.</summary>
    public Comparison InLastDigit(string more) =>
        Math.Abs(Ours - Value) <= Math.Pow(10, -Decimals) ? this with { Note = $"Within one in the last digit. {more}" } : this;

    /// <param name="published">One figure for each of ours, with spaces between.</param>
    public static IEnumerable<Comparison> Series(Func<int, string> quantity, string published, IEnumerable<double> ours)
    {
        double[] values = [.. ours];
        return published.Split(' ').Select((figure, index) => new Comparison(quantity(index + 1), figure, values[index]));
    }

    public static Comparison Worst(IEnumerable<Comparison> cells) => cells.MaxBy(cell => (!cell.Agrees, Math.Abs(cell.Ours - cell.Value)))!;
}
