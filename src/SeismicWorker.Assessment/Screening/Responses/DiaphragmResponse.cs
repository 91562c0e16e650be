using SeismicWorker.Assessment.Diaphragms;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Responses;

/// <summary>The floor forces that one diaphragm carries in one direction, found at one site and scored at any by the rules of C5.6.3.</summary>
/// <param name="Cracked">With wide cracks, and Kdia on the collectors.</param>
/// <param name="Uncracked">Before they open.</param>
/// <param name="WithoutKdia">With wide cracks, under the lesser envelope.</param>
/// <param name="CrackingG">The spectrum, at the building's period, that opens them.</param>
internal sealed record DiaphragmResponse(FloorDemand Demand, double Cracked, double Uncracked, double WithoutKdia, double CrackingG, bool Deemed)
{
    /// <summary>Between them they ask the most of a floor, for a given score of the structure.</summary>
    private static readonly Spectrum[] HardestSites =
        [new(0.7, SoilClass.B, 2, null), new(0.7, SoilClass.C, 2, null), new(0.7, SoilClass.E, 2, null)];

    /// <param name="otherScore">The structure's score at a site. A floor that would score more than that at every site is left out.</param>
    public static DiaphragmResponse[] Of(List<FloorCase> cases, Spectrum reference, Func<Spectrum, double> otherScore)
    {
        List<(FloorCase Case, DiaphragmResponse Response)> weak = [];
        foreach (var each in cases)
        {
            var (strength, pesa) = (each.Strength, each.Pesa);
            double enough = DiaphragmChecks.CoarseMargin
                * HardestSites.Max(site => Math.Min(otherScore(site) / DiaphragmScore.Full, 1) * each.Demand.At(site).Demand);
            double cracked = strength.EstimateWithKdia(pesa, cracked: true, enough);
            if (cracked < enough)
            {
                double crackingG =
                    strength.Cracks.Count == 0 ? double.PositiveInfinity : each.UncrackedShare * reference.Coefficient(each.Demand.Period);
                double uncracked = strength.Cracks.Count == 0 ? cracked : strength.EstimateWithKdia(pesa, cracked: false, enough);

                // Transfer forces are a larger part of the lesser envelope at a milder site, up to their part in the envelope at 100%NBS.
                double withoutKdia = strength.GreatestKdia * cracked;
                withoutKdia = withoutKdia > 0 ? Math.Min(withoutKdia, strength.EstimateCapacity(pesa, withoutKdia)) : 0;
                weak.Add((each, new(each.Demand, cracked, uncracked, withoutKdia, crackingG, each.Deemed.Value)));
            }
        }

        double fineShare = weak.Count == 0 ? 1 : FineShare(weak.MinBy(each => each.Response.Cracked / each.Response.Demand.At(reference).Demand));
        return
        [
            .. weak.Select(each => each.Response).Select(coarse => coarse with
            {
                Cracked = fineShare * coarse.Cracked,
                Uncracked = fineShare * coarse.Uncracked,
                WithoutKdia = fineShare * coarse.WithoutKdia,
            }),
        ];
    }

    /// <summary>Infinite if it carries the lesser envelope, since it then does not govern.</summary>
    public double At(Spectrum site)
    {
        var (demand, lesser) = Demand.At(site);
        double uncrackedShare = CrackingG / site.Coefficient(Demand.Period);
        if ((uncrackedShare >= 1 ? Math.Max(WithoutKdia, Uncracked) : WithoutKdia) >= lesser)
        {
            return double.PositiveInfinity;
        }

        double score = DiaphragmScore.Short(Math.Max(Cracked, Math.Min(uncrackedShare * demand, Uncracked)), demand);
        return score >= DiaphragmScore.Full ? double.PositiveInfinity
            : Deemed && site.ImportanceLevel == 2 ? Math.Max(score, Screen.LeastScore)
            : score;
    }

    /// <summary>Only the weakest case is solved on the finer grid. The rest are taken to change as it does.</summary>
    private static double FineShare((FloorCase Case, DiaphragmResponse Response) weakest) => weakest.Response.Cracked > 0
        ? weakest.Case.Strength.Finer.EstimateWithKdia(weakest.Case.Pesa, cracked: true, double.PositiveInfinity) / weakest.Response.Cracked
        : 1;
}
