using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Walls;

/// <param name="Cause">In words, to follow "limited by".</param>
internal readonly record struct RotationLimit(double Rotation, string Cause)
{
    public RotationLimit AtMost(double rotation, string cause) => rotation < Rotation ? new(rotation, cause) : this;
}

/// <summary>Chooses among the rotation limits that apply to a wall (C5.5.3).</summary>
/// <param name="Flexure">θp of the flexural hinge.</param>
/// <param name="MethodsDiffer">The moment-curvature method was asked for, and is grossly unlike the direct one.</param>
internal sealed record WallHinge(RotationLimit Flexure, bool MethodsDiffer)
{
    private const string SquatDrift = "the drift limit of a squat wall", SquatLoad = "axial load on a squat wall";
    private const string Instability = "out-of-plane instability", PlainBars = "rocking on plain bars";

    public static WallHinge Of(WallCapacity wall, Trail? trail)
    {
        var section = wall.Section;
        var brittle = BarConditions.IsBrittle(section.Input, wall.Bending.Developed) ? new RotationLimit(0, "brittle splices") : (RotationLimit?)null;
        if ((Barred(wall) ?? brittle) is { } barred)
        {
            trail?.Add("C5.4.5.1, C5.5.3.3.3", "Inelastic rotation capacity", $"0, because of {barred.Cause}", Term.Rotation("θp", 0),
                Term.Number("ρh", section.HorizontalRatio), Term.Force("N*", wall.Loads.Axial), Term.Force("Np,max", section.SquashLoad));
            return new(barred, false);
        }

        var limit = Direct(wall, trail);
        bool differ = false;
        if (!section.Plain && (wall.SingleCrack || CurvatureMethod.IsChosen(section.Settings)))
        {
            var found = CurvatureMethod.Of(CurvatureHinge(wall), trail);
            string cause = CurvatureMethod.Describe(found.Limit) + (wall.SingleCrack ? " at a single crack" : "");
            differ = !wall.SingleCrack && CurvatureMethod.DifferGrossly(limit.Rotation, found.Rotation);

            // Plane sections do not hold in a squat wall, and a single crack or a short lap can only lower the direct value (C5.5.3.3).
            limit = wall.SingleCrack || IsSquatHere(wall) || wall.ControlledByLap ? limit.AtMost(found.Rotation, cause) : new(found.Rotation, cause);
        }

        limit = limit.AtMost(WallRotation.Instability(section, wall.Loads, trail), Instability);
        trail?.Add("C5.5.3", $"Inelastic rotation capacity, limited by {limit.Cause}", "The least that applies", Term.Rotation("θp", limit.Rotation));
        return new(limit, differ);
    }

    /// <summary>The further drift that a wall can take once it has reached its shear strength.</summary>
    public static RotationLimit AfterShear(WallCapacity wall, Trail? trail)
    {
        var section = wall.Section;
        if (wall.Slides && BarConditions.IsBrittle(section.Input, wall.Bending.Developed))
        {
            return new(0, "sliding shear on brittle splices");
        }

        if (!wall.IsSquat || Barred(wall) is not null)
        {
            return new(0, "shear");
        }

        var loads = wall.Loads with { ShearSpan = wall.Loads.BaseShearSpan };
        var limit = Squat(wall, wall.ShearYieldDrift, trail);
        limit = section.Plain ? limit.AtMost(WallRotation.Rocking(section.Length, wall.NeutralAxis, loads.ShearSpan), PlainBars) : limit;
        limit = Corroded(limit, section, null).AtMost(WallRotation.Instability(section, loads), Instability);
        trail?.Add("C5.5.3.3.3.3", $"Further drift once the shear strength is reached, limited by {limit.Cause}", "The least that applies",
            Term.Rotation("θp", limit.Rotation));
        return limit;
    }

    private static bool IsSquatHere(WallCapacity wall) => wall.Loads.ShearSpan < WallRotation.LeastSlenderRatio * wall.Section.Length;

    /// <summary>The two conditions of C5.5.3.3.3 that allow no inelastic rotation.</summary>
    private static RotationLimit? Barred(WallCapacity wall) => !wall.IsEffective ? new(0, "axial load above 0.35 Np,max")
        : wall.Section.HorizontalRatio < WallRotation.LeastHorizontalRatio ? new(0, "too little horizontal steel")
        : null;

