using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A double tee, a rib with its share of the infill, or a strip of flat slab (C5E.6 to C5E.8).</summary>
/// <param name="Hangers">The continuity bars that run under a rib's stirrups.</param>
internal sealed record SolidUnit(
    UnitRules Kind, SolidSection Section, double ToppingMm, double SpanMm, double? SuperimposedMpa, double SelfWeightMpa, TensionBars? Hangers)
    : PrecastUnit(Section.DepthMm, ToppingMm, SpanMm, SuperimposedMpa)
{
    public override UnitRules Rules => Kind;

    public override IUnitSection Shape => Section;

    public override double WidthMm => Section.ToppingWidthMm;

    /// <summary>C5E.6.2.5: even a flange-hung tee bears only in line with its webs.</summary>
    public override double BearingWidthMm => Section.WebsMm;

    public override double SelfWeightNPerMm => SelfWeightMpa * WidthMm;

    public override string? HangerName => Hangers is null ? null : "hanger bars";

    /// <summary>C5E.7.1.1: the reaction is no more than half the bars' factored tensile strength. The clause gives no factor, so it is that for flexure.</summary>
    public override bool HangsOnBars(Trail? trail = null) => Hangers is { } bars && KinkingCarries("C5E.7.1.1", bars.AreaMm2, 0.85 * bars.YieldMpa, trail);
}
