using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Walls;

/// <summary>Opens a trail with a wall's section: where its sizes and strengths came from, and the sums that follow from them alone.</summary>
internal static class WallWorking
{
    public static void Explain(WallSection wall, WallBending bending, Trail trail)
    {
        var (input, details) = (wall.Input, wall.Input.Wall!);
        SectionWorking.CiteMaterials(input, wall.Year, wall.Fc, wall.Fy, bending.Developed.Layers, wall.Horizontal, trail);
        var (length, thickness) = (Term.Length("lw", wall.Length).From(Cell("depth_mm")), Term.Length("tw", wall.Thickness).From(Cell("width_mm")));
        trail.Cite(length, length with { Symbol = "h" }, thickness, thickness with { Symbol = "bw" });
        var flange = wall.StartFlange ?? wall.EndFlange;
        Term[] flanges = flange is null
            ? []
            : [Term.Length("bf", flange.Overhang + wall.Thickness).From(Cell("flange_width_mm")),
                Term.Length("tf", flange.Thickness).From(Cell("flange_thickness_mm"))];
        trail.Add("C5.5.2.2.1", $"Gross area of section {input.Id}",
            flange is null ? "lw tw" : $"lw tw + {(wall.IsSymmetric ? "2 " : "")}(bf − tw) tf",
            Term.Area("Ag", wall.GrossArea), [length, thickness, .. flanges]);
        if (flange is not null)
        {
            trail.Add("C5.5.2.2.1", "Width that acts at the compression end", "tw + the effective overhang of any flange there, over a depth of tf",
                Term.Length("b,eff", bending.CompressionWidth), [thickness, .. flanges]);
            trail.Add("C5.5.2.2.1", "Depth at which N* acts, and about which moments are taken", "The centroid of Ag, from the compression end",
                Term.Length("ȳ", bending.Developed.Axis), [length, thickness, .. flanges]);
        }

        SectionWorking.AddInset(input, wall.Cover, trail);
        var curtains = details.Curtains is null ? Citation.Default("curtains", "one up to 200 mm thick, and two above") : Cell("curtains");
        trail.Add("C5.5.2.2.1", $"Vertical bars: {details.VerticalBars} in each curtain",
            "Web bars evenly spread, at no less than their spacing, between c0 + db/2 from each end; the end bars at both ends; any flange bars",
            Term.Area("As", wall.SteelArea),
            [
                Term.Number("curtains", wall.Curtains).From(curtains),
                    Term.Length("db,web", details.VerticalBars.DiameterMm).From(Cell("vertical_bars")),
                Term.Length("sv", details.VerticalBars.SpacingMm).From(Cell("vertical_bars")),
                .. details.EndBars.Select(bars => Term.Area($"{bars} each end", bars.Count * Steel.BarArea(bars.DiameterMm)).From(Cell("end_bars"))),
                .. flange?.Bars is { } inFlange ? [Term.Area("As,flange", inFlange.Area).Derived("flange_bars, or else vertical_bars, over bf − tw")]
                    : Array.Empty<Term>(),
            ]);
        trail.Add("C5.5.5.1.1", "Vertical steel ratio", "As / Ag", Term.Number("ρl", wall.SteelArea / wall.GrossArea),
            Term.Area("As", wall.SteelArea),
            Term.Area("Ag", wall.GrossArea));
        SectionWorking.AddTies(input, wall.Horizontal, curtains, trail);
        trail.Add("C5.5.3.3.3", "Horizontal steel ratio", "Av / (tw s)", Term.Number("ρh", wall.HorizontalRatio),
            Term.Area("Av", wall.Horizontal.Area),
            thickness, Term.Length("s", wall.Horizontal.Spacing));
        trail.Add("C5.5.3.3.3, Eq. C5.38", "Squash load", Invariant($"{Concrete.BlockStressFactor(wall.Fc):0.###} f′c (Ag − As) + As fy"),
            Term.Force("Np,max", wall.SquashLoad), Term.Stress("f′c", wall.Fc), Term.Area("Ag", wall.GrossArea), Term.Area("As", wall.SteelArea),
            Term.Stress("fy", wall.Fy));

        Citation Cell(string column) => SectionWorking.Cell(input, column);
    }
}
