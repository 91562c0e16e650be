using System.Runtime.InteropServices;
using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Rating;

/// <summary>The share of the design earthquake that takes the building to a point, and the state at which that share was set.</summary>
/// <param name="Yield">The fit that holds there. Null for a response that is no push, and at a share of nothing.</param>
internal readonly record struct EarthquakeShare(double Share, EquivalentSystem System, YieldFit? Yield = null)
{
    /// <summary>Δe at the point itself, which may lie beyond <see cref="System"/>.</summary>
    public double Furthest { get; init; }

    /// <summary>Δe/Δy, which is under 1 before yield.</summary>
    public double Ductility => Yield is null ? 0 : System.Displacement / Yield.Displacement;
}

/// <summary>Turns positions on a push into shares of the design earthquake, and finds where 100% of it leaves the building.</summary>
internal sealed class CurveScores
{
    /// <summary>Δe/Sd can peak inside a long straight stretch, so it is sampled at least at every such growth in Δe.</summary>
    private const double SampleGrowth = 0.02;

    /// <summary>Room for the samples between events.</summary>
    private const int UsualSamples = 128;

    private const int MostSamplesPastEnd = 5000;

    /// <summary>How far a limit is looked for past the end, as a multiple of the share there.</summary>
    private const double FurthestPastEnd = 3;

    private readonly ContinuedCurve curve;
    private readonly SpectralDemand demand;
    private readonly YieldFits fits;

    // Each sample's position, the greatest share up to it, and the position that set that share. They run on past the end at least to the demand.
    private readonly List<double> positions, shares, setters;
    private readonly int[] eventSamples;
    private readonly EarthquakeShare atEnd;
    private bool extended;

    public CurveScores(ContinuedCurve curve, SpectralDemand demand)
    {
        (this.curve, this.demand, Systems) = (curve, demand, curve.SystemsAtEvents());
        (positions, shares, setters) = (Samples(), Samples(), Samples());
        (fits, eventSamples) = (new(Systems), new int[curve.End + 1]);
        for (int point = 1; point <= curve.End; point++)
        {
            double from = Systems[point - 1].Displacement, to = Systems[point].Displacement;
            var fit = fits.At(point, Systems[point]);
            int parts = (int)Math.Ceiling((to - from) / (SampleGrowth * Math.Max(from, fit.Displacement)));
            for (int part = 1; part < parts; part++)
            {
                double position = point - 1 + ((double)part / parts);
                Sample(position, Share(position).Share);
            }

            eventSamples[point] = positions.Count;
            Sample(point, Share(Systems[point], fit, demand).Share);
        }

        atEnd = BestUpTo(positions.Count - 1) with { Furthest = Systems[^1].Displacement };
        DemandPosition = FindDemand();
        AtDemand = new(1, curve.System(DemandPosition), YieldAt(DemandPosition));

        List<double> Samples() => new(curve.End + UsualSamples) { 0 };
    }

    /// <summary>At each event.</summary>
    public EquivalentSystem[] Systems { get; }

    /// <summary>The first position where Δe = Sd. It may lie past the end of the push.</summary>
    public double DemandPosition { get; }

    public EarthquakeShare AtDemand { get; }

    /// <summary>The position of each sample. The share is taken as straight between them.</summary>
    public ReadOnlySpan<double> Positions => CollectionsMarshal.AsSpan(positions);

    /// <summary>The running maximum of Δe/Sd at each sample.</summary>
    public ReadOnlySpan<double> Shares => CollectionsMarshal.AsSpan(shares);

