namespace SeismicWorker.Assessment.Model;

/// <summary>A floor system over some storeys. Several may share a storey.</summary>
public sealed record Floor
{
    /// <summary>The storeys that it sits on top of, from 1.</summary>
    public required IReadOnlyList<int> Storeys { get; init; }

    public required FloorType Type { get; init; }

    /// <summary>The axis that the units or slab span along. Needed for a precast floor; null is a two-way slab.</summary>
    public Axis? SpanDirection { get; init; }

    /// <summary>The thickness of the topping, or of an in-situ slab.</summary>
    public double? ToppingMm { get; init; }

    /// <summary>The probable strength of the topping or slab. Default: by the year, from Table C5.3.</summary>
    public double? FcProbableMpa { get; init; }

    /// <summary>The mesh in the topping or slab by name, such as "665"; "none" for no mesh.</summary>
    public string? Mesh { get; init; }

    /// <summary>Bars that run right through the topping or slab, each way.</summary>
    public SpacedBars? SlabBars { get; init; }

    /// <summary>Present for a precast floor.</summary>
    public PrecastUnits? Units { get; init; }

    /// <summary>Flat plates: the slab's whole thickness at a column, if a drop panel deepens it.</summary>
    public double? DropPanelMm { get; init; }

    /// <summary>Flat plates: the width of a square capital on each column.</summary>
    public double? CapitalMm { get; init; }

    /// <summary>Flat plates: the bottom bars that run through each column's cage, each way (Equation C5.62).</summary>
    public IReadOnlyList<BarGroup> BarsThroughColumn { get; init; } = [];

    public SourceRow? Source { get; init; }
}

public enum FloorType
{
    InSitu,
    HollowCore,

    /// <summary>An in-situ slab that sits straight on the columns wherever they have no beams.</summary>
    FlatPlate,
    DoubleTee,

    /// <summary>Precast ribs with infill between them.</summary>
    Rib,

    /// <summary>Solid precast planks.</summary>
    FlatSlab,
}
