using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Walls;

/// <param name="Axial">Compression from gravity and sway together.</param>
/// <param name="ShearSpan">M/V at the foot of this storey.</param>
/// <param name="BaseShearSpan">M/V at the base of the wall.</param>
/// <param name="HeightAbove">From the foot of this storey to the top of the wall.</param>
/// <param name="ClearHeight">To the next floor.</param>
internal readonly record struct WallLoads(double Axial, double ShearSpan, double BaseShearSpan, double HeightAbove, double ClearHeight);

/// <summary>Everything that C5.5 gives for the foot of one storey of a wall, bent one way under one axial load.</summary>
internal sealed record WallCapacity
{
    /// <summary>Net tension or a failed lap leaves this share of the bars' moment, so that the wall keeps an elastic range.</summary>
    private const double LeastShare = 0.01;

    private readonly bool startInTension;
    private readonly RotationLimit afterShear;

    /// <summary>Found when first needed, since it may take a fibre analysis.</summary>
    private WallHinge? hinge;

    private WallCapacity(WallSection section, WallLoads loads, bool startInTension, Trail? trail)
    {
        (Section, Loads, this.startInTension) = (section, loads, startInTension);
        Bending = section.Bending(startInTension, loads.HeightAbove);
        if (trail is not null)
        {
            WallWorking.Explain(section, Bending, trail);
            Members.YieldDrift.ExplainCurvature(WallRotation.YieldCurvature(section), Term.Stress("fy", section.Fy),
                Term.Length("lw", section.Length), trail);
            trail.Cite("γ", section.Settings.Cite(SettingCatalogue.WallShearFactor));
            trail.Cite(Term.Length("c", section.Length).Derived("the neutral axis depth, at most lw"));
        }

        AxialRatio = loads.Axial / (section.GrossArea * section.Fc);
        trail?.Add("C5.5.3.3.3, Eq. C5.38", "Axial load ratio", "N* / (Ag f′c). The wall resists sway only while N* ≤ 0.35 Np,max",
            Term.Number("n", AxialRatio), Term.Force("N*", loads.Axial), Term.Area("Ag", section.GrossArea), Term.Stress("f′c", section.Fc),
            Term.Force("Np,max", section.SquashLoad));

        var flexure = Bending.Developed.Strength(loads.Axial, trail);
        double least = LeastShare * section.SteelArea * section.Fy * section.Length / 2;
        NeutralAxis = Math.Min(flexure.NeutralAxis, section.Length);
        DevelopedMoment = Math.Max(flexure.Moment, least);
        (Moment, double stressRatio, ControlledByLap) = AtSplices(flexure.TensionStrain, least, trail);

        CompressionIndex = (Bending.NetTension(NeutralAxis) + loads.Axial) / (section.Thickness * section.Length * section.Fc);
        double limit = section.BoundaryTies?.Spacing <= section.Thickness ? 0.3 : 0.08;
        FailsThroughThickness = AxialRatio > 0.01 && CompressionIndex > limit;
        trail?.Add("C5.5.4.4, Table C5.12", "Compression on the web",
            "((As − A′s) fy + N*) / (tw lw f′c), with web bars on their side of the neutral axis. An SSW if k > klim and n > 0.01",
            Term.Number("k", CompressionIndex),
            Term.Force("(As − A′s) fy",
                Bending.NetTension(NeutralAxis)).Derived("the yield force of the bars on the tension side less that on the compression side"),
            Term.Number("klim", limit).Standard("Table C5.12: 0.3 with boundary ties no further apart than tw, and otherwise 0.08"),
            Term.Force("N*", loads.Axial), Term.Length("tw", section.Thickness), Term.Length("lw", section.Length), Term.Stress("f′c", section.Fc));

        Shear = WallShear.Capacity(section, loads, NeutralAxis, section.Settings[SettingCatalogue.WallShearFactor], trail);
        if (section.Input.Interface is { } surface)
        {
            double sliding = Math.Max(Sliding(surface, trail), LeastShare * Shear);
            (Slides, Shear) = (sliding < Shear, Math.Min(sliding, Shear));
        }

        double shearFactor = WallRotation.ShearFactor(loads.BaseShearSpan / section.Length, trail), curvature = WallRotation.YieldCurvature(section);
        Stiffness = DevelopedMoment / (shearFactor * curvature);
        YieldDrift = Members.YieldDrift.Ratio(shearFactor, curvature, loads.ShearSpan, stressRatio, trail);
        ShearYieldDrift = Math.Min(YieldDrift,
            Members.YieldDrift.Ratio(shearFactor, curvature, loads.ShearSpan, Shear * loads.ShearSpan / DevelopedMoment,
                ControlledByShear ? trail : null));

        double leastRatio = Cracking.LeastBeamRatio(section.Fc, section.Bars.WebFy, section.Input.FcSpecifiedMpa);
        SingleCrack = !section.Plain && (BarConditions.ForcesSingleCrack(section.Input)
            || !Cracking.IsDistributed(Bending.Developed, loads.Axial, flexure.Moment, section.Bars.WebAreaPerMm / section.Thickness, leastRatio,
                trail));
        hinge = trail is null ? null : WallHinge.Of(this, trail);
        afterShear = WallHinge.AfterShear(this, ControlledByShear ? trail : null);
    }

