using SeismicWorker.Assessment.Loading.Locating;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Loading;

/// <summary>Checks a site, and takes what was not given from where it is.</summary>
internal static class SiteResolver
{
    private const string Subject = "Site";

    /// <summary>A given z beyond these multiples of its place's is more likely a slip, or a height, than the result of a site study.</summary>
    private const double FarAbove = 1.4, FarBelow = 0.75;

    private static readonly Hazard Anywhere = Hazard.Worst(Place.All, name => name);

    /// <summary>Null after recording an error.</summary>
    public static (double Z, double? FaultDistanceKm, SiteLocation Location)? Resolve(Site site, SourceRow? source, SettingValues settings, Notes notes)
    {
        var location = new SiteLocation(site);
        NoteFaults(site, location, source, notes);
        if (!IsPossible(site, source, notes) || (location.Hazard is null && site.Z is null))
        {
            return null;
        }

        CompareWithPlace(site, location, source, notes);
        return (site.Z ?? ListedZ(location, settings, notes), site.FaultDistanceKm ?? DefaultFaultDistance(site, location, source, notes), location);
    }

    public static string Listing(SiteLocation location) =>
        $"NZS 1170.5 Table 3.3, {location.Hazard!.Listed.Name}{(location.Assumption is { } assumed ? $". {assumed.TrimEnd('.')}" : "")}";

    /// <summary>A row that gives its own z is trusted for the fault distance only if it names a listed place.</summary>
    public static bool GivesFaultDistance(Site site, SiteLocation location) => location.IsListed || site.Z is null;

    private static void NoteFaults(Site site, SiteLocation location, SourceRow? source, Notes notes)
    {
        string? instead = site.Z is not null ? "The given z is used."
            : location.Used is { } used ? $"The place is taken from the {(used.Column is "location" or "address" ? used.Column : "coordinates")}."
            : null;
        if (instead is null && !location.Unusable.Any())
        {
            notes.Error(source, "location", "The site has neither a location nor a hazard factor.", "Give a place, an address, coordinates, or z.");
        }

        // An address often has no town, since that has a column of its own.
        var faults = location.Unusable.ToList();
        faults.RemoveAll(fault => fault.Column == "address" && (instead is not null || faults[0].Column == "location"));
        foreach (var (column, message, mend) in faults)
        {
            if (instead is null)
            {
                notes.Error(source, column, message, mend);
            }
            else if (column == "location" && site.Z is null && location.Used!.Column == "address")
            {
                // The address may name only a suburb, whose name the town that was not read uses too.
                notes.Doubt(source, column, $"{message} {instead}", mend);
            }
            else
            {
                notes.Warn(source, column, $"{message} {instead}", mend);
            }
        }

        foreach (var (column, message, mend) in site.Z is null ? location.Doubts() : [])
        {
            notes.Doubt(source, column, message, mend);
        }
    }

    private static bool IsPossible(Site site, SourceRow? source, Notes notes)
    {
        bool possible = true;
        Require(site.Z is null or (> 0 and < double.PositiveInfinity), "z", "The hazard factor must be more than zero.", "Give z in g, such as 0.4.");
        Require(site.FaultDistanceKm is null or >= 0, "fault_distance_km", "A distance cannot be less than zero.", "Give zero or more.");
        Require(site.ImportanceLevel is >= 1 and <= 4, "importance_level", "The importance level is not 1, 2, 3 or 4.", "Give one of those.");
        Require(Enum.IsDefined(site.SoilClass), "soil_class", "The soil class is not A, B, C, D or E.", "Give one of those.");
        return possible;

        void Require(bool holds, string column, string message, string mend)
        {
            if (!holds)
            {
                notes.Error(source, column, message, mend);
                possible = false;
            }
        }
    }

    private static void CompareWithPlace(Site site, SiteLocation location, SourceRow? source, Notes notes)
    {
        const string Mend = "It is used as given. Leave it blank unless a site study supports it.";
        var (hazard, name) = (location.Hazard ?? Anywhere, location.Used?.Found!.Name ?? "any listed place");
        if (site.Z > FarAbove * hazard.HighestZ)
        {
            notes.Doubt(source, "z", Invariant($"The hazard factor of {site.Z:0.###} is far above that of {name} ({hazard.Listed.Z:0.00})."),
                $"{Mend} If the column is a height, as in a GIS export, rename it.");
        }
        else if (site.Z < FarBelow * hazard.LowestZ)
        {
            notes.Doubt(source, "z", Invariant($"The hazard factor of {site.Z:0.###} is far below that of {name} ({hazard.LowestZ:0.00})."), Mend);
        }
        else if (site.Z < hazard.LowestZ)
        {
            notes.Warn(source, "z", $"The hazard factor is below that of {name}.", Mend);
        }

        if (site.FaultDistanceKm >= 20 && location.Hazard is { FaultDistanceKm: < 20, Among: [var place] })
        {
            notes.Warn(source, "fault_distance_km", $"This removes the near-fault factor that is listed for {place.Name}.", Mend);
        }
    }

    private static double ListedZ(SiteLocation location, SettingValues settings, Notes notes)
    {
        // The setting is read only where it can matter, so that no other report says it depends on it.
        var place = location.Hazard!.Listed;
        double least = place.Z < SettingCatalogue.LeastZ.Greatest ? settings[SettingCatalogue.LeastZ] : 0;
        string assumed = location.Assumption is { } sentence ? $". {sentence.TrimEnd('.')}" : "";
        return least > place.Z
            ? notes.Default(Subject, "z", least, Invariant($"The least_z setting; {place.Name} is listed at {place.Z:0.00}{assumed}"))
            : notes.Default(Subject, "z", place.Z, Listing(location));
    }

    private static double? DefaultFaultDistance(Site site, SiteLocation location, SourceRow? source, Notes notes)
    {
        if (!GivesFaultDistance(site, location))
        {
            notes.Warn(source, "fault_distance_km", "With no listed place or fault distance, the site is taken to lie beside a major fault.",
                "Give fault_distance_km (20 or more for no near-fault factor). It matters only at periods over 1.5 s.");
            return notes.Default(Subject, "fault_distance_km", 0.0, "Cautious: the full near-fault factor");
        }

        var hazard = location.Hazard!;
        string listing = $"NZS 1170.5 Table 3.3, {hazard.Listed.Name}";
        if (hazard.FaultDistanceKm is { } km)
        {
            return notes.Default(Subject, "fault_distance_km", km, km == hazard.Listed.FaultDistanceKm ? listing
                : $"Cautious: the least that NZS 1170.5 Table 3.3 allows, from {string.Join(", ", hazard.Among.Select(place => place.Name))}");
        }

        notes.Default(Subject, "fault_distance_km", "over 20", listing);
        return null;
    }
}
