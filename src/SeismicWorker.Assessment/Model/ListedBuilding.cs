namespace SeismicWorker.Assessment.Model;

/// <summary>The little that a list of buildings says of one. What is null is not known, and varies among the samples.</summary>
public sealed record ListedBuilding
{
    public required string Id { get; init; }

    public string Name { get; init; } = "";

    /// <summary>A place in NZS 1170.5 Table 3.3. It needs this, a <see cref="Z"/>, or both.</summary>
    public string? Location { get; init; }

    public double? Z { get; init; }

    public double? FaultDistanceKm { get; init; }

    public SoilClass? SoilClass { get; init; }

    /// <summary>1 to 4. Default: 2.</summary>
    public int? ImportanceLevel { get; init; }

    public required int YearDesigned { get; init; }

    public required int Storeys { get; init; }

    public required StructuralSystem System { get; init; }

    public FloorType? FloorType { get; init; }

    /// <summary>The area of one floor.</summary>
    public double? FloorAreaMm2 { get; init; }

    public IReadOnlyList<Setting> Settings { get; init; } = [];

    public SourceRow? Source { get; init; }
}

/// <summary>What resists sway.</summary>
public enum StructuralSystem
{
    Frame,
    Wall,
    Dual,
}
