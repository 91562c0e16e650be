using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Walls;

/// <summary>The vertical bars of a wall's web and ends, which are alike from either end.</summary>
internal sealed class WallBars
{
    /// <summary>The web's inner bars are gathered into no more layers than this, for speed.</summary>
    private const int MostInnerLayers = 10;

    private readonly BarLayer web;
    private readonly int positions;
    private readonly double length, pitch;

    /// <param name="web">The web's bars at the first position along the wall.</param>
    /// <param name="end">The bars of one end, at their depths from it.</param>
    public WallBars(double length, BarLayer web, double spacing, IReadOnlyList<BarLayer> end)
    {
        (this.length, this.web) = (length, web);
        double run = length - (2 * web.Depth);
        positions = Math.Max((int)Math.Floor((run / spacing) + 1e-9) + 1, 2);
        pitch = run / (positions - 1);

        int inner = positions - 2, count = Math.Min(inner, MostInnerLayers);
        var lumps = Enumerable.Range(0, count).Select(i =>
            web with { Depth = web.Depth + (pitch * (0.5 + ((i + 0.5) * inner / count))), Area = web.Area * inner / count });
        Layers = [.. lumps.Append(web).Append(Mirrored(web)).Concat(end).Concat(end.Select(Mirrored)).OrderBy(bars => bars.Depth)];
        Outer = Mirrored(end.Count == 0 ? web : end.OrderByDescending(bars => bars.Diameter).ThenBy(bars => bars.Depth).First());
        EndArea = end.Sum(bars => bars.Area);
        WebAreaPerMm = web.Area / spacing;
    }

    public IReadOnlyList<BarLayer> Layers { get; }

    /// <summary>The bars at the tension end that set laps and hinge lengths: the largest end bars, or else the web's.</summary>
    public BarLayer Outer { get; }

    /// <summary>At one end.</summary>
    public double EndArea { get; }

    public double WebAreaPerMm { get; }

    public double WebFy => web.Steel.YieldMpa;

    /// <summary>(As − A′s)·fy, with each web bar counted by its side of the neutral axis. The two ends' bars cancel.</summary>
    public double NetTension(double neutralAxis)
    {
        double compressed = Math.Clamp(Math.Floor((neutralAxis - web.Depth) / pitch) + 1, 0, positions);
        return (positions - (2 * compressed)) * web.Area * web.Steel.YieldMpa;
    }

    private BarLayer Mirrored(BarLayer bars) => bars with { Depth = length - bars.Depth };
}
