namespace SeismicWorker.Assessment.Model;

/// <summary>A storey and the floor on top of it. Exactly one of the two weights is given.</summary>
public sealed record Storey
{
    /// <summary>Floor to floor, between beam centrelines.</summary>
    public required double HeightMm { get; init; }

    /// <summary>Seismic weight (G + ψE·Q) lumped at the floor, with its share of columns and cladding.</summary>
    public double? WeightN { get; init; }

    /// <summary>The same weight for each unit of plan area.</summary>
    public double? WeightMpa { get; init; }

    /// <summary>The floor's edges. Each defaults to the outermost column of the storey.</summary>
    public double? MinXMm { get; init; }

    public double? MaxXMm { get; init; }

    public double? MinYMm { get; init; }

    public double? MaxYMm { get; init; }

    /// <summary>The centre of mass, by default the middle of the floor.</summary>
    public double? MassXMm { get; init; }

    public double? MassYMm { get; init; }

    public SourceRow? Source { get; init; }
}
