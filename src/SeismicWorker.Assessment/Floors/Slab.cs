using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A topping or an in-situ slab, with its steel each way for each unit of width.</summary>
internal sealed record Slab(double ThicknessMm, double DuctileSteelMm2PerMm, Steel DuctileSteel, double BrittleSteelMm2PerMm, Steel BrittleSteel)
{
    public Mesh? Mesh { get; private init; }

    public SpacedBars? Bars { get; private init; }

    /// <summary>The probable strength of the concrete: as given, or from Table C5.3.</summary>
    public double Fc { get; init; }

    /// <summary>Null after recording an error.</summary>
    public static Slab? Resolve(Floor floor, int year, Notes notes)
    {
        string subject = FloorNames.Subject(floor);
        if (floor is { Type: FloorType.FlatPlate, ToppingMm: null })
        {
            notes.Error(floor.Source, "topping_mm", "A flat plate needs its thickness, which sets its punching strength.",
                "Give the slab's thickness in topping_mm.");
            return null;
        }

        bool inSitu = floor.Type is FloorType.InSitu or FloorType.FlatPlate;
        double thickness = floor.ToppingMm ?? (inSitu
            ? notes.Default(subject, "topping_mm", year < 1976 ? 125.0 : 150.0, "A common in-situ slab of the era")
            : notes.Default(subject, "topping_mm", 65.0, "The usual least topping"));
        var bars = floor.SlabBars ?? (inSitu && floor.Mesh is null
            ? notes.Default(subject, "slab_bars", new SpacedBars(year < 1966 ? BarType.R : BarType.D, 10, 250), "Light slab steel of the era")
            : null);
        string mesh = floor.Mesh ?? (bars is null
            ? notes.Default(subject, "mesh", year <= 2010 ? "665" : "SE62", "The usual topping mesh of the era")
            : notes.Default(subject, "mesh", Mesh.None, "The slab has bars"));
        return Of(thickness, mesh, bars, year, floor.Source, notes, floor.FcProbableMpa);
    }

    /// <summary>Null after recording that the mesh is unknown.</summary>
    public static Slab? Of(double thicknessMm, string meshName, SpacedBars? bars, int year, SourceRow? source, Notes notes, double? fcMpa = null)
    {
        var mesh = Mesh.Find(meshName);
        if (mesh is null && !meshName.Trim().Equals(Mesh.None, StringComparison.OrdinalIgnoreCase))
        {
            notes.Error(source, "mesh", $"There is no mesh called '{meshName}'.",
                $"Use one of {string.Join(", ", Mesh.All.Select(known => known.Name))} or {Mesh.None}.");
            return null;
        }

        var ductileMesh = mesh is { Steel.IsDuctile: true } ? mesh : null;
        var brittleMesh = ductileMesh is null ? mesh : null;
        var steel = bars is null && ductileMesh is not null ? ductileMesh.Steel : Steel.Of(Steel.GradeOf(bars?.Type ?? BarType.D, year));

        // Ductile mesh beside bars counts as the area of bar that has the same yield force.
        double ductile = (bars is null ? 0 : AreaPerMm(bars))
            + (ductileMesh is null ? 0 : ductileMesh.AreaMm2PerMm * ductileMesh.Steel.YieldMpa / steel.YieldMpa);
        return new Slab(thicknessMm, ductile, steel, brittleMesh?.AreaMm2PerMm ?? 0, brittleMesh?.Steel ?? Steel.ColdDrawnMesh)
        {
            Mesh = mesh,
            Bars = bars,
            Fc = fcMpa ?? Concrete.DefaultStrength(year),
        };
    }

    public static double AreaPerMm(SpacedBars bars) => Steel.BarArea(bars.DiameterMm) / bars.SpacingMm;
}