    private static RotationLimit Direct(WallCapacity wall, Trail? trail)
    {
        var (section, span) = (wall.Section, wall.Loads.ShearSpan);
        var detailing = section.Plain || wall.SingleCrack || wall.ControlledByLap ? Detailing.None : section.Detailing;
        var limit = IsSquatHere(wall) ? Squat(wall, wall.YieldDrift, trail) : new(0, "");
        if (!IsSquatHere(wall) || (detailing != Detailing.None && span >= section.Length && wall.AxialRatio <= WallRotation.GreatestSquatAxialRatio))
        {
            double slender = WallRotation.Slender(section, span, wall.NeutralAxis, detailing == Detailing.Ductile, trail);
            limit = slender >= limit.Rotation ? new(slender, "flexure") : limit;
        }

        limit = section.Plain ? limit.AtMost(WallRotation.Rocking(section.Length, wall.NeutralAxis, span, trail), PlainBars)
            : wall.ControlledByLap ? limit.AtMost(WallRotation.ShortLap(wall.YieldDrift, trail), "an inadequate lap")
            : limit;
        return Corroded(limit, section, trail);
    }

    private static RotationLimit Squat(WallCapacity wall, double yieldDrift, Trail? trail) => new(
        WallRotation.Squat(wall.AxialRatio, wall.CompressionIndex, yieldDrift, trail),
        wall.AxialRatio > WallRotation.GreatestSquatAxialRatio ? SquatLoad : SquatDrift);

    private static RotationLimit Corroded(RotationLimit limit, WallSection section, Trail? trail)
    {
        double share = BarConditions.RotationShare(section.Input);
        if (share < 1)
        {
            trail?.Add("C5.5.6", "Share of the direct θp that corrosion leaves", "1 − loss of strain capacity", Term.Number("Share", share));
        }

        return limit with { Rotation = limit.Rotation * share };
    }

    private static CurvatureHinge CurvatureHinge(WallCapacity wall)
    {
        var (section, loads, input) = (wall.Section, wall.Loads, wall.Section.Input);
        var core = Core(section, wall.Bending.CompressionWidth);
        double spacing = section.BoundaryTies?.Spacing ?? double.PositiveInfinity;
        return new(HingeKind.Wall, wall.Bending.Spliced, loads.Axial, loads.ShearSpan, WallRotation.YieldCurvature(section), wall.YieldDrift, spacing)
        {
            Core = core,
            Bars = section.Bars.Outer,
            SingleCrack = wall.SingleCrack,
            PenetrationFactor = BarConditions.PenetrationFactor(input),
            Lapped = input.LapMm is not null && input.Splice != SpliceType.Drossbach,
            UnconfinedDucts = input.Splice == SpliceType.Drossbach && (core is null || input.LapMm < 3 * spacing),
            ShearDemand = wall.DevelopedMoment / loads.ShearSpan,
            ShearStrength = ductility =>
                WallShear.Capacity(section, loads, wall.NeutralAxis, ShearDegradation.WallGamma(ductility, section.Settings)),
        };
    }

    /// <summary>Only stated detailing shows that the hoops hold more than the corner bars.</summary>
    private static ConfinedCore? Core(WallSection wall, double compressionWidth)
    {
        if (wall.BoundaryTies is not { } ties
            || !ConfinedCore.IsEffective(wall.Detailing == Detailing.None, true, ties.Spacing, 0.8 * wall.Length, wall.Bars.Outer.Diameter))
        {
            return null;
        }

        // The hoop is no wider than it is long, and stays in the web unless the flange is thick enough to hold it.
        double flange = (wall.StartFlange ?? wall.EndFlange)?.Thickness ?? 0, inset = wall.Cover + (ties.Diameter / 2);
        double width = wall.EndLength <= flange ? Math.Clamp(wall.EndLength, wall.Thickness, compressionWidth) : wall.Thickness;
        return Math.Min(width, wall.EndLength) > 2 * inset
            ? ConfinedCore.Rectangular(width - (2 * inset), wall.EndLength - (2 * inset), inset, ties.Area, ties.Area, ties.Spacing, ties.Steel)
            : null;
    }
}
