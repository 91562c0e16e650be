using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Walls;

/// <summary>The equations for a wall's deformation (C5.5.3.1, C5.5.3.2.2, C5.5.3.3.3). Throughout, n is N*/(Ag·f′c).</summary>
internal static class WallRotation
{
    /// <summary>M/Vlw, below which a wall is squat.</summary>
    public const double LeastSlenderRatio = 2;

    /// <summary>ρh, below which no inelastic rotation is allowed.</summary>
    public const double LeastHorizontalRatio = 0.0015;

    /// <summary>n, above which a squat wall has no inelastic rotation.</summary>
    public const double GreatestSquatAxialRatio = 0.15;

    /// <summary>Equations C5.20 and C5.21.</summary>
    public static double YieldCurvature(WallSection wall) => YieldDrift.Curvature(wall.Fy, wall.Length) * (wall.IsFlanged ? 1.5 / 2 : 1);

    /// <summary>βv of C5.5.3.1, from Table C6.6A of NZS 3101:2006.</summary>
    public static double ShearFactor(double spanRatio, Trail? trail = null)
    {
        double factor = spanRatio >= 4 ? 1 : 1 / Interpolate.Table(spanRatio, [0.5, 0.75, 1, 1.5, 2, 3, 4], [0.25, 0.32, 0.45, 0.6, 0.7, 0.75, 0.8]);
        trail?.Add("C5.5.3.1", "Factor for shear deformation",
            "1/αw, with αw linear through 0.25, 0.32, 0.45, 0.6, 0.7, 0.75, 0.8 at M/Vlw = 0.5, 0.75, 1, 1.5, 2, 3, 4; 1 from there",
            Term.Number("βv", factor), Term.Number("M/Vlw", spanRatio).Derived("Lbase / lw"));
        return factor;
    }

    /// <summary>Equations C5.41 to C5.43.</summary>
    /// <param name="ductile">It meets the ductile detailing of NZS 3101:2006.</param>
    public static double Slender(WallSection wall, double shearSpan, double neutralAxis, bool ductile, Trail? trail = null)
    {
        double strain = YieldStrain(wall), depthRatio = neutralAxis / wall.Length, index = 15 - (20 * depthRatio);
        if (ductile)
        {
            double spacing = (wall.BoundaryTies?.Spacing ?? double.PositiveInfinity) / wall.Bars.Outer.Diameter;
            index = Math.Max(index, Math.Min(0.009 / (strain * depthRatio), Interpolate.Between(spacing, 4, 22, 5, 12)));
        }

        trail?.Add(ductile ? "C5.5.3.3.3.2, Eq. C5.42, C5.43" : "C5.5.3.3.3.2, Eq. C5.42", "Curvature ductility capacity",
            ductile ? "The greater of 15 − 20 c/lw and 0.009 / (εy c/lw) ≤ Kd,max, which falls from 22 at s/db = 4 to 12 at 5" : "15 − 20 c/lw",
            Term.Number("Kd", index), Term.Length("c", neutralAxis), Term.Length("lw", wall.Length),
            Term.Number("εy", strain).Derived("fy / Es ≤ 0.002"));
        double length = PlasticHingeLength.Wall(wall.Bars.Outer, wall.Fc, shearSpan, wall.Length, trail);
        double rotation = Math.Max(index - 1, 0) * 2 * strain / wall.Length * length;
        trail?.Add("C5.5.3.3.3.2, Eq. C5.41", "Inelastic rotation capacity of a slender wall", "(Kd − 1)(2εy/lw) Lp ≥ 0, with εy ≤ 0.002",
            Term.Rotation("θp", rotation), Term.Number("Kd", index), Term.Number("εy", strain).Derived("fy / Es ≤ 0.002"), Term.Length("Lp", length),
            Term.Length("lw", wall.Length));
        return rotation;
    }

    /// <summary>Equations C5.44 and C5.45, less the drift at which the wall reaches its strength.</summary>
    /// <param name="compressionIndex">((As − A′s)·fy + N*) / (tw·lw·f′c).</param>
    public static double Squat(double n, double compressionIndex, double yieldDrift, Trail? trail = null)
    {
        double drift = compressionIndex <= 0.05 ? 0.01 : 0.0075;
        double rotation = n > GreatestSquatAxialRatio ? 0 : Math.Max(drift - yieldDrift, 0);
        trail?.Add("C5.5.3.3.3.3, Eq. C5.44, C5.45", "Inelastic drift capacity of a squat wall",
            "Δcap/Lc − Δy/Lc ≥ 0, with Δcap/Lc = 1% for k ≤ 0.05 and 0.75% above; 0 for n > 0.15", Term.Rotation("θp", rotation),
            Term.Number("k", compressionIndex), Term.Percent("Δy/Lc", yieldDrift), Term.Number("n", n));
        return rotation;
    }

