using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>What the frames feel of the floor systems at one level: the slab that acts as a flange, and the way the load spans.</summary>
/// <param name="SpanDirection">Null for a two-way slab, a mix of directions, or a floor that was not described.</param>
/// <param name="Depth">Of the units and topping, or the slab.</param>
internal sealed record Deck(Slab? Slab, Axis? SpanDirection, double? Span, double Depth)
{
    /// <summary>One for each storey. Where several systems share a level, the thinnest slab is the flange.</summary>
    public static Deck[] Of(Building building, Notes notes)
    {
        var slabs = building.Floors.Select(floor => (Floor: floor, Slab: Slab.Resolve(floor, building.YearDesigned, notes)))
            .OrderBy(each => (each.Slab?.ThicknessMm, each.Slab?.DuctileSteelMm2PerMm, each.Slab?.BrittleSteelMm2PerMm)).ToList();
        return [.. Enumerable.Range(1, building.Storeys.Count).Select(At)];

        Deck At(int storey)
        {
            var here = slabs.FindAll(each => each.Floor.Storeys.Contains(storey));
            if (here.Count == 0)
            {
                return new(null, null, null, 0);
            }

            var direction = here.TrueForAll(each => each.Floor.SpanDirection == here[0].Floor.SpanDirection) ? here[0].Floor.SpanDirection : null;
            double depth = here.Max(each => (each.Floor.Units?.DepthMm ?? 0) + (each.Slab?.ThicknessMm ?? 0));
            return new(here[0].Slab, direction, here.Max(each => each.Floor.Units?.SpanMm), depth);
        }
    }
}
