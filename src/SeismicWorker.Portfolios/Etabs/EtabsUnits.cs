namespace SeismicWorker.Portfolios.Etabs;

/// <summary>The units that ETABS offers. Null for any other.</summary>
internal static class EtabsUnits
{
    public static double? InKilonewtons(string unit) => unit.ToLowerInvariant() switch
    {
        "n" => 1e-3,
        "kn" => 1,
        "kgf" => 9.80665e-3,
        "tonf" => 9.80665,
        "lb" => 4.4482216e-3,
        "kip" => 4.4482216,
        _ => null,
    };

    public static double? InMetres(string unit) => unit.ToLowerInvariant() switch
    {
        "mm" => 1e-3,
        "cm" => 0.01,
        "m" => 1,
        "in" => 0.0254,
        "ft" => 0.3048,
        _ => null,
    };
}
