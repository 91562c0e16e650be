using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Sections;

/// <summary>Opens a trail with a section: where its sizes and strengths came from, and the sums that follow from them alone.</summary>
internal static class SectionWorking
{
    public static Citation Cell(Section input, string column) => Citation.Cell(input.Source, "sections", column);

    public static Citation YieldStrength(Section input, int year) =>
        input.FyProbableMpa is not null ? Cell(input, "fy_probable_mpa")
        : input.Grade is { } grade ? Citation.Default("fy_probable_mpa", $"Table C5.4 for {grade}")
        : Citation.Era("Table C5.4", year);

    public static Citation ConcreteStrength(Section input, int year) =>
        input.FcProbableMpa is not null ? Cell(input, "fc_probable_mpa")
        : input.FcSpecifiedMpa is { } specified
            ? Citation.Default("fc_probable_mpa", Invariant($"C5.4.2.2, from {specified} MPa at {Cell(input, "fc_specified_mpa").Source}"))
        : Citation.Era("Table C5.3", year);

    public static Citation Cover(Section input) => input.CoverMm is null ? Citation.Default("cover_mm", "a typical cover") : Cell(input, "cover_mm");

    public static Citation Depth(CrossSection section) =>
        Cell(section.Input, section.IsCircular ? "diameter_mm" : section.Rotated ? "width_mm" : "depth_mm");

    public static Term MeanYield(CrossSection section) => MeanYield(section.Input, section.Year, section.Fy, section.Bending.Layers);

    /// <summary>What beams, columns and walls cite alike.</summary>
    public static void CiteMaterials(Section input, int year, double fc, double fy, IReadOnlyList<BarLayer> layers, Ties ties, Trail trail)
    {
        var fyt = input.FytProbableMpa is null ? Citation.Era("Table C5.4", year) : Cell(input, "fyt_probable_mpa");
        trail.Cite(Term.Stress("f′c", fc).From(ConcreteStrength(input, year)), MeanYield(input, year, fy, layers),
            Term.Stress("fyt", ties.Steel.YieldMpa).From(fyt), Term.Length("s", ties.Spacing).From(Cell(input, "ties")));
        trail.Cite("fyh", fyt);
        trail.Cite("db", Cell(input, "the longitudinal bars"));
        trail.Cite("Penetration", Cell(input, "corrosion_penetration_mm"));
        trail.Cite("ls", Cell(input, "lap_mm"));
        trail.Cite("Ld,prov", Cell(input, "lap_mm"));
        trail.Cite("fu", input.FyProbableMpa is not null ? Citation.Derived("fy × the grade's fu/fy in Table C5.4") : YieldStrength(input, year));
        foreach (var steel in layers.Select(layer => layer.Steel).Distinct())
        {
            trail.Cite(Term.Stress("fy", steel.YieldMpa).From(YieldStrength(input, year)));
        }
    }

    public static void CiteMaterials(CrossSection section, Trail trail)
    {
        CiteMaterials(section.Input, section.Year, section.Fc, section.Fy, section.Bending.Layers, section.Ties, trail);
        trail.Cite(Term.Length("h", section.Depth).From(Depth(section)), Term.Length("hc", section.Depth).From(Depth(section)),
            Term.Length("b", section.Width).From(section.IsCircular ? Depth(section)
                : Cell(section.Input, section.Rotated ? "depth_mm" : "width_mm")));
        trail.Add("C5.5.2.2.1", $"Gross area of section {section.Input.Id}{(section.Rotated ? ", turned" : "")}",
            section.IsCircular ? "π b h / 4" : "b h",
            Term.Area("Ag", section.GrossArea), Term.Length("b", section.Width), Term.Length("h", section.Depth));
    }

    public static void Explain(CrossSection section, Trail trail)
    {
        var (input, ties) = (section.Input, section.Ties);
        CiteMaterials(section, trail);
        AddSteel(input, section.SteelArea, trail,
            ("top_bars", input.TopBars, 1), ("top_inner_bars", input.TopInnerBars, 1), ("side_bars", input.SideBars, 2),
            ("bottom_inner_bars", input.BottomInnerBars, 1), ("bottom_bars", input.BottomBars, 1), ("ring_bars", input.RingBars, 1));
        trail.Add("C5.5.2.2.1", "Longitudinal steel ratio", "As / Ag", Term.Number("ρl", section.SteelRatio), Term.Area("As", section.SteelArea),
            Term.Area("Ag", section.GrossArea));
        AddInset(input, section.Cover, trail);
        var legs = (section.Rotated ? input.TieLegsAcross : input.TieLegs) is null
            ? Citation.Default(section.Rotated ? "tie_legs_across" : "tie_legs", "one closed tie, or as tie_legs in a square column")
            : Cell(input, section.Rotated ? "tie_legs_across" : "tie_legs");
        AddTies(input, ties, legs, trail);
        trail.Add("C5.5.3.3.2.1", $"Transverse steel ratio, with {(ties.Anchored ? "135°" : "90°")} hooks", "Av / (b s)",
            Term.Number("ρt", section.TieRatio),
            Term.Area("Av", ties.Area), Term.Length("b", section.Width), Term.Length("s", ties.Spacing));
    }

    public static void AddInset(Section input, double cover, Trail trail) => trail.Add(
        "C5.5.2.2.1", "Cover to the longitudinal bars", "cover + dt", Term.Length("c0", cover + input.Ties.DiameterMm),
        Term.Length("cover", cover).From(Cover(input)), Term.Length("dt", input.Ties.DiameterMm).From(Cell(input, "ties")));

    public static void AddTies(Section input, Ties ties, Citation legs, Trail trail) => trail.Add(
        "C5.5.5", $"Area of one set of {input.Ties}",
        Invariant($"legs × π dt² / 4{(ties.AreaShare < 1 ? Invariant($" × {ties.AreaShare:0.###} for corrosion") : "")}"),
        Term.Area("Av", ties.Area), Term.Number("legs", ties.Legs).From(legs), Term.Length("dt", ties.Diameter).From(Cell(input, "ties")));

    private static Term MeanYield(Section input, int year, double fy, IReadOnlyList<BarLayer> layers) => Term.Stress("fy", fy).From(
        layers.All(layer => Math.Abs(layer.Steel.YieldMpa - fy) < 1e-6) ? YieldStrength(input, year)
            : YieldStrength(input, year).And("averaged over the bars by area"));

    private static void AddSteel(Section input, double area, Trail trail,
        params (string Column, IReadOnlyList<BarGroup> Bars, int Faces)[] places) => trail.Add(
        "C5.5.2.2.1", "Longitudinal bars", $"Σ count × π db² / 4{(input.Corrosion is null ? "" : ", less the area lost to corrosion")}",
        Term.Area("As", area),
        [
            .. places.SelectMany(place => place.Bars.Select(bars => Term.Area(
                $"{bars}{(place.Faces > 1 ? " each side" : "")}",
                place.Faces * bars.Count * Steel.BarArea(bars.DiameterMm)).From(Cell(input, place.Column)))),
        ]);
}
