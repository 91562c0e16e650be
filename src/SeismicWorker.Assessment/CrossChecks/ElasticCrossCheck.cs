using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.CrossChecks;

/// <summary>Scores storey drift from elastic analysis, with nothing taken from a push, and sets the pushover's scores beside it.</summary>
internal static class ElasticCrossCheck
{
    public static IReadOnlyList<CrossCheck> Of(StructuralModel model, SettingValues settings, Diagrams pushes)
    {
        // The site was checked, and its defaults noted, when the building was prepared.
        var spectrum = Spectrum.For(model.Building.Site, null, settings, new())!;
        var demand = new SpectralDemand(spectrum, settings);
        return [.. pushes.Directions.Select(push => Of(model, spectrum, demand.PerformanceFactor, push))];
    }

    /// <summary>Fenwick's steps 2 and 3 (section 4.3) for every storey.</summary>
    /// <param name="baseStrength">The base shear of the weakest mechanism, under the equivalent static pattern.</param>
    public static StoreyResponseCurve[] Curves(
        SwayModel model, ElasticMethods methods, ElasticResponse response, double baseStrength, Func<double, double> sp)
    {
        double[] strengths = ModalResponse.StoreyShears([.. methods.Shares.Select(share => share * baseStrength)]);
        double[] pDelta = [.. model.Floors.Select((floor, storey) =>
            DriftFactors.PDelta * model.Floors.Skip(storey).Sum(above => above.Weight) * response.Storeys[storey].CentreSway / floor.StoreyHeight)];
        double[] pDeltaSways = methods.EdgeSways(pDelta);
        double modification = DriftFactors.Modification(model.Floors.Sum(floor => floor.StoreyHeight));
        return
        [
            .. response.Storeys.Select((each, storey) => new StoreyResponseCurve(
                new(each.Shear, pDelta[storey], strengths[storey], each.EdgeSway, pDeltaSways[storey], ReferenceDuctility: 1,
                    model.Floors[storey].StoreyHeight, modification), sp)),
        ];
    }

    private static CrossCheck Of(StructuralModel model, Spectrum spectrum, Func<double, double> sp, DirectionDiagrams push)
    {
        // C5.5.1.7: where bars may slip through joints, the building is pushed both ways. The softer one drifts more.
        var sway = model.SwayIfBarsSlip ?? model.Sway;
        var methods = new ElasticMethods(sway, [.. model.Plan.Plates.Select(plate => plate.EdgesAlong(push.Direction))], push.Direction, spectrum);
        Mechanism[] mechanisms =
            [new(model, push.Direction, forward: true, methods.Shares), new(model, push.Direction, forward: false, methods.Shares)];
        double strength = mechanisms.Min(mechanism => Math.Min(mechanism.BeamSwayShear, mechanism.StoreySwayShears.Min()));
        var (byStatic, byModes) = (methods.Static(DriftFactors.StaticDeflection(model.Sway.Storeys)), methods.Modal());
        var (statics, modals) = (Curves(sway, methods, byStatic, strength, sp), Curves(sway, methods, byModes, strength, sp));
        return new(
            push.Direction, Result(byStatic, statics), Result(byModes, modals), push.Governing.LoadCase,
            [.. push.Storeys.Select(storey => storey.Demand)],
            [
                .. Limits(push).Select(limit =>
                {
                    var (scores, reached) = Pushed(push, limit.Drift);
                    return new DriftComparison(limit.Name, limit.Drift, Least(statics, limit.Drift), Least(modals, limit.Drift), scores, reached);
                }),
            ])
        {
            BarsSlip = model.SwayIfBarsSlip is not null,
        };
    }

    /// <summary>The two fixed limits give every building something to compare: one that most pushes reach, and the code's own.</summary>
    private static IEnumerable<(string Name, double Drift)> Limits(DirectionDiagrams push) => new (string Name, double? Drift)[]
    {
        ("Least limit of a precast floor", push.Storeys.Min(storey => storey.FloorLimit)),
        ("Least limit of a column", push.Storeys.Min(storey => storey.ColumnLimit)),
        ("Fixed, for comparison", 0.005),
        ("NZS 1170.5 limit for new buildings", 0.025),
    }.Where(limit => limit.Drift is > 0 and < 1).Select(limit => (limit.Name, Drift: limit.Drift!.Value)).OrderBy(limit => limit.Drift);

    private static ElasticResult Result(ElasticResponse response, StoreyResponseCurve[] curves) =>
        new(response.Period, [.. curves.Select(curve => curve.AtDesignEarthquake)]);

    private static DriftScores Least(StoreyResponseCurve[] curves, double limit)
    {
        var scores = Array.ConvertAll(curves, curve => curve.Scores(limit));
        return new(scores.Min(each => each.NbsA), scores.Min(each => each.NbsB));
    }

    private static (DriftScores Scores, bool Reached) Pushed(DirectionDiagrams push, double limit)
    {
        var points = push.DriftByReturnFactor;
        int after = points.TakeWhile(point => point.Drift < limit).Count();
        double share = after == points.Count ? points[^1].ReturnFactor : Interpolate.Between(
            limit, points[after - 1].Drift, points[after - 1].ReturnFactor, points[after].Drift, points[after].ReturnFactor);
        return (new(100 * share, 100 * limit / push.Storeys.Max(storey => storey.Demand)), after < points.Count);
    }
}
