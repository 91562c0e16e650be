using SeismicWorker.Assessment.Materials;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Square welded mesh.</summary>
internal sealed record Mesh(string Name, double WireMm, double PitchMm, Steel Steel)
{
    public const string None = "none";

    private static readonly Steel Grade500E = Steel.Of(Model.SteelGrade.Grade500E);

    /// <summary>Cold-drawn mesh by its number, the "ductile" mesh of the 2000s in the same size as 665, and Grade 500E mesh.</summary>
    public static IReadOnlyList<Mesh> All { get; } =
    [
        new("668", 4.0, 150, Steel.ColdDrawnMesh), new("666", 5.0, 150, Steel.ColdDrawnMesh), new("665", 5.26, 150, Steel.ColdDrawnMesh),
        new("664", 6.0, 150, Steel.ColdDrawnMesh), new("663", 6.3, 150, Steel.ColdDrawnMesh), new("662", 7.1, 150, Steel.ColdDrawnMesh),
        new("661", 7.5, 150, Steel.ColdDrawnMesh), new("ductile", 5.26, 150, Steel.DuctileMesh),
        new("SE62", 6.1, 200, Grade500E), new("SE72", 7.0, 200, Grade500E), new("SE82", 8.0, 200, Grade500E), new("SE92", 9.0, 200, Grade500E),
    ];

    public double AreaMm2PerMm => Steel.BarArea(WireMm) / PitchMm;

    /// <summary>A welded wire is anchored by two cross wires, the nearer at least 50 mm past the crack.</summary>
    public double DevelopmentMm => PitchMm + 50;

    /// <summary>Ignores case, spaces and the word "mesh". Plain "500E" is the lightest of that grade.</summary>
    public static Mesh? Find(string name)
    {
        string key = string.Concat(name.Where(char.IsLetterOrDigit)).Replace("mesh", "", StringComparison.OrdinalIgnoreCase);
        key = key.Equals("500E", StringComparison.OrdinalIgnoreCase) ? "SE62" : key;
        return All.FirstOrDefault(mesh => mesh.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
    }
}
