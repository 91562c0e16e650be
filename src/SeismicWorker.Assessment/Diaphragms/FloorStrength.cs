using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>What sets the share of the design earthquake that a floor carries.</summary>
internal enum ShortfallCause
{
    /// <summary>It carries that share of the 100%NBS envelope, and no more.</summary>
    Strength,

    /// <summary>It would carry more, but for the cracks that open next.</summary>
    Cracks,
}

/// <summary>The share of the design earthquake that a floor carries, with Kdia on its collectors and the cracks that this share opens.</summary>
/// <param name="Carried">The solve that failed just above it.</param>
internal sealed record Shortfall(double Share, ShortfallCause Cause, Carried Carried, List<WideCrack> Cracks);

/// <summary>One floor under each pESA case. A search stops as soon as it shows that the case cannot matter.</summary>
/// <remarks>Any method but <see cref="Glance"/> and <see cref="IsShownToPass"/> throws <see cref="AnalysisException"/> if it has no answer.</remarks>
internal sealed class FloorStrength(int floor, LoadPaths paths, WideCracks cracks, (Run Element, double Kdia)[] collectors)
{
    /// <summary>Cracks open in this many equal steps of the earthquake, so that a search ends on the same answer wherever it starts.</summary>
    private const int Steps = 200;

    /// <summary>The same for %NBSa.</summary>
    private const int FineSteps = 1000;

    public int Floor => floor;

    public FloorGrid Grid => paths.Grid;

    public double GreatestKdia => collectors.Select(each => each.Kdia).DefaultIfEmpty(1).Max();

    /// <summary>The share of the design earthquake, up to 1, before any of its beams yields.</summary>
    public double UncrackedShare => cracks.UncrackedShare(floor);

    public List<WideCrack> CracksAt(double share) => cracks.At(floor, Grid.Floor.Topping.DuctileAtBeams, share);

    /// <summary>The multiple of the lesser envelope that it carries, with the cracks of 100%NBS and no Kdia.</summary>
    public Carried Capacity(PesaCase pesa) => paths.Best(LesserLoad(pesa, 1));

    /// <summary>Whether it meets Equation C5.98a at a share of the design earthquake.</summary>
    public bool Passes(PesaCase pesa, double share) => share == 0 || Suffices(LesserLoad(pesa, share), 1);

    /// <summary>The same, but an analysis that fails shows nothing.</summary>
    public bool IsShownToPass(PesaCase pesa, double share)
    {
        try
        {
            return paths.Glance(LesserLoad(pesa, share), 1, 1) >= 1 || Passes(pesa, share);
        }
        catch (AnalysisException)
        {
            return false;
        }
    }

    /// <summary>Where it stops meeting Equation C5.98a, between a share at which it meets it and one at which it does not.</summary>
    public FirstFailure Fails(PesaCase pesa, double held, double failed)
    {
        // Until the building yields or cracks, the forces grow in step with the earthquake, and one solve says where.
        double start = held > 0 ? held : failed / FineSteps;
        int low = (int)(held * FineSteps), high = (int)Math.Ceiling(failed * FineSteps);
        int guess = (int)(FineSteps * Math.Min(start * paths.Best(LesserLoad(pesa, start)).Factor, 1));
        foreach (int step in (ReadOnlySpan<int>)[guess, guess + 1, low + 1])
        {
            (low, high) = step <= low || step >= high ? (low, high) : Meets(step) ? (step, high) : (low, step);
        }

        return new(Math.Max((Bisect(low, high, Meets) - 1.0) / FineSteps, held), floor, pesa);

        bool Meets(int step) => Passes(pesa, (double)step / FineSteps);
    }

    /// <summary>A quick lower bound on its share, to put the cases in order. It is infinite if the case is shown to pass.</summary>
    public double Glance(PesaCase pesa) => paths.Glance(LesserLoad(pesa, 1), 1, 1) >= 1
        ? double.PositiveInfinity : paths.Glance(Load(pesa, pesa.Demand, 1, withKdia: true), 1, 0);

