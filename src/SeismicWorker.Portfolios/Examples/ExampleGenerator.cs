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
            layout = layout with { Precast = FloorRows.DrawType(layout, random) };
            SiteRows.Add(rows, brief, layout);
            FrameRows.Add(rows, brief, layout);
            WallRows.Add(rows, brief, layout);
            FloorRows.Add(rows, brief, layout, random);
        }

        rows.WriteCsv(directory);
    }

    /// <summary>Cores and flat plates came in after the war. Perimeter frames and precast floors took over from the mid 1970s.</summary>
    private static Layout DrawLayout(DesignBrief brief, Random random) => random.NextDouble() switch
    {
        < 0.14 => Layout.Walled(brief, random, LateralSystem.Walls),
        < 0.24 when brief is { Year: >= 1955, Storeys: >= 4 } => Layout.Walled(brief, random, LateralSystem.Core),
        >= 0.24 and < 0.34 when brief is { Year: >= 1955, Storeys: >= 4 } => Layout.Walled(brief, random, LateralSystem.CoupledWalls),
        >= 0.34 and < 0.46 when brief.Storeys >= 3 => Layout.Dual(brief, random),
        >= 0.46 and < 0.54 when brief.Year >= 1950 => Layout.FlatPlateFrame(brief, random),
        _ => brief.Year >= 1976 && random.Chance(0.65) ? Layout.PerimeterFrame(brief, random) : Layout.TwoWayFrame(brief, random),
    };
}
