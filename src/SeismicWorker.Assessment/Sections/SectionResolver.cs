using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Sections;

/// <summary>Turns a section as typed into one that can be calculated.</summary>
internal static class SectionResolver
{
    /// <summary>From this year, members were commonly designed to NZS 3101:1982.</summary>
    public const int FirstYearOfNzs3101 = 1983;

    /// <summary>The least that <see cref="Resolve"/> needs of a section.</summary>
    public static bool HasPositiveNumbers(Section section)
    {
        double?[] numbers =
        [
            section.WidthMm, section.DepthMm, section.Ties.DiameterMm, section.Ties.SpacingMm, section.TieLegs, section.TieLegsAcross,
            section.FcSpecifiedMpa, section.FcProbableMpa, section.FyProbableMpa, section.FytProbableMpa, section.LapMm, section.DiagonalCentresMm,
        ];
        IReadOnlyList<BarGroup>[] bars =
        [
            section.TopBars, section.BottomBars, section.TopInnerBars, section.BottomInnerBars, section.SideBars, section.RingBars,
            section.DiagonalBars,
        ];
        return numbers.All(number => number is null or (> 0 and < 1e9)) && section.CoverMm is null or >= 0
            && section.BottomAnchorageMm is null or >= 0
            && bars.SelectMany(groups => groups).All(group => group is { Count: > 0 and <= 1000, DiameterMm: > 0 });
    }

    /// <param name="rotated">Bend it about the other axis, so that its width lies along the shear.</param>
    /// <returns>Null, with the error noted, when the section is impossible.</returns>
    public static CrossSection? Resolve(Section section, bool rotated, int year, Notes notes, SettingValues? settings = null)
    {
        var materials = new SectionMaterials(section, year, notes);
        bool circular = section.Shape == SectionShape.Circular;
        rotated &= !circular;
        double cover = section.CoverMm ?? notes.Default(materials.Subject, "cover_mm", 35.0, "Typical of beams and columns");
        if (section.Ties.SpacingMm < section.Ties.DiameterMm)
        {
            notes.Error(section.Source, "ties", $"The ties of section {section.Id} are closer than their own diameter.",
                "Give the spacing in mm, as in R10@250.");
            return null;
        }

        if (!BarConditions.Check(section, notes) || BarLayout.Place(section, cover + section.Ties.DiameterMm, notes) is not { } bars)
        {
            return null;
        }

        var (width, depth) = rotated ? (section.DepthMm, section.WidthMm) : (section.WidthMm, section.DepthMm);
        if (rotated)
        {
            bars = [.. bars.Select(bar => Turn(bar, depth, cover + section.Ties.DiameterMm))];
        }

        BarLayer[] layers =
        [
            .. bars.GroupBy(bar => (Depth: Math.Round(bar.Down, 6), bar.Diameter, bar.Type)).OrderBy(group => group.Key).Select(group => new BarLayer(
                group.Key.Depth, group.Sum(bar => bar.Area), group.Key.Diameter, materials.Longitudinal(group.Key.Type),
                Steel.IsPlain(group.Key.Type)))
                .Select(layer => BarConditions.Corroded(layer, section)),
        ];
        if (layers.Any(layer => layer.Plain) && layers.Any(layer => !layer.Plain))
        {
            notes.Warn(section.Source, null, $"Section {section.Id} mixes plain and deformed bars, and is assessed as the kind with more area.",
                "Check the bar prefixes: R is plain and D is deformed.");
        }

        Outline outline = circular ? new CircularOutline(depth) : new StackedOutline((width, depth));
        return new CrossSection(section, width, cover, ResolveTies(section, rotated, year, materials, notes), new(outline, layers, materials.Fc()))
        {
            EffectiveDepth = Centroid(bars, 1) ?? depth / 2,
            ReversedEffectiveDepth = depth - (Centroid(bars, -1) ?? depth / 2),
            Year = year,
            Rotated = rotated,
            Settings = settings ?? new(),
            LapHooked = section.LapMm is not null && layers.Any(layer => layer.Plain)
                && (section.LapHooked ?? notes.Default(materials.Subject, "lap_hooked", false, "Cautious")),
        };
    }

    /// <summary>The tie legs along the width, when only those along the depth are known.</summary>
    public static double DefaultLegsAcross(Section section, double legs) => section.WidthMm == section.DepthMm ? legs : Math.Min(legs, 2);

    private static Ties ResolveTies(Section section, bool rotated, int year, SectionMaterials materials, Notes notes)
    {
        bool circular = section.Shape == SectionShape.Circular;
        double legs = section.TieLegs ?? (circular ? 2 : notes.Default(materials.Subject, "tie_legs", 2.0, "One closed tie"));
        if (rotated)
        {
            legs = section.TieLegsAcross ?? notes.Default(materials.Subject, "tie_legs_across", DefaultLegsAcross(section, legs),
                section.WidthMm == section.DepthMm ? "A square column is taken as alike both ways" : "One closed tie");
        }

        int hook = section.TieHookDegrees ?? (year < FirstYearOfNzs3101
            ? notes.Default(materials.Subject, "tie_hooks", 90, "Cautious before NZS 3101:1982")
            : notes.Default(materials.Subject, "tie_hooks", 135, "Usual under NZS 3101"));
        var steel = BarConditions.Corroded(materials.Transverse(section.Ties.Type), section);
        return new(section.Ties.DiameterMm, section.Ties.SpacingMm, legs, steel, hook >= 135) { AreaShare = BarConditions.TieShare(section) };
    }

    private static PlacedBar Turn(PlacedBar bar, double depth, double inset)
    {
        double onFace = inset + bar.Diameter;
        return bar with { Across = bar.Down, Down = bar.Across, Face = bar.Across <= onFace ? -1 : bar.Across >= depth - onFace ? 1 : 0 };
    }

    private static double? Centroid(List<PlacedBar> bars, int face)
    {
        var onFace = bars.FindAll(bar => bar.Face == face);
        return onFace.Count == 0 ? null : onFace.Sum(bar => bar.Area * bar.Down) / onFace.Sum(bar => bar.Area);
    }
}
