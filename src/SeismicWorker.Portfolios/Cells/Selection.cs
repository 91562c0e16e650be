namespace SeismicWorker.Portfolios.Cells;

/// <summary>Some storeys, bays or columns, before it is known how many there are.</summary>
/// <param name="Numbers">Those typed as numbers: ascending, from 1.</param>
internal sealed record Selection(int[] Numbers, bool Ends = false, bool Interior = false)
{
    public static Selection All { get; } = new([], Ends: true, Interior: true);

    /// <summary>Storey 1 was typed as G, and is among <see cref="Numbers"/>.</summary>
    public bool Ground { get; init; }

    /// <summary>The top storey was typed as Roof.</summary>
    public bool Roof { get; init; }

    /// <summary>The start of a range that runs up to the roof.</summary>
    public int? UpFrom { get; init; }

    /// <summary>The highest number typed, or 0.</summary>
    public int Highest => Numbers.Length == 0 ? 0 : Numbers[^1];

    public int[] Within(int count) =>
    [
        .. Enumerable.Range(1, count).Where(number =>
            (number == 1 || number == count ? Ends : Interior) || Numbers.Contains(number) || (Roof && number == count) || number >= UpFrom),
    ];
}
