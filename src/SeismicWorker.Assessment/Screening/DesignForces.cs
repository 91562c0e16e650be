using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening;

/// <summary>The base shear that a sample was designed for. The old codes are caricatured: they only size members, and never score them.</summary>
internal static class DesignForces
{
    /// <summary>Sites share samples whose design forces lie on a ladder of this ratio.</summary>
    public const double StepRatio = 2;

    private static readonly Spectrum Reference = new(0.4, SoilClass.C, 2, null);

    /// <summary>Over the weight, at strength level. Step 0 is an ordinary building in the highest zone.</summary>
    public static double Coefficient(Strata strata, int storeys, int step) =>
        Math.Pow(StepRatio, step) * (strata.Optional("design_reduction") is { } reduction
        ? reduction * Reference.Coefficient(PeriodS(storeys))
        : strata["seismic_coefficient"] * Interpolate.Between(PeriodS(storeys), 0.45, 1, 1.2, strata["long_period_factor"]));

    /// <summary>The samples of a site take the steps either side of its design force, the nearer more often.</summary>
    public static int Step(Strata strata, int storeys, ListedBuilding row, Spectrum site) =>
        (int)Math.Floor((Math.Log(SiteFactor(strata, storeys, row, site)) / Math.Log(StepRatio)) + strata.Place("design_step"));

    private static double SiteFactor(Strata strata, int storeys, ListedBuilding row, Spectrum site)
    {
        if (strata.Optional("least_coefficient") is { } least)
        {
            bool christchurch = site.Location?.IsIn("Christchurch") == true;
            double z = (christchurch ? TypicalRanges.Find("christchurch_design_z", row.YearDesigned)?.Low : null) ?? site.Z;
            var designed = new Spectrum(z, site.SoilClass, site.ImportanceLevel, null);
            return Math.Max(designed.Coefficient(PeriodS(storeys)) / Reference.Coefficient(PeriodS(storeys)),
                least / Coefficient(strata, storeys, 0));
        }

        return strata.Optional("zone_a_least_z") is not { } zoneA ? 1
            : (site.Z >= zoneA ? 1 : strata[site.Z >= strata["zone_b_least_z"] ? "zone_b_factor" : "zone_c_factor"])
                * (site.ImportanceLevel > 2 ? strata["public_building_factor"] : 1);
    }

    private static double PeriodS(int storeys) => Math.Max(SpectralShape.ShortestStaticPeriodS, 0.11 * Math.Pow(3.5 * storeys, 0.75));
}