    /// <summary>Equations C5.39 and C5.40, with d as 0.8 of the length.</summary>
    public static double Rocking(double length, double neutralAxis, double shearSpan, Trail? trail = null)
    {
        double spanFactor = Interpolate.Between(shearSpan / (0.8 * length), 1, 0.1, 5, 2);
        double rotation = 0.2 * spanFactor * Math.Atan((length - neutralAxis) / (2 * shearSpan));
        trail?.Add("C5.5.3.3.3.1, Eq. C5.39, C5.40", "Rocking capacity with plain bars",
            "0.2 kr α, with tan α = (lw − c) / 2Lc and kr from 0.1 at Lc/d = 1 to 2 at 5", Term.Rotation("θr", rotation),
            Term.Number("kr", spanFactor).Derived("linear in Lc/d, with d = 0.8 lw"), Term.Length("lw", length), Term.Length("c", neutralAxis),
            Term.Length("Lc", shearSpan));
        return rotation;
    }

    /// <summary>C5.5.2.2.4.1: a lap's stress falls by 80% between ductilities of 1 and 2, so a fifth has gone by 1.25.</summary>
    public static double ShortLap(double yieldDrift, Trail? trail = null)
    {
        trail?.Add("C5.5.2.2.4.1", "Inelastic rotation at which an inadequate lap has lost 20% of its stress", "0.25 Δy/Lc",
            Term.Rotation("θp", 0.25 * yieldDrift), Term.Percent("Δy/Lc", yieldDrift));
        return 0.25 * yieldDrift;
    }

    /// <summary>Equations C5.24 to C5.28 at the weaker end, since each is stretched and then compressed as the sway reverses.</summary>
    public static double Instability(WallSection wall, WallLoads loads, Trail? trail = null) => wall.IsSymmetric
        ? Instability(wall, wall.StartFlange, loads, trail)
        : Math.Min(Instability(wall, wall.StartFlange, loads, trail), Instability(wall, wall.EndFlange, loads, trail));

    private static double Instability(WallSection wall, WallFlange? flange, WallLoads loads, Trail? trail)
    {
        double endLength = wall.Bars.EndArea > 0 ? Math.Max(wall.EndLength, flange?.Thickness ?? 0) : flange?.Thickness ?? wall.Thickness;
        double steel = wall.Bars.EndArea + (wall.Bars.WebAreaPerMm * endLength) + (flange?.Bars?.Area ?? 0);
        double steelRatio = steel / ((wall.Thickness * endLength) + (flange is null ? 0 : flange.Overhang * flange.Thickness));
        double boundary = flange is null ? 0 : (wall.Thickness + flange.Overhang) * flange.Thickness;
        double thickness = Math.Max(Math.Min(Math.Sqrt(boundary), 10 * boundary / wall.Length), wall.Thickness);

        double m = steelRatio * wall.Fy / wall.Fc, displacement = Math.Max(0.5 + (1.18 * m) - Math.Sqrt((1.38 * m * m) + (1.18 * m)), 0);
        double buckled = Math.Min((0.2 * wall.Length) + (0.044 * loads.HeightAbove), 0.8 * loads.ClearHeight);
        double hinge = Math.Min(0.15 * loads.ShearSpan, 0.5 * wall.Length), curtains = wall.Curtains == 2 ? 0.8 : 0.5;
        double ductility = 40 * thickness * thickness * Steel.ModulusMpa * curtains * displacement / (7 * buckled * buckled * wall.Fy);
        double rotation = 2 * YieldStrain(wall) / wall.Length * hinge * Math.Max(ductility - 1, 0);
        trail?.Add("C5.5.3.2.2, Eq. C5.24 to C5.28", "Inelastic rotation at out-of-plane instability",
            "(2εy/lw) Lp,w (40 bc² Es βw ξc / (7 Lo² fy) − 1) ≥ 0, with ξc = 0.5 + 1.18 mb − √(1.38 mb² + 1.18 mb) "
                + "and Lo = 0.2 lw + 0.044 hw ≤ 0.8 hn",
            Term.Rotation("θp", rotation), Term.Length("Lp,w", hinge).Derived("the lesser of 0.15 Lc and 0.5 lw"),
            Term.Length("bc", thickness).Derived("tw; with a flange of area Af, the lesser of √Af and 10 Af/lw if that is more"),
            Term.Number("βw", curtains).Standard("C5.5.3.2.2: 0.8 for two curtains and 0.5 for one"),
            Term.Number("mb", m).Derived(Invariant($"ρ fy / f′c, with ρ = {steelRatio:0.#####} over the last {endLength:0} mm of the wall")),
            Term.Number("ξc", displacement).Derived("from mb, as in the equation"), Term.Length("Lo", buckled).Derived("0.2 lw + 0.044 hw ≤ 0.8 hn"),
            Term.Stress("fy", wall.Fy), Term.Length("lw", wall.Length), Term.Number("εy", YieldStrain(wall)).Derived("fy / Es ≤ 0.002"));
        return rotation;
    }

    private static double YieldStrain(WallSection wall) => Math.Min(wall.Fy / Steel.ModulusMpa, 0.002);
}