    public WallSection Section { get; }

    public WallLoads Loads { get; }

    public bool StartInTension => startInTension;

    public WallBending Bending { get; }

    public double AxialRatio { get; }

    /// <summary>c at the developed moment.</summary>
    public double NeutralAxis { get; }

    /// <summary>((As − A′s)·fy + N*) / (tw·lw·f′c).</summary>
    public double CompressionIndex { get; }

    /// <summary>Mp with laps and couplers.</summary>
    public double Moment { get; }

    /// <summary>Mp with every bar able to yield, which sets the demand in shear (C5.5.2.2.4).</summary>
    public double DevelopedMoment { get; }

    public bool ControlledByLap { get; }

    /// <summary>Undegraded: the least of diagonal tension, web crushing and sliding on any stated joint.</summary>
    public double Shear { get; }

    /// <summary>A stated joint sets the shear strength.</summary>
    public bool Slides { get; }

    public bool ControlledByShear => Shear * Loads.ShearSpan < DevelopedMoment;

    /// <summary>EI = Mp/(βv·φy).</summary>
    public double Stiffness { get; }

    /// <summary>Δy/Lc of the flexural hinge.</summary>
    public double YieldDrift { get; }

    /// <summary>θp of the flexural hinge.</summary>
    public double Rotation => Hinge.Flexure.Rotation;

    /// <summary>The drift at which the shear strength is reached (C5.5.3.1.2), up to <see cref="YieldDrift"/>.</summary>
    public double ShearYieldDrift { get; }

    /// <summary>The further drift that the wall can take once it has reached its shear strength.</summary>
    public double ShearRotation => afterShear.Rotation;

    /// <summary>What ends <see cref="Rotation"/>, in words that follow "limited by".</summary>
    public string LimitedBy => Hinge.Flexure.Cause;

    /// <summary>The same for <see cref="ShearRotation"/>.</summary>
    public string ShearLimitedBy => afterShear.Cause;

    /// <summary>C5.5.3.3.3: its axial load is low enough for it to resist sway.</summary>
    public bool IsEffective => Loads.Axial <= 0.35 * Section.SquashLoad;

    /// <summary>By the shear span at its base.</summary>
    public bool IsSquat => Loads.BaseShearSpan < WallRotation.LeastSlenderRatio * Section.Length;

    /// <summary>C5.5.4.4: a severe structural weakness, limited to half of its drift capacity.</summary>
    public bool FailsThroughThickness { get; }

    /// <summary>Deformed bars whose yielding gathers at one crack (C5.5.1.6).</summary>
    public bool SingleCrack { get; }

    private WallHinge Hinge => hinge ??= WallHinge.Of(this, null);

    public static WallCapacity Of(WallSection section, WallLoads loads, bool startInTension, Trail? trail = null) =>
        new(section, loads, startInTension, trail);

    /// <summary>C5.5.2.3, with the wider flanges of C5.5.2.2.3.</summary>
    public double Overstrength() => Math.Max(
        Section.Bending(startInTension, Loads.HeightAbove, overstrength: true).Developed.AtOverstrength().Strength(Loads.Axial).Moment,
        DevelopedMoment);

    /// <summary>Its shear strength over the shear at flexural overstrength, which is where the note to Equation C5.63 looks for a margin.</summary>
    public double ShearMargin() => Shear * Loads.ShearSpan / Overstrength();

    /// <summary>A step in the guideline: stronger concrete can bring it about, and so lower the score.</summary>
    public void WarnIfTooLightToSpreadCracks(Notes notes)
    {
        if (SingleCrack && !BarConditions.ForcesSingleCrack(Section.Input))
        {
            notes.Warn(Section.Input.Source, "vertical_bars",
                $"Wall {Section.Input.Id} has too little steel for its concrete, so it yields at a single crack and has little rotation to give (C5.5.1.6).",
                "Check the bars and the concrete's strength. That clause is a step: slightly more steel, or weaker concrete, can score much higher.");
        }
    }

    /// <summary>For a wall that is taken to hinge at its foot.</summary>
    public void WarnIfShearFollowsHinging(string mend, Notes notes)
    {
        if (!ControlledByShear && ShearMargin() < 1)
        {
            notes.Warn(Section.Input.Source, "ties",
                $"Wall {Section.Input.Id} is scored as hinging, but at flexural overstrength it would fail in shear first.", mend);
        }
    }

