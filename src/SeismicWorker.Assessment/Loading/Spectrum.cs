using SeismicWorker.Assessment.Loading.Locating;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Loading;

/// <summary>The elastic site spectrum of NZS 1170.5:2004 clause 3.1, at the ultimate limit state.</summary>
/// <param name="faultDistanceKm">Null for no near-fault factor.</param>
internal sealed class Spectrum(double z, SoilClass soilClass, int importanceLevel, double? faultDistanceKm)
{
    public const double GreatestHazard = 0.7;

    public double Z => z;

    public SoilClass SoilClass => soilClass;

    public int ImportanceLevel => importanceLevel;

    public double? FaultDistanceKm => faultDistanceKm;

    /// <summary>The return period factor for a 50-year life.</summary>
    public double R { get; } = importanceLevel switch
    {
        1 => 0.5,
        2 => 1.0,
        3 => 1.3,
        4 => 1.8,
        _ => throw new ArgumentOutOfRangeException(nameof(importanceLevel)),
    };

    /// <summary>Null for a spectrum that was not made from a site.</summary>
    public SiteLocation? Location => Input.Location;

    private (Site? Site, SourceRow? Row, SiteLocation? Location, SettingValues? Settings) Input { get; init; }

    /// <summary>Null after recording an error.</summary>
    public static Spectrum? For(Site site, SourceRow? source, SettingValues settings, Notes notes) =>
        SiteResolver.Resolve(site, source, settings, notes) is var (hazard, distanceKm, location)
            ? new(hazard, site.SoilClass, site.ImportanceLevel, distanceKm) { Input = (site, source, location, settings) }
            : null;

    /// <summary>The same site on another soil.</summary>
    public Spectrum On(SoilClass soil) => new(z, soil, importanceLevel, faultDistanceKm) { Input = Input };

    /// <summary>C(T) in g, with the shape for modal analysis.</summary>
    public double Coefficient(double periodS, Trail? trail = null)
    {
        double shape = SpectralShape.Modal(soilClass, periodS);
        double nearFault = NearFaultFactor(periodS);
        double coefficient = shape * Math.Min(z * R, GreatestHazard) * nearFault;
        trail?.Add("NZS 1170.5 clause 3.1", $"Elastic site spectrum, soil class {soilClass}", "Ch(T) min(Z R, 0.7) N(T, D)",
            Term.Number("C(T)", coefficient), trail.As("Te", Term.Period("T", periodS)),
            Term.Number("Ch(T)", shape).Standard("NZS 1170.5 clause 3.1.2, the shape for modal analysis"), Term.Number("Z", z).From(HazardOrigin()),
            Term.Number("R", R).Standard($"NZS 1170.5 Table 3.5, for importance level {importanceLevel}"),
            Term.Number("N(T, D)", nearFault).From(NearFaultOrigin(nearFault)));
        return coefficient;
    }

    /// <summary>N(T, D) of clause 3.1.6.</summary>
    public double NearFaultFactor(double periodS)
    {
        if (periodS <= 1.5 || importanceLevel == 1 || faultDistanceKm is not { } distance)
        {
            return 1;
        }

        double greatest = Interpolate.Table(periodS, [1.5, 2, 3, 4, 5], [1.00, 1.12, 1.36, 1.60, 1.72]);
        return Interpolate.Between(distance, 2, greatest, 20, 1);
    }

    private Citation HazardOrigin() => Input switch
    {
        ({ Z: null }, _, { } location, { } settings) =>
            z > location.Hazard!.Listed.Z ? settings.Cite(SettingCatalogue.LeastZ) : Citation.Standard(SiteResolver.Listing(location)),
        _ => Citation.Cell(Input.Row, "buildings", "z"),
    };

    private Citation NearFaultOrigin(double factor) =>
        factor > 1 && Input is ({ FaultDistanceKm: null } site, _, { } location, _) && !SiteResolver.GivesFaultDistance(site, location)
        ? Citation.Default("fault_distance_km", "the full factor of NZS 1170.5 clause 3.1.6")
        : Citation.Standard(faultDistanceKm is { } km ? Invariant($"NZS 1170.5 clause 3.1.6, at D = {km} km")
            : "NZS 1170.5 clause 3.1.6, at D over 20 km");
}
