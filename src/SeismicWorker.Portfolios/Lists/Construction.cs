using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Lists;

internal enum Material
{
    NotStated,
    Concrete,
    Other,
}

/// <summary>What one cell of a list says of how a building is built. A system and a material are read alike, since lists mix the two.</summary>
/// <param name="Systems">Those that it may have. Empty if the cell does not say.</param>
internal sealed record Construction(Material Material, StructuralSystem[] Systems)
{
    public static Construction Unknown { get; } = new(Material.NotStated, []);

    public static Construction NotConcrete { get; } = new(Material.Other, []);

    public bool HasInfill { get; init; }

    public bool HasSoftStorey { get; init; }

    public bool IsTiltUp { get; init; }

    public bool HasLightRoof { get; init; }

    /// <summary>Some codes carry a height, a date or a floor, which serve where the row's own cells are blank.</summary>
    public Band? Storeys { get; init; }

    public Band? Years { get; init; }

    public FloorType? Floor { get; init; }

    /// <exception cref="CellException">It does not show whether concrete resists the building's sway.</exception>
    public static Construction Parse(string text) =>
        ListWords.IsUnknown(text) ? Unknown : ConstructionCodes.Read(text) ?? ConstructionWords.Read(text);

    public static Construction Concrete(params StructuralSystem[] systems) => new(Material.Concrete, systems);
}
