using MathNet.Numerics.RootFinding;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>Rotation capacity by the moment-curvature method (C5.5.3.4).</summary>
internal static class CurvatureMethod
{
    private const double StrainLimitAtDucts = 0.002;
    private const double StrengthKept = 0.8;
    private const double LeastLapShare = 0.2;

    /// <summary>The search steps by this ratio, which is close enough to catch the peak moment and the dip as the cover spalls.</summary>
    private const double SearchRatio = 1.15;

    public static bool IsChosen(SettingValues settings) => settings[SettingCatalogue.RotationMethod] > 0;

    /// <summary>More than a factor of two apart, and by enough to matter.</summary>
    public static bool DifferGrossly(double direct, double byCurvature) =>
        Math.Max(direct, byCurvature) > 2 * Math.Min(direct, byCurvature) && Math.Abs(direct - byCurvature) > 1e-4;

    public static void WarnOfDifference(Section input, Notes notes) => notes.Warn(input.Source, null,
        $"The direct and moment-curvature methods give section {input.Id} rotation capacities that differ by more than a factor of two.",
        "Review its detailing. C5.5.3 prefers the direct method, except where yielding gathers at a single crack.");

    public static CurvatureCapacity Of(CurvatureHinge hinge, Trail? trail = null)
    {
        double fc = hinge.Section.Fc;
        double length = hinge.SingleCrack ? PlasticHingeLength.SingleCrack(hinge.Bars, fc, hinge.PenetrationFactor, trail)
            : hinge.Kind == HingeKind.Wall ? PlasticHingeLength.Wall(hinge.Bars, fc, hinge.ShearSpan, hinge.Section.Outline.Depth, trail)
            : PlasticHingeLength.Distributed(hinge.Bars, fc, hinge.ShearSpan, trail);

        var (curvature, limit) = SectionLimit(hinge, trail);
        Limit(BucklingCurvature(hinge, trail), CurvatureLimit.BarBuckling);
        Limit(AtDriftDuctility(LapDuctility(hinge, trail)), CurvatureLimit.LapDegradation);
        double shear = ShearDuctility(hinge, trail);
        Limit(hinge.Kind == HingeKind.Beam ? shear * hinge.YieldCurvature : AtDriftDuctility(shear), CurvatureLimit.ShearDegradation);

        double rotation = Math.Max(curvature - hinge.YieldCurvature, 0) * length;
        trail?.Add("C5.5.3.4.1, Eq. C5.46", $"Inelastic rotation by moment-curvature, limited by {Describe(limit)}", "(φcap − φy) Lp ≥ 0",
            Term.Rotation("θp", rotation),
            trail.Known(Curvature("φcap", curvature), "the least of the curvature limits above, or the ductility above as a curvature"),
            Curvature("φy", hinge.YieldCurvature), Term.Length("Lp", length));
        return new(rotation, curvature, length, limit, hinge);

        double AtDriftDuctility(double ductility) => hinge.YieldCurvature + ((ductility - 1) * hinge.YieldDrift / length);

        // An infinite ductility on no yield drift is NaN, which is rightly no limit.
        void Limit(double other, CurvatureLimit cause) => (curvature, limit) = other < curvature ? (other, cause) : (curvature, limit);
    }

    public static string Describe(CurvatureLimit limit) => limit switch
    {
        CurvatureLimit.ConcreteStrain => "concrete strain",
        CurvatureLimit.SteelStrain => "steel strain",
        CurvatureLimit.StrengthLoss => "loss of strength",
        CurvatureLimit.BarBuckling => "bar buckling",
        CurvatureLimit.LapDegradation => "lap degradation",
        _ => "shear degradation",
    };

    /// <summary>Equations C5.57 and C5.58. Infinite for a beam, or for ties at no more than 6 db.</summary>
    public static double BucklingCurvature(CurvatureHinge hinge, Trail? trail = null)
    {
        var layers = hinge.Section.Layers;
        double diameter = Math.Min(hinge.Bars.Diameter, layers.MinBy(bars => bars.Depth).Diameter);
        double spread = layers.Max(bars => bars.Depth) - layers.Min(bars => bars.Depth);
        if (hinge.Kind == HingeKind.Beam || hinge.TieSpacing <= 6 * diameter || spread == 0)
        {
            return double.PositiveInfinity;
        }

        double strain = Math.Clamp((11 - (hinge.TieSpacing / diameter)) / 150, 0.02, 0.06);
        trail?.Add("C5.5.3.4.4, Eq. C5.57, C5.58", "Curvature at which bars buckle", "εp* / γlw, with 0.02 ≤ εp* = (11 − s/db)/150 ≤ 0.06",
            Curvature("φcap", strain / spread), Term.Number("εp*", strain).Derived("(11 − s/db)/150, kept from 0.02 to 0.06"),
            Term.Length("γlw", spread).Derived("the distance between the outermost bars"), Term.Length("db", diameter));
        return strain / spread;
    }

