using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.CrossChecks;

/// <summary>
/// Fenwick's section 4.4 for one storey, from an analysis with Sp = 1. His examples are all ductile, so they hold Sp at 0.7.
/// Here Sp follows the ductility, as it does in the pushover: the factor that scales the analysis is R Sp.
/// </summary>
/// <param name="sp">Sp at a ductility.</param>
internal sealed class StoreyResponseCurve(ReturnFactor storey, Func<double, double> sp)
{
    public ElasticStorey AtDesignEarthquake { get; } = Describe(storey, DesignScale(storey, sp));

    public DriftScores Scores(double limit)
    {
        double scale = storey.AtDrift(limit);
        return new(100 * scale / sp(storey.Ductility(scale)), 100 * limit / AtDesignEarthquake.Drift ?? 0);
    }

    /// <summary>The scale that equals its own Sp. There is one, since Sp falls as the scale rises.</summary>
    private static double DesignScale(ReturnFactor storey, Func<double, double> sp)
    {
        double low = 0, high = 1;
        while (high - low > 1e-12)
        {
            double middle = (low + high) / 2;
            (low, high) = middle < sp(storey.Ductility(middle)) ? (middle, high) : (low, middle);
        }

        return high;
    }

    private static ElasticStorey Describe(ReturnFactor storey, double scale)
    {
        bool stands = double.IsFinite(storey.Ductility(scale));
        return new(
            storey.ElasticShearN, storey.PDeltaShearN, storey.StrengthN, storey.InertialDriftMm / storey.StoreyHeightMm,
            stands ? storey.Ductility(scale) : null, stands ? storey.Drift(scale) : null);
    }
}
