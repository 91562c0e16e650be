using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>One sense of the earthquake, with the two envelopes of Equation C5.98.</summary>
/// <param name="Lesser">At the building's overstrength, or at 100%NBS if that is less.</param>
internal sealed record PesaCase(Axis Direction, bool Forward, Envelope Demand, Envelope Lesser)
{
    public string Name => $"{(Forward ? '+' : '−')}{Direction}, pESA";
}

/// <summary>The share of the 100%NBS envelope that a floor carries, with Kdia on its collectors.</summary>
/// <param name="UntilCracked">It is the share at which wide cracks open, after which the floor carries less.</param>
internal sealed record Shortfall(double Share, FloorStrength Strength, Grillage Grillage, LimitLoad Limit, bool UntilCracked = false);

/// <summary>One floor under each pESA case. A search stops as soon as it shows that the case cannot matter.</summary>
internal sealed class FloorStrength(int floor, FloorGrid grid, List<WideCrack> cracks, double uncrackedShare, (Run Element, double Kdia)[] collectors)
{
    public Grillage Cracked { get; } = new(grid, cracks);

    public int Floor => floor;

    public List<WideCrack> Cracks => cracks;

    public double GreatestKdia => collectors.Select(each => each.Kdia).DefaultIfEmpty(1).Max();

    private LimitAnalysis CrackedWithKdia => field ??= WithKdia(Cracked);

    private Grillage Uncracked => field ??= new(grid, []);

    private LimitAnalysis UncrackedWithKdia => field ??= WithKdia(Uncracked);

    /// <summary>The multiple of the lesser envelope that it carries, with no Kdia.</summary>
    public LimitLoad Capacity(PesaCase pesa) => Cracked.Analysis.Solve(Loads(Cracked, pesa, pesa.Lesser));

    /// <summary>The same floor at half the spacing (C5D.5).</summary>
    public FloorStrength Finer => field ??= new(floor, new(grid.Floor, grid.Spacing / 2), cracks, uncrackedShare, collectors);

    /// <summary>Null if it meets Equation C5.98a by <paramref name="margin"/>, or carries at least <paramref name="enough"/> of the demand.</summary>
    /// <exception cref="AnalysisException">There is no answer.</exception>
    public Shortfall? Check(PesaCase pesa, double enough, double margin = 1)
    {
        if (Cracked.Analysis.Holds(Array.ConvertAll(Loads(Cracked, pesa, pesa.Lesser), load => margin * load)))
        {
            return null;
        }

        var limit = CrackedWithKdia.Solve(Loads(Cracked, pesa, pesa.Demand), enough);
        var found = new Shortfall(limit.Factor, this, Cracked, limit);
        if (cracks.Count > 0 && found.Share < Math.Min(uncrackedShare, enough))
        {
            var whole = UncrackedWithKdia.Solve(Loads(Uncracked, pesa, pesa.Demand), uncrackedShare);
            found = whole.Factor >= uncrackedShare ? found with { Share = uncrackedShare, UntilCracked = true }
                : whole.Factor > found.Share ? new(whole.Factor, this, Uncracked, whole)
                : found;
        }

        return found.Share < enough ? found : null;
    }

    /// <summary>Roughly, the floor force that it carries with Kdia on its collectors. The search may stop at <paramref name="enough"/>.</summary>
    public double EstimateWithKdia(PesaCase pesa, bool cracked, double enough) =>
        cracked ? Estimate(CrackedWithKdia, Cracked, pesa, pesa.Demand, enough) : Estimate(UncrackedWithKdia, Uncracked, pesa, pesa.Demand, enough);

    /// <summary>The same under the lesser envelope, with wide cracks and no Kdia.</summary>
    public double EstimateCapacity(PesaCase pesa, double enough) => Estimate(Cracked.Analysis, Cracked, pesa, pesa.Lesser, enough);

    private double Estimate(LimitAnalysis analysis, Grillage grillage, PesaCase pesa, Envelope envelope, double enough) =>
        envelope.Inertia[floor] * analysis.Estimate(Loads(grillage, pesa, envelope), enough / envelope.Inertia[floor]);

    private LimitAnalysis WithKdia(Grillage grillage) => collectors.Length == 0 ? grillage.Analysis : new(grillage.WithCollectors(collectors));

    private double[] Loads(Grillage grillage, PesaCase pesa, Envelope envelope) =>
        NodeLoads.Of(grillage, pesa.Direction, envelope.Forces(floor, pesa.Forward));
}