    /// <summary>Null if it meets Equation C5.98a, or carries at least <paramref name="enough"/> of the design earthquake.</summary>
    /// <param name="enough">No more than 1.</param>
    public Shortfall? Check(PesaCase pesa, double enough)
    {
        int top = (int)Math.Ceiling(enough * Steps);
        if ((enough < Share(Steps - 1) && Suffices(Load(pesa, pesa.Demand, Share(top), withKdia: true), enough)) || Passes(pesa, 1))
        {
            return null;
        }

        var found = ByEquation(pesa, top);

        // C5.6.3.3 scores a floor by the displacement at which it is overloaded. Where only the cracks overload it, that can come long after
        // the building has yielded, and the forces have stopped growing.
        if (found.Share < enough && pesa.Lesser != pesa.Demand && CracksAt(1).Count > 0
            && Suffices(Load(pesa, pesa.Lesser, 0, withKdia: false), 1))
        {
            int first = Bisect((int)(found.Share * Steps), top + 1, step => step <= Steps && Holds(Yielded(step), 1));
            if (first > top)
            {
                return null;
            }

            found = Share(first - 1) > found.Share ? new(Share(first - 1), ShortfallCause.Cracks, paths.Best(Yielded(first)), CracksAt(Share(first)))
                : found;
        }

        return found.Share < enough ? found : null;

        FloorLoad Yielded(int step) => Load(pesa, pesa.LesserAt(Share(step)), Share(step), withKdia: true);
    }

    /// <summary>Roughly, the floor force that it carries with the cracks of a share. The search may stop at <paramref name="enough"/>.</summary>
    /// <param name="withKdia">Under the 100%NBS envelope, with Kdia. Otherwise it is under the lesser envelope, with none.</param>
    public double Estimate(PesaCase pesa, double share, bool withKdia, double enough)
    {
        var envelope = withKdia ? pesa.Demand : pesa.Lesser;
        return envelope.Inertia[floor] * paths.Estimate(Load(pesa, envelope, share, withKdia), enough / envelope.Inertia[floor]);
    }

    /// <summary>The same with Kdia and the cracks of 100%NBS, on the grids of a full assessment.</summary>
    public double FineEstimate(PesaCase pesa) =>
        pesa.Demand.Inertia[floor] * paths.Best(Load(pesa, pesa.Demand, 1, withKdia: true), rough: true).Factor;

    private static double Share(int step) => (double)step / Steps;

    /// <summary>The first step that does not hold, between one that does and one that does not.</summary>
    private static int Bisect(int held, int failed, Func<int, bool> holds)
    {
        while (failed - held > 1)
        {
            int middle = (held + failed) / 2;
            (held, failed) = holds(middle) ? (middle, failed) : (held, middle);
        }

        return failed;
    }

    /// <summary>Equation C5.98b: the greatest share of the 100%NBS envelope that it carries with the cracks of that share.</summary>
    private Shortfall ByEquation(PesaCase pesa, int top)
    {
        List<(List<WideCrack> Cracks, Carried Carried)> solved = [];
        double safe = Math.Min(Solve(top).Factor, Share(top));
        int first = Bisect(Math.Min((int)(safe * Steps), top - 1), top, HoldsAt);
        var carried = Solve(first);
        return carried.Factor >= Share(first - 1) ? new(carried.Factor, ShortfallCause.Strength, carried, CracksAt(Share(first)))
            : new(Share(first - 1), ShortfallCause.Cracks, carried, CracksAt(Share(first)));

        Carried? Known(FloorLoad load) => solved.Find(each => each.Cracks.SequenceEqual(load.Cracks)).Carried;

        bool HoldsAt(int step)
        {
            var load = Load(pesa, pesa.Demand, Share(step), withKdia: true);
            return Known(load) is not null || load.Cracks.Count == 0 ? Solve(step).Factor >= Share(step) : Holds(load, Share(step));
        }

        Carried Solve(int step)
        {
            var load = Load(pesa, pesa.Demand, Share(step), withKdia: true);
            if (Known(load) is not { } known)
            {
                solved.Add((load.Cracks, known = paths.Best(load)));
            }

            return known;
        }
    }

    private bool Suffices(FloorLoad load, double factor) => paths.IsAmple(load, factor) || Holds(load, factor);

    private bool Holds(FloorLoad load, double factor) => factor <= 0 || paths.Best(load, factor, factor).Factor >= factor;

    private FloorLoad LesserLoad(PesaCase pesa, double share) => Load(pesa, share == 1 ? pesa.Lesser : pesa.LesserAt(share), share, withKdia: false);

    private FloorLoad Load(PesaCase pesa, Envelope envelope, double share, bool withKdia) =>
        new(pesa.Direction, [.. envelope.Forces(floor, pesa.Forward)], CracksAt(share), withKdia ? collectors : []);
}