    /// <summary>Of a push's drops in strength, the first after which what is left stands no greater an earthquake. Null if it always does.</summary>
    public static int? FinalDrop(ContinuedCurve curve, IReadOnlyList<int> drops, SpectralDemand demand)
    {
        var systems = curve.SystemsAtEvents();
        var fits = new YieldFits(systems);
        var (best, lastGain) = (0.0, 0);
        for (int point = 1; point < systems.Length; point++)
        {
            bool counts = point <= drops[0] || systems[point].Shear > systems[point - 1].Shear;
            double share = counts ? Share(systems[point], fits.At(point, systems[point]), demand).Share : 0;
            (best, lastGain) = share > best ? (share, point) : (best, lastGain);
        }

        return drops.Where(drop => drop >= lastGain).Select(drop => (int?)drop).FirstOrDefault();
    }

    /// <summary>Runs the samples well past the end, for limits that count there.</summary>
    public void Extend()
    {
        if (!extended)
        {
            extended = true;
            SamplePastEnd(FurthestPastEnd * atEnd.Share);
        }
    }

    /// <summary>The sample at an event.</summary>
    public int SampleAt(int point) => eventSamples[point];

    public YieldFit YieldAt(double position) => fits.At(position, curve.System(position));

    /// <summary>The running maximum of Δe/Sd up to a position. One that is infinite stands for the end of the push.</summary>
    public EarthquakeShare At(double position)
    {
        if (position == curve.End || double.IsInfinity(position))
        {
            return atEnd;
        }

        int found = positions.BinarySearch(position), before = found >= 0 ? found : ~found - 1;
        var here = Share(position);
        return (here.Share > shares[before] ? here : BestUpTo(before)) with { Furthest = here.System.Displacement };
    }

    /// <summary>Where Δe/Sd first reaches a share, or the design earthquake if no sample does.</summary>
    public EarthquakeShare Under(double share)
    {
        int above = shares.FindIndex(best => best >= share);
        if (share == 1 || above <= 0)
        {
            return above == 0 ? default : AtDemand;
        }

        double position = double.Lerp(positions[above - 1], positions[above], (share - shares[above - 1]) / (shares[above] - shares[above - 1]));
        var system = curve.System(position);
        return new(share, system, fits.At(position, system)) { Furthest = system.Displacement };
    }

    private static EarthquakeShare Share(EquivalentSystem system, YieldFit fit, SpectralDemand demand) =>
        new(system is { Displacement: > 0, Shear: > 0 } ? system.Displacement / demand.Displacement(system, fit.Displacement) : 0, system, fit);

    private EarthquakeShare Share(double position)
    {
        var system = curve.System(position);
        return Share(system, fits.At(position, system), demand);
    }

    private void Sample(double position, double share)
    {
        bool gains = share > shares[^1];
        positions.Add(position);
        setters.Add(gains ? position : setters[^1]);
        shares.Add(gains ? share : shares[^1]);
    }

    private EarthquakeShare BestUpTo(int sample) =>
        shares[sample] > 0 && curve.System(setters[sample]) is var system ? new(shares[sample], system, fits.At(setters[sample], system)) : default;

    private double FindDemand()
    {
        if (!SamplePastEnd(1))
        {
            throw new AnalysisException("The demand of the design earthquake could not be found along the building's mechanism.");
        }

        int first = shares.FindIndex(best => best >= 1);
        var (below, above) = (positions[first - 1], positions[first]);
        while (above - below > 1e-11 * above)
        {
            double middle = (below + above) / 2;
            (below, above) = Share(middle).Share >= 1 ? (below, middle) : (middle, above);
        }

        return above;
    }

    /// <returns>False if the mechanism never gets to that share.</returns>
    private bool SamplePastEnd(double wanted)
    {
        double displacement = curve.System(positions[^1]).Displacement, stride = 1e-3;
        for (int trial = 0; shares[^1] < wanted && trial < MostSamplesPastEnd; trial++)
        {
            var share = Share(positions[^1] + stride);
            Sample(positions[^1] + stride, share.Share);
            stride *= Math.Clamp(SampleGrowth / Math.Abs((share.System.Displacement / displacement) - 1), 0.5, 4);
            displacement = share.System.Displacement;
        }

        return shares[^1] >= wanted;
    }
}