    /// <summary>For a wall that may be asked for more shear than <see cref="WallShear.DesignLimit"/>.</summary>
    public void WarnIfAboveStressLimit(Notes notes)
    {
        if (WallShear.DesignLimit(Section) is var limit && Shear > limit)
        {
            notes.Warn(Section.Input.Source, "ties",
                Invariant($"The shear strength of wall {Section.Input.Id} is above {Units.ToKn(limit):0} kN, where its shear stress reaches the ")
                + "limit for new walls: 0.16 f′c or 6 MPa (NZS 3101 clause 7.5.2). C5.63 has no limit, and can overstate such a wall.",
                $"Set {SettingCatalogue.WallShearStressLimit.Name} to yes to apply the limit, which is cautious.");
        }
    }

    /// <summary>Notes each limit that this wall is beyond, and each doubt about its capacity.</summary>
    public void Warn(Notes notes)
    {
        var input = Section.Input;
        if (!IsEffective)
        {
            notes.Warn(input.Source, null,
                $"A wall of section {input.Id} carries more than 0.35 Np,max, so C5.5.3.3.3 does not count it as resisting sway.",
                "Check its axial load and its concrete strength.");
        }

        if (Section.HorizontalRatio < WallRotation.LeastHorizontalRatio)
        {
            notes.Warn(input.Source, "ties",
                Invariant($"Section {input.Id} has ρh = {Section.HorizontalRatio:0.00000}. Below 0.0015, C5.5.3.3.3 allows no θp."),
                "Check the horizontal bars and the curtains.");
        }

        double shortest = BarConditions.ShortestLap(input, Bending.Developed.Layers.Max(bars => bars.Diameter));
        if (input.LapMm < shortest)
        {
            notes.Warn(input.Source, "lap_mm",
                Invariant($"The lap in section {input.Id} is under {shortest:0} mm, where Equation C5.6 stops. It is taken to carry no tension."),
                "Check the lap length, which is in mm.");
        }
        else if (input is { LapMm: not null, Splice: null } && !ControlledByLap && !Section.Plain && !IsSquat)
        {
            notes.Warn(input.Source, "lap_mm",
                $"Section {input.Id} has a lap in its hinge. It develops the bars, but in tests such walls lost a third to two thirds of θp.",
                "Review the wall's drift capacity against the note to C5.5.3.3.3.2.");
        }

        if (!Section.Plain && !SingleCrack && CurvatureMethod.IsChosen(Section.Settings) && Hinge.MethodsDiffer)
        {
            notes.Warn(input.Source, null,
                $"The moment-curvature and direct methods differ by more than a factor of two for wall section {input.Id}.",
                "C5.5.3 prefers the direct method in that case. Set rotation_method to direct, and compare.");
        }
    }

    /// <summary>C5.5.2.2.4 and C5.4.5, with fs/fy for the yield drift (C5.5.3.1.2).</summary>
    private (double Moment, double StressRatio, bool ControlledByLap) AtSplices(double tensionStrain, double least, Trail? trail)
    {
        if (Bending.Spliced == Bending.Developed)
        {
            return (DevelopedMoment, 1, false);
        }

        // A flange may hold larger bars than the wall's own ends, and the worst developed bars at the tension end decide.
        var outer = Bending.Developed.Layers.Where(bars => bars.Depth > Section.Length / 2).Prepend(Section.Bars.Outer)
            .MinBy(bars => Section.Spliced(bars).TensionLimit / bars.Steel.YieldMpa);
        double fy = outer.Steel.YieldMpa;
        double lapStress = BarConditions.LapStress(outer, Section.Input, Section.Fc, Section.Horizontal.Spacing, trail: trail);
        double moment = Math.Clamp(Bending.Spliced.Strength(Loads.Axial, trail, "Flexural strength at the splice").Moment, least, DevelopedMoment);
        double stress = Section.Spliced(outer).TensionLimit, demand = Steel.ModulusMpa * tensionStrain;

        // With no bar tension the wall rocks on its axial load, and yields in proportion to the moment that is left.
        double stressRatio = demand <= stress ? 1 : stress > 0 ? stress / fy : moment / DevelopedMoment;
        return (moment, stressRatio, demand > stress && (lapStress < fy || stress == 0));
    }

    /// <summary>C5.5.5.3, on the web: the overhang of a flange is too thin in this direction to help.</summary>
    private double Sliding(InterfaceSurface surface, Trail? trail) => InterfaceShear.Capacity(
        surface, Section.Bars.Layers.Select(Section.Spliced).Sum(bars => bars.Area * bars.TensionLimit), Loads.Axial, Section.Fc,
        Section.Thickness * Section.Length, trail);
}
