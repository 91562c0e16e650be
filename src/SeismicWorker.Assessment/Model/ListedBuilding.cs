namespace SeismicWorker.Assessment.Model;

/// <summary>The little that a list of buildings says of one. What is null is not known, and varies among the samples.</summary>
public sealed record ListedBuilding
{
    public required string Id { get; init; }

    public string Name { get; init; } = "";

    /// <summary>A place in NZS 1170.5 Table 3.3. It needs this, a <see cref="Z"/>, or both.</summary>
    public string? Location { get; init; }

    /// <summary>A street address. Its suburb or town can stand for <see cref="Location"/>.</summary>
    public string? Address { get; init; }

    /// <summary>In degrees, negative to the south. With <see cref="Longitude"/> it can stand for <see cref="Location"/>.</summary>
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    /// <summary>NZTM, in metres. With <see cref="Northing"/> it can stand for <see cref="Location"/>.</summary>
    public double? Easting { get; init; }

    public double? Northing { get; init; }

    public double? Z { get; init; }

    public double? FaultDistanceKm { get; init; }

    public SoilClass? SoilClass { get; init; }

    /// <summary>1 to 4. Default: 2.</summary>
    public int? ImportanceLevel { get; init; }

    /// <summary>With a <see cref="YearBand"/>, only a year within it.</summary>
    public required int YearDesigned { get; init; }

    /// <summary>Where the list gives no one year. The samples are then a mix.</summary>
    public Band? YearBand { get; init; }

    /// <summary>With a <see cref="StoreysBand"/>, only a number within it.</summary>
    public required int Storeys { get; init; }

    public Band? StoreysBand { get; init; }

    /// <summary>With <see cref="Systems"/>, only the first of them.</summary>
    public required StructuralSystem System { get; init; }

    /// <summary>Those that it may have, where the list does not say which.</summary>
    public IReadOnlyList<StructuralSystem>? Systems { get; init; }

    /// <summary>What was taken for granted in reading the row, to be stated beside the range.</summary>
    public IReadOnlyList<string>? ReadAs { get; init; }

    public FloorType? FloorType { get; init; }

    /// <summary>The area of one floor.</summary>
    public double? FloorAreaMm2 { get; init; }

    public IReadOnlyList<Setting> Settings { get; init; } = [];

    public SourceRow? Source { get; init; }
}

/// <summary>From one whole number to another, both included. A null end is open, so that two of them mean "not known".</summary>
public sealed record Band(int? First, int? Last);

/// <summary>What resists sway.</summary>
public enum StructuralSystem
{
    Frame,
    Wall,
    Dual,
}
