namespace SeismicWorker.Assessment.Results;

/// <summary>Where a building was taken to be, and which listed place gave its hazard.</summary>
public sealed record PlaceUsed
{
    /// <summary>To be shown wherever a town's coordinates, or a hazard found from them, are.</summary>
    public static string Credit => "Place names and coordinates are from GeoNames (geonames.org, CC BY 4.0) and GNS Science. "
        + "The councils, the regions and some suburbs are model-labelled.";

    /// <summary>The town, suburb, council or region; or the latitude and longitude, if they were used.</summary>
    public required string Name { get; init; }

    /// <summary>The place in NZS 1170.5 Table 3.3 whose hazard factor was taken. Null when the building gives its own.</summary>
    public string? ListedPlace { get; init; }

    /// <summary>How that place was chosen, as a sentence. Null when the location is its own name, or the building gives its own hazard factor.</summary>
    public string? Assumption { get; init; }

    /// <summary>In degrees. Null for a council or region, and for a small town whose position is not known.</summary>
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    /// <summary>The coordinates are the building's own, and not those of its town or suburb.</summary>
    public bool IsExact { get; init; }
}
