using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Tests.Cells;

/// <summary>Good cells with a few slips each reach further into a parser than jumbled text does.</summary>
public class ParserFuzzTests
{
    private const int Trials = 8_000;

    private static readonly string[] Slips =
    [
        "", "0", "9", "99999999999", "1e308", "-", "–", "−", "+", "D", "HR", "@", "/", "\"", "'", "in", " mm", " km", " ", "\u00A0", ".", ",", ",000",
        "x", "×", ";", "to", "all", "½", "e", "٣", "２", "\n", "\0", "\uD83D", "ı", "%", "NaN",
    ];

    [Fact]
    public void Bars_are_possible_or_refused() => Fuzz(["4-D24", "3-HD20+2-HD16", "4-R3/4\"", "4-D1 1/8in"], text =>
        Assert.All(BarNotation.Groups(text), group => Assert.True(group.Count > 0 && group.DiameterMm is > 0 and < 1e7)));

    [Fact]
    public void Ties_are_possible_or_refused() => Fuzz(["R10@250", "R3/8\"@12\"", "HD12 @ 300 crs"], text =>
        Assert.True(BarNotation.Spaced(text) is { DiameterMm: > 0 and < 1e7, SpacingMm: > 0 and < 1e7 }));

    [Fact]
    public void Ranges_are_within_the_limit_or_refused() => Fuzz(["2-6", "1;3-5", "1 to 60"], text =>
        Assert.All(StoreyColumns.Storeys.Parser.Parse(text)!.Numbers, number => Assert.InRange(number, 1, Limits.Storeys)));

    [Fact]
    public void Lists_are_finite_and_within_the_limit_or_refused() => Fuzz(["6;7.5;6", "4;3x6", "40x6000 mm"], text =>
    {
        double[] bays = LineColumns.Bays.Parser.Parse(text)!;
        Assert.InRange(bays.Length, 1, Limits.Bays);
        Assert.All(bays, bay => Assert.True(bay > 0 && double.IsFinite(bay)));
    });

    private static void Fuzz(string[] good, Action<string> check)
    {
        var random = new Random(6);
        int read = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            string text = good[random.Next(good.Length)];
            for (int slips = random.Next(1, 4); slips > 0; slips--)
            {
                int at = random.Next(text.Length + 1);
                text = text[..at] + Slips[random.Next(Slips.Length)] + text[Math.Min(text.Length, at + random.Next(2))..];
            }

            var fault = Record.Exception(() => check(text.Trim()));
            Assert.True(fault is null or CellException { Mend.Length: > 0 }, $"{text}: {fault}");
            read += fault is null ? 1 : 0;
        }

        Assert.InRange(read, Trials / 100, Trials - 1);
    }
}
