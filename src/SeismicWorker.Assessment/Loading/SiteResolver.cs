using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Loading;

/// <summary>Checks a site, and takes what was not given from its listed place.</summary>
internal static class SiteResolver
{
    private const string Subject = "Site";

    /// <summary>Null after recording an error.</summary>
    public static (double Z, double? FaultDistanceKm, Place? Place)? Resolve(Site site, SourceRow? source, SettingValues settings, Notes notes)
    {
        var place = FindPlace(site, source, notes);
        if (!IsPossible(site, source, notes) || (place is null && site.Z is null))
        {
            return null;
        }

        WarnOfLowerHazard(site, place, source, notes);
        return (site.Z ?? ListedZ(place!, settings, notes), site.FaultDistanceKm ?? DefaultFaultDistance(place, source, notes), place);
    }

    public static string Listing(Place place) => $"NZS 1170.5 Table 3.3, {place.Name}";

    private static Place? FindPlace(Site site, SourceRow? source, Notes notes)
    {
        if (string.IsNullOrWhiteSpace(site.Location))
        {
            if (site.Z is null)
            {
                notes.Error(source, "location", "The site has neither a location nor a hazard factor.", "Give a listed location, or z.");
            }

            return null;
        }

        var place = Places.Find(site.Location);
        if (place is null)
        {
            string message = $"'{site.Location}' is not a place in NZS 1170.5 Table 3.3.";
            string nearest = $"The nearest names are {string.Join(", ", Places.Nearest(site.Location))}.";
            if (site.Z is null)
            {
                notes.Error(source, "location", message, $"{nearest} Use a listed place, or give z.");
            }
            else
            {
                notes.Warn(source, "location", $"{message} The given z is used.", nearest);
            }
        }

        return place;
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

    private static void WarnOfLowerHazard(Site site, Place? place, SourceRow? source, Notes notes)
    {
        const string Mend = "It is used as given. Leave it blank unless a site study supports it.";
        if (site.Z < (place?.Z ?? SettingCatalogue.LeastZ.Least))
        {
            notes.Warn(source, "z", $"The hazard factor is below that of {place?.Name ?? "any listed place"}.", Mend);
        }

        if (site.FaultDistanceKm >= 20 && place?.FaultDistanceKm < 20)
        {
            notes.Warn(source, "fault_distance_km", $"This removes the near-fault factor that is listed for {place.Name}.", Mend);
        }
    }

    private static double ListedZ(Place place, SettingValues settings, Notes notes)
    {
        // The setting is read only where it can matter, so that no other report says it depends on it.
        double least = place.Z < SettingCatalogue.LeastZ.Greatest ? settings[SettingCatalogue.LeastZ] : 0;
        return least > place.Z
            ? notes.Default(Subject, "z", least, Invariant($"The least_z setting; {place.Name} is listed at {place.Z:0.00}"))
            : notes.Default(Subject, "z", place.Z, Listing(place));
    }

    private static double? DefaultFaultDistance(Place? place, SourceRow? source, Notes notes)
    {
        if (place is null)
        {
            notes.Warn(source, "fault_distance_km", "With no listed place or fault distance, the site is taken to lie beside a major fault.",
                "Give fault_distance_km (20 or more for no near-fault factor). It matters only at periods over 1.5 s.");
            return notes.Default(Subject, "fault_distance_km", 0.0, "Cautious: the full near-fault factor");
        }

        if (place.FaultDistanceKm is { } listed)
        {
            return notes.Default(Subject, "fault_distance_km", listed, Listing(place));
        }

        notes.Default(Subject, "fault_distance_km", "over 20", Listing(place));
        return null;
    }
}
