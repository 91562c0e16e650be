using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Fills the gaps that all types of precast floor share with cautious defaults, and records them.</summary>
internal sealed class UnitDefaults(PrecastUnits units, string subject, SourceRow? source, Notes notes)
{
    /// <summary>C5E.3.1: D12@600 or lighter does not restrain an R2 hinge.</summary>
    public static bool IsLight(SpacedBars? bars) => bars is not null && Slab.AreaPerMm(bars) <= Slab.AreaPerMm(new(BarType.D, 12, 600));

    public bool Flag(string column, bool? given) => given ?? notes.Default(subject, column, false, "Not relied on unless stated");

    /// <summary>Neither counts where the spalling is given.</summary>
    public (bool Unit, bool Ledge) Armouring() => units.SpallingMm is not null
        ? (false, false)
        : (units.Details?.UnitArmoured ?? Flag("armoured", units.Armoured), units.Details?.LedgeArmoured ?? Flag("armoured", units.Armoured));

    public Starters Starters(double toppingMm, int year) => new(
        units.Starters ?? notes.Default(subject, "starter_bars", new SpacedBars(year < 2006 ? BarType.D : BarType.HD, 12, 300),
            "The heavier of the usual starters, which load the unit more"),
        units.StarterLengthMm ?? notes.Default(subject, "starter_length_mm", year < 2006 ? 400.0 : 600.0, "The shortest usual in the era"),
        StarterCover(toppingMm));

    public SupportMovement Movement(double ledgeHeightMm, double toppingMm, double columnDepthMm) => new(
        units.SpanMm, ledgeHeightMm,
        units.LedgeOffsetMm ?? notes.Default(subject, "ledge_offset_mm", columnDepthMm / 2, "The ledge is at the face of the column or wall"),
        StarterCover(toppingMm), ContinuityBars());

    public void RecordLoads(PrecastUnit unit)
    {
        if (units.SuperimposedMpa is null)
        {
            notes.Default(subject, "superimposed_kpa", Units.ToKpa(PrecastUnit.HeavySuperimposedMpa),
                "A heavy load for the reaction; none where it would relieve negative moment");
        }

        if (units.BearingLengthMm is null)
        {
            notes.Default(subject, "bearing_length_mm", unit.BearingLength(), $"{unit.Rules.BearingClause}, from the reaction and at least 5 mm");
        }
    }

    private bool ContinuityBars()
    {
        if (units.ContinuityBars == true && IsLight(units.Starters))
        {
            notes.Warn(source, "continuity_bars", "The starters are no heavier than D12@600, so they are not taken to restrain R2 hinges (C5E.3.1).",
                "If heavier bars cross the interior supports, give those as starter_bars: they also load the units in negative moment.");
            return false;
        }

        return Flag("continuity_bars", units.ContinuityBars);
    }

    private double StarterCover(double toppingMm) =>
        units.StarterCoverMm ?? notes.Default(subject, "starter_cover_mm", Math.Min(30, toppingMm / 2), "Starters high in the topping");
}
