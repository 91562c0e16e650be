using SeismicWorker.Assessment.Tracing;
using static SeismicWorker.Assessment.Fenwick.FenwickRules;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>Shear near the support of a unit that negative moment has cracked (sections 6.7 and A6), an effective depth from the ledge.</summary>
/// <param name="LoadNPerMm">The dead and seismic live load on the unit.</param>
internal sealed record NegativeZoneShear(FenwickUnit Unit, double WebWidthMm, double EffectiveDepthMm, double TopSteelMm2, double LoadNPerMm)
{
    public const string NeedsStirrups =
        "NZS 3101 clause 9.3.9.4.13 asks for stirrups in a floor 400 mm deep that carries over half its shear strength. That rule is not scored.";

    /// <summary>Section 6.7.2 gives 1.30 MPa and section A6 gives 1.43. The lesser is taken.</summary>
    private const double GreatestStressMpa = 1.30;

    /// <summary>Section 7.3.3 lowers the strength above 300 mm, and section A6 above 350. The lesser is taken.</summary>
    private const double DeepestRoundVoidedMm = 300;

    private double Along => Math.Min(EffectiveDepthMm / Unit.SpanMm, 0.5);

    /// <summary>Equation 6-4, with no help from prestress.</summary>
    public double WebShear => ShearFactor * 0.3 * Math.Sqrt(Unit.UnitFcMpa) * WebWidthMm * EffectiveDepthMm;

    /// <summary>Equation A-5.</summary>
    public double WebCracking => 0.22 * WebWidthMm * Unit.OverallDepthMm * Math.Sqrt(Unit.UnitFcMpa);

    /// <summary>Equation 6-3. Shallow units have near-round voids, which keep cracks narrow where the webs are thin.</summary>
    public double Strength(Trail? trail = null)
    {
        bool deep = Unit.Section.DepthMm > DeepestRoundVoidedMm;
        double steelRatio = TopSteelMm2 / (WebWidthMm * EffectiveDepthMm);
        double stress = Math.Min((deep ? Math.Min(0.1 + (10 * steelRatio), 0.2) : 0.2) * Math.Sqrt(Unit.UnitFcMpa), GreatestStressMpa);
        double strength = ShearFactor * stress * WebWidthMm * EffectiveDepthMm;
        trail?.Add("Fenwick 6.7.2, Eq. 6-3", "Flexural shear strength",
            $"0.75 vc bw d, with vc = {(deep ? "min(0.1 + 10 pw, 0.2)" : "0.2")} √f′c ≤ 1.3 MPa", Term.Force("φVc", strength),
            Term.Stress("vc", stress).Derived("by this equation"), Term.Length("bw", WebWidthMm),
            Term.Length("d", EffectiveDepthMm).Derived("the starters' height above the soffit"), Term.Stress("f′c", Unit.UnitFcMpa),
            Term.Number("pw", steelRatio).Derived("the starters that are anchored past the section, or the topping's steel if more, over bw d"));
        return strength;
    }

    public double Static(double loadNPerMm) => loadNPerMm * Unit.SpanMm * (0.5 - Along);

    /// <param name="vertical">Fs / W, downwards.</param>
    public double Demand(double vertical, double endMomentNmm, Trail? trail = null)
    {
        double gravity = Static(LoadNPerMm), shaking = vertical * LoadNPerMm * Unit.SpanMm * VerticalShaking.ShearShare(Along);
        double demand = gravity + shaking + (endMomentNmm / Unit.SpanMm);
        trail?.Add("Fenwick 6.7.2", "Shear at d from the support", "Vg + Vv + Mend / L", Term.Force("V*", demand),
            Term.Force("Vg", gravity).Derived("w (L / 2 − d)"), Term.Force("Vv", shaking).Derived("Fs/W w L × the share of Table 3.1"),
            Term.Moment("Mend", endMomentNmm), Term.Length("L", Unit.SpanMm), Term.Number("Fs/W", vertical), new Term("w", LoadNPerMm, "kN/m"));
        return demand;
    }

    public bool CallsForStirrups(double demandN) => Unit.OverallDepthMm >= 400 && demandN > Strength() / 2;
}
