using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The details asked of a new floor. Only what was typed decides one, never a default.</summary>
internal static class FloorFlags
{
    private const double LeastTopping = 75;

    public static IEnumerable<Comparison> Of(Floor floor, bool ductile)
    {
        string element = FloorNames.Subject(floor);
        if (floor.Mesh is not null || (floor.Units is not null && floor.SlabBars is null))
        {
            bool? sound = floor.Mesh is null ? null : Mesh.Find(floor.Mesh) is not { } mesh || mesh.Steel.UltimateStrain >= 0.1;
            yield return Flag("Ductile mesh", "5.3.2.3", sound, "Any mesh is Class E, which stretches 10% or more.", "mesh");
        }

        if (floor.Type is FloorType.InSitu or FloorType.FlatPlate || floor.Units is not { } units)
        {
            yield break;
        }

        var thickness = Flag("Topping thickness", "13.3", floor.ToppingMm is { } topping ? topping >= LeastTopping : null,
            "The least topping is from guidance that predates the amendment.", "topping_mm");
        yield return thickness with { Required = LeastTopping, Provided = floor.ToppingMm, Unit = "mm" };
        yield return Flag("Bearing strip", "18.7.4", units.BearingStrip, "Every unit sits on a low-friction strip.", "bearing_strip");
        if (floor.Type == FloorType.HollowCore)
        {
            yield return Flag("Link slab", "18.6.7.2", units.LinkSlab, "A link slab parts hollow-core from a parallel beam, wall or brace.",
                "link_slab");
            yield return Flag("Cell bars", "18.7.4.4, C18.6.7(e)", units.CellBars,
                "The support has bars in filled cells, unless calculation or test proves another detail at the peak of the MCE.", "cell_bars");
        }

        if (floor.Type == FloorType.Rib && ductile)
        {
            yield return Flag("Ribs free to rotate", "18.8.2", !units.Details?.Encased,
                "In a ductile structure the support does not restrain the ribs.", "encased");
        }

        if (floor.Type == FloorType.DoubleTee)
        {
            const string Subject = "No loop-bar hangers", Clause = "18.7.4", Rule = "A tee that hangs from its flange by loop bars does not comply.";
            yield return units.Details?.FlangeHung == true
                ? new(Subject, element, Clause, null, null, "", null,
                    $"{Rule} Undecided: these tees are flange-hung, so check their hangers on the drawings.")
                : Flag(Subject, Clause, !units.Details?.FlangeHung, Rule, "flange_hung");
        }

        Comparison Flag(string subject, string clause, bool? meets, string rule, string column) =>
            new(subject, element, clause, null, null, "", meets, meets is null ? $"{rule} Undecided: {column} is not given." : rule);
    }
}
