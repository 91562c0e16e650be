using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace SeismicWorker.Assessment.Screening;

/// <summary>
/// One sample's place in a Latin hypercube: of each quantity, the samples take the middles of equal slices, in an order hashed from its name.
/// Every row of an era uses the same hypercube, so two rows differ by what they say and never by luck.
/// </summary>
internal readonly record struct Strata(Era Era, int Index)
{
    public const int Count = 12;

    private static readonly ConcurrentDictionary<(string, int, int), int[]> Orders = [];

    /// <summary>The sample's value of a typical range.</summary>
    public double this[string quantity] =>
        Optional(quantity) ?? throw new InvalidOperationException($"There is no typical range of {quantity} for {Era.First}.");

    public double? Optional(string quantity) =>
        TypicalRanges.Find(quantity, Era.First) is { } range ? range.Low + (Place(quantity) * (range.High - range.Low)) : null;

    public double Stepped(string quantity, double step) => step * Math.Round(this[quantity] / step);

    /// <summary>Whether the sample is among the share that has a feature.</summary>
    public bool Has(string share) => Place(share) < TypicalRanges.Share(share, Era.First);

    /// <summary>One of several choices, each as often as its share.</summary>
    public T Pick<T>(string name, IReadOnlyList<(T Choice, string Share)> choices)
    {
        double left = Place(name);
        foreach (var (choice, share) in choices)
        {
            if ((left -= TypicalRanges.Share(share, Era.First)) < 0)
            {
                return choice;
            }
        }

        throw new InvalidOperationException($"The shares of {name} for {Era.First} add up to less than 1.");
    }

    /// <summary>Between 0 and 1.</summary>
    public double Place(string name) => (Orders.GetOrAdd((name, Era.First, Count), Shuffle)[Index] + 0.5) / Count;

    /// <summary>Between 0 and 1, where a row takes the hypercube several times over. The rounds of each sample cover the whole range.</summary>
    public static double PlaceAmongRounds(string name, int index, int round, int rounds) =>
        (Orders.GetOrAdd((name, index, rounds), Shuffle)[round] + new Strata(Era.All[0], index).Place(name)) / rounds;

    // SHA-256, because the runtime's own hashes and generators may differ between runs or releases.
    private static int[] Shuffle((string Name, int Salt, int Slices) key) =>
    [
        .. Enumerable.Range(0, key.Slices).OrderBy(
            slice => Convert.ToHexString(SHA256.HashData(
                Encoding.UTF8.GetBytes(FormattableString.Invariant($"{key.Name} {key.Salt} {slice}")))),
            StringComparer.Ordinal),
    ];
}