    /// <summary>Equations C5.53 and C5.54 with Table C5.11, or a fall of 20% from the greatest moment, whichever comes first.</summary>
    private static (double Curvature, CurvatureLimit Limit) SectionLimit(CurvatureHinge hinge, Trail? trail)
    {
        var (section, core) = (hinge.Section, hinge.Core);
        var fibres = new FibreSection(section, core, hinge.Axial);
        var (concreteDepth, concreteLimit) = hinge.UnconfinedDucts ? (0, StrainLimitAtDucts)
            : core is null ? (0, ConcreteCurve.UnconfinedStrainLimit)
            : (core.Top, core.StrainLimit(section.Fc, trail));

        (double, double)[] layers = [.. section.Layers.Select(bars => (bars.Depth, bars.Steel.StrainLimit))];
        BentState safe = default;
        double peak = 0, beyond = 2e-4 / section.Outline.Depth;
        for (var next = fibres.At(beyond); Usage(next).Share < 1; next = fibres.At(beyond, safe.TopStrain))
        {
            safe = next!.Value;
            (peak, beyond) = (Math.Max(peak, safe.Moment), beyond * SearchRatio);
        }

        // Bisection, because equilibrium can be lost at a stroke.
        var limit = Usage(fibres.At(beyond, safe.TopStrain)).Limit;
        while (safe.Curvature > 0 && beyond > 1.0002 * safe.Curvature)
        {
            double middle = (safe.Curvature + beyond) / 2;
            var state = fibres.At(middle, safe.TopStrain);
            var usage = Usage(state);
            (safe, beyond, limit) = usage.Share < 1 ? (state!.Value, beyond, limit) : (safe, middle, usage.Limit);
        }

        trail?.Add("C5.5.3.4.3, Eq. C5.53, C5.54", $"Curvature capacity of the section, at {Describe(limit)}",
            "The first of εc,max/c, εs,max/(d − c) and a 20% loss of moment, by fibre analysis", Curvature("φcap", safe.Curvature),
            trail.Known(Term.Number("εc,max", concreteLimit), "0.004 for unconfined concrete (Table C5.11)"),
            Term.Number("εc", safe.StrainAt(concreteDepth)).Derived("by fibre analysis of the section"),
            Term.Number("εs,max", hinge.Bars.Steel.StrainLimit).Derived("0.6 εsu ≤ 0.06 (Table C5.11)"),
            Term.Number("εs", -safe.StrainAt(hinge.Bars.Depth)).Derived("by fibre analysis of the section"),
            Term.Moment("M", safe.Moment).Derived("by fibre analysis of the section"), Term.Force("N*", hinge.Axial));
        return (safe.Curvature, limit);

        (double Share, CurvatureLimit Limit) Usage(BentState? found)
        {
            if (found is not { } state)
            {
                return (1, CurvatureLimit.StrengthLoss);
            }

            // Beyond the core of a wall's boundary lies web with no confinement.
            double web = core is null ? 0 : state.StrainAt(core.Top + core.Outline.Depth) / ConcreteCurve.UnconfinedStrainLimit;
            double concrete = Math.Max(state.StrainAt(concreteDepth) / concreteLimit, web);
            double steel = double.NegativeInfinity;
            foreach (var (depth, strainLimit) in layers)
            {
                steel = Math.Max(steel, -state.StrainAt(depth) / strainLimit);
            }

            double loss = peak > 0 ? (1 - (state.Moment / peak)) / (1 - StrengthKept) : 0;
            return loss > Math.Max(concrete, steel) ? (loss, CurvatureLimit.StrengthLoss)
                : steel > concrete ? (steel, CurvatureLimit.SteelStrain)
                : (concrete, CurvatureLimit.ConcreteStrain);
        }
    }

    /// <summary>C5.5.2.2.4.1: lap stress falls to a fifth between ductilities of 1 and 2. This is where that has cost 20% of the moment.</summary>
    private static double LapDuctility(CurvatureHinge hinge, Trail? trail)
    {
        if (!hinge.Lapped)
        {
            return double.PositiveInfinity;
        }

        double full = Moment(1);
        if (Moment(LeastLapShare) >= StrengthKept * full)
        {
            return double.PositiveInfinity;
        }

        double share = Brent.FindRoot(left => (Moment(left) / full) - StrengthKept, LeastLapShare, 1, 1e-6);
        double ductility = Interpolate.Between(share, LeastLapShare, 2, 1, 1);
        trail?.Add("C5.5.2.2.4.1", "Ductility at which the lap has cost 20% of the moment", "1 + (1 − fs/fsplice)/0.8", Term.Number("μ", ductility),
            Term.Number("fs/fsplice", share).Derived("the share of the lap's stress that is left, by fibre analysis"),
            Term.Percent("Δy/Lc", hinge.YieldDrift));
        return ductility;

        double Moment(double left) =>
            hinge.Section.WithLayers(bars => bars with { TensionLimit = left * bars.TensionLimit }).Strength(hinge.Axial).Moment;
    }

    /// <summary>C5.5.5: where the degrading shear strength meets the demand.</summary>
    private static double ShearDuctility(CurvatureHinge hinge, Trail? trail)
    {
        const double FullyDegraded = 20;
        if (hinge.ShearStrength is not { } strength || strength(FullyDegraded) >= hinge.ShearDemand)
        {
            return double.PositiveInfinity;
        }

        double ductility = strength(1) <= hinge.ShearDemand ? 1
            : Brent.FindRoot(mu => (strength(mu) / hinge.ShearDemand) - 1, 1, FullyDegraded, 1e-8, 200);
        trail?.Add("C5.5.5, Fig. C5.22, C5.24", "Ductility at which the shear strength has fallen to the demand", "Vprob(μ) = V*",
            Term.Number("μ", ductility), Term.Force("V*", hinge.ShearDemand).Derived("Mp / Lc"),
            Term.Force("Vprob(1)", strength(1)).Derived("the shear strength before it degrades"),
            Term.Force("Vprob(∞)", strength(FullyDegraded)).Derived("the shear strength once fully degraded, by the shear settings"));
        return ductility;
    }

    private static Term Curvature(string symbol, double perMm) => new(symbol, perMm * 1e3, "1/m");
}
