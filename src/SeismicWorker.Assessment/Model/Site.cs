namespace SeismicWorker.Assessment.Model;

/// <summary>What sets the design earthquake. It needs a <see cref="Location"/>, an address, coordinates or a <see cref="Z"/>.</summary>
public sealed record Site
{
    /// <summary>A place in NZS 1170.5 Table 3.3, another town or suburb, a council, or an address.</summary>
    public string? Location { get; init; }

    /// <summary>A street address. Its suburb or town can stand for <see cref="Location"/>.</summary>
    public string? Address { get; init; }

    /// <summary>In degrees, negative to the south. With <see cref="Longitude"/> it can stand for <see cref="Location"/>.</summary>
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    /// <summary>NZTM, in metres. With <see cref="Northing"/> it can stand for <see cref="Location"/>.</summary>
    public double? Easting { get; init; }

    public double? Northing { get; init; }

    /// <summary>The hazard factor. It overrides the location's.</summary>
    public double? Z { get; init; }

    /// <summary>To the nearest major fault. It overrides the location's.</summary>
    public double? FaultDistanceKm { get; init; }

    public required SoilClass SoilClass { get; init; }

    /// <summary>1 to 4.</summary>
    public required int ImportanceLevel { get; init; }
}

/// <summary>The site subsoil classes of NZS 1170.5.</summary>
public enum SoilClass
{
    A,
    B,
    C,
    D,
    E,
}
