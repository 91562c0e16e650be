using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Joints;

/// <summary>The plan of a column, capital or drop panel, flush with any free edges of the slab.</summary>
internal readonly record struct PunchingSupport(double LongSide, double ShortSide, bool Circular, int FreeEdges);

/// <summary>Punching shear strength of a slab with no shear reinforcement, by NZS 3101:2006 clause 12.7 (C5.5.4.5, steps 1 and 2).</summary>
internal static class Punching
{
    /// <summary>From the top of the slab to between the two layers of top bars.</summary>
    private const double DepthToBars = 40;

    public static double Strength(PunchingSupport support, double thickness, double fc, string place, Trail? trail = null)
    {
        double d = Math.Max(thickness - DepthToBars, thickness / 2), perimeter = Perimeter(support, d);
        double sideRatio = support.LongSide / support.ShortSide, position = 20 - (5 * support.FreeEdges);
        double size = Math.Clamp(Math.Sqrt(200 / d), 0.5, 1);
        double shear = size * Math.Sqrt(fc) * Math.Min(2, 1 + Math.Min(2 / sideRatio, position * d / perimeter)) / 6 * perimeter * d;
        trail?.Add("C5.5.4.5; NZS 3101 12.7", $"Punching strength {place}",
            "kds √f′c bo d × the least of 1/3, (1 + 2/βc)/6 and (1 + αs d/bo)/6, with 0.5 ≤ kds = √(200/d) ≤ 1", Term.Force("Vp", shear),
            Term.Stress("f′c", fc),
            Term.Length("bo", perimeter).Derived(
                Invariant($"at d/2 from a {support.LongSide:0} by {support.ShortSide:0} mm support, with {support.FreeEdges} free edges")),
            Term.Length("d", d).Derived(Invariant($"{thickness:0} mm less 40 mm to the bars, and at least half")),
            Term.Number("βc", sideRatio).Derived("the long side of the support over its short side"),
            Term.Number("αs", position).Standard("NZS 3101 12.7: 20, less 5 for each free edge"));
        return shear;
    }

    /// <summary>bo, at d/2 from the faces. A long face is taken to lie on a free edge, and a circle has π/4 of its square's perimeter.</summary>
    private static double Perimeter(PunchingSupport support, double d) => (support.Circular ? Math.PI / 4 : 1) * support.FreeEdges switch
    {
        0 => (2 * (support.LongSide + support.ShortSide)) + (4 * d),
        1 => support.LongSide + (2 * support.ShortSide) + (2 * d),
        _ => support.LongSide + support.ShortSide + d,
    };
}
