using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>Varied synthetic buildings, for trying the product and measuring it.</summary>
public static class ExampleGenerator
{
    /// <summary>Writes a portfolio as CSV tables. A seed always gives the same buildings in one release, and a longer run begins with them.</summary>
    public static void Write(int buildings, int seed, string directory)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(buildings);
        var random = new Random(seed);
        var rows = new PortfolioRows();
        for (int number = 1; number <= buildings; number++)
        {
            var brief = DesignBrief.Draw(FormattableString.Invariant($"S{number:0000}"), random);
            var layout = DrawLayout(brief, random);
            SiteRows.Add(rows, brief, layout);
            FrameRows.Add(rows, brief, layout);
            FloorRows.Add(rows, brief, layout, random);
        }

        rows.WriteCsv(directory);
    }

    /// <summary>Perimeter frames and precast floors took over from the mid 1970s.</summary>
    private static Layout DrawLayout(DesignBrief brief, Random random) =>
        brief.Year >= 1976 && random.Chance(0.65) ? Layout.PerimeterFrame(brief, random) : Layout.TwoWayFrame(brief, random);
}
