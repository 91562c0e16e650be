using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>A limit that the storey drift alone decides.</summary>
/// <param name="Limit">In its own measure, after any factor that the guideline puts on it.</param>
/// <param name="Explain">Ends with the step that gives the limit.</param>
internal sealed record DriftCapacity(string Mode, string Element, string Clause, Measure Measure, string Note, double Limit, Action<Trail> Explain)
{
    /// <summary>Scored by %NBSb, as the guideline prescribes for precast floors.</summary>
    public bool ByRatio { get; init; }

    /// <summary>For a column, whose chord rotation is the storey drift × the storey's height over its clear height.</summary>
    public (Term Storey, Term Clear)? Heights { get; init; }
}

/// <summary>Every storey drift of a supplied building, and the scores that they give.</summary>
internal sealed class SuppliedDemands(IReadOnlyList<SuppliedSway> sways)
{
    /// <summary>Stands in for a drift that has no bound, since a result holds only numbers.</summary>
    private const double Unbounded = 1;

    public IEnumerable<StoreyDemand> All => sways.SelectMany(sway => sway.Storeys).Select(storey => storey.Demand);

    public StoreyResponse? At(Axis direction, int storey) =>
        sways.SelectMany(sway => sway.Storeys).FirstOrDefault(each => each.Row.Direction == direction && each.Row.Storey == storey);

    /// <param name="storeys">The drifts that bear on it. Each measure takes the worst of them.</param>
    public Finding Score(DriftCapacity capacity, IReadOnlyList<StoreyResponse> storeys)
    {
        double factor = capacity.Heights is var (height, clear) ? height.Value / clear.Value : 1, driftLimit = Math.Max(capacity.Limit, 0) / factor;
        var (greatest, soonest) = (storeys.MaxBy(storey => storey.Drift)!, storeys.MinBy(storey => storey.ShareAt(driftLimit))!);
        double nbsA = Math.Min(100 * soonest.ShareAt(driftLimit), Check.LargestScore);
        double nbsB = Math.Min(100 * driftLimit / greatest.Drift, Check.LargestScore);
        bool bounded = double.IsFinite(greatest.Drift);
        var check = new Check
        {
            Mode = capacity.Mode,
            Element = capacity.Element,
            Clause = capacity.Clause,
            Measure = capacity.Measure.Name,
            Unit = capacity.Measure.Unit,
            Limit = capacity.Limit * capacity.Measure.Scale,
            Demand = (bounded ? factor * greatest.Drift : Unbounded) * capacity.Measure.Scale,
            NbsA = nbsA,
            NbsB = nbsB,
            Score = capacity.ByRatio ? nbsB : nbsA,
            Reached = true,
            LoadCase = Place(capacity.ByRatio ? greatest : soonest),
            Note = bounded ? capacity.Note
                : $"{capacity.Note} P-delta takes all the strength in the design earthquake, so the demand has no bound.".Trim(),
        };
        return new(check, trail =>
        {
            capacity.Explain(trail);
            var limit = trail.FromLastStep(new("limit", check.Limit, check.Unit));
            Explain(greatest, trail);
            var demand = Demand(capacity, greatest, check, trail);
            trail.Add(capacity.ByRatio ? "Eq. C5E.0" : "Fenwick 4.1", Invariant($"%NBSb, in storey {greatest.Row.Storey}"),
                bounded ? "100 × limit / demand" : "0, since the demand has no bound", new Term("%NBSb", nbsB, "%"), limit, demand);
            if (soonest != greatest)
            {
                Explain(soonest, trail);
            }

            soonest.ExplainShare(capacity.Heights is null
                ? limit with { Symbol = "δlimit" }
                : Term.Percent("δlimit", driftLimit).Derived("limit × hn / H"), nbsA, trail);
        });
    }

    private static string Place(StoreyResponse storey) => Invariant($"Supplied drift of storey {storey.Row.Storey} in {storey.Row.Direction}");

    private static Term Demand(DriftCapacity capacity, StoreyResponse storey, Check check, Trail trail)
    {
        var demand = new Term("demand", check.Demand, check.Unit);
        if (!double.IsFinite(storey.Drift))
        {
            return demand.Derived("a stand-in: P-delta takes all the strength");
        }

        if (capacity.Heights is var (height, clear))
        {
            trail.Add("C5.5.4", "Chord rotation under the design earthquake", "storey drift × H / hn", demand,
                Term.Percent("storey drift", storey.Drift), height, clear);
        }

        return trail.FromLastStep(demand);
    }

    private void Explain(StoreyResponse storey, Trail trail) =>
        sways.First(sway => sway.Analysis.Direction == storey.Row.Direction).Explain(storey.Row.Storey, trail);
}
