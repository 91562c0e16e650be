using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Walls;

/// <summary>Turns a wall's section as typed into one that can be calculated.</summary>
internal sealed class WallResolver
{
    private const double ThickestSingleCurtain = 200;
    private const double EndBarPitch = 150;

    private readonly Section section;
    private readonly WallDetails wall;
    private readonly SectionMaterials materials;
    private readonly Notes notes;
    private readonly double cover;
    private readonly int curtains;

    private WallResolver(Section section, WallDetails wall, int year, Notes notes)
    {
        (this.section, this.wall, this.notes, materials) = (section, wall, notes, new(section, year, notes));
        cover = section.CoverMm ?? Default("cover_mm", 25.0, "Typical of walls");
        curtains = wall.Curtains ?? Default("curtains", section.WidthMm > ThickestSingleCurtain ? 2 : 1, "One up to 200 mm thick, and two above");
    }

    public static WallSection? Resolve(Section section, bool turned, int year, SettingValues settings, Notes notes)
    {
        if (section.Wall is not { } wall)
        {
            notes.Error(section.Source, "vertical_bars", $"Section {section.Id} is used as a wall, and has no vertical bars.",
                "Set its shape to wall and give them, such as D12@300.");
            return null;
        }

        return WallProblems.NumbersAreSound(section, wall, notes) && BarConditions.Check(section, notes)
            ? new WallResolver(section, wall, year, notes).Resolve(turned, settings)
            : null;
    }

    private WallSection? Resolve(bool turned, SettingValues settings)
    {
        var ends = wall.FlangeWidthMm is null ? (WallEnds?)null : wall.FlangeEnds ?? BothEnds();
        double endLength = EndLength(ends);
        if (!WallProblems.PartsFit(section, wall, cover, curtains, ends, endLength, notes))
        {
            return null;
        }

        var flange = ends is null ? null : Flange();
        var (start, end) = (ends == WallEnds.End ? null : flange, ends == WallEnds.Start ? null : flange);
        var web = Layer(wall.VerticalBars.Type, wall.VerticalBars.DiameterMm, curtains, Edge(wall.VerticalBars.DiameterMm));
        var bars = new WallBars(section.DepthMm, web, wall.VerticalBars.SpacingMm,
            [.. wall.EndBars.SelectMany(group => EndLayers(group, endLength))]);
        var resolved = new WallSection(section, materials.Fc(), bars, turned ? end : start, turned ? start : end)
        {
            Curtains = curtains,
            Cover = cover,
            Horizontal = Transverse(section.Ties, curtains),
            BoundaryTies = wall.BoundaryTies is { } hoops ? Transverse(hoops, 2) : null,
            EndLength = endLength,
            Detailing = section.Detailing ?? NoDetailing(),
            LapHooked = section.LapMm is not null && (bars.Layers.Any(layer => layer.Plain) || flange?.Bars?.Plain == true)
                && (section.LapHooked ?? Default("lap_hooked", false, "Cautious")),
            WeakConnection = curtains == 1 && !(wall.ConnectionAnchored ?? Default("connection_anchored", false, "C5.5.3.3.3.4")),
            Settings = settings,
            Year = materials.Year,
        };
        if (resolved.MixesPlainAndDeformed)
        {
            notes.Warn(section.Source, null, $"Section {section.Id} mixes plain and deformed bars, and is assessed as the kind with more area.",
                "Check the bar prefixes: R is plain and D is deformed.");
        }

        if (section.DepthMm < 3 * section.WidthMm)
        {
            notes.Doubt(section.Source, "depth_mm",
                Invariant($"Wall section {section.Id} is only {section.DepthMm / section.WidthMm:0.#} times as long as it is thick."),
                "Check that depth_mm is its length, in mm. Otherwise enter it as a column.");
        }

        return resolved;
    }

    private WallEnds BothEnds()
    {
        Default("flange_ends", "both", "A symmetric wall");
        return WallEnds.Both;
    }

    private Detailing NoDetailing()
    {
        Default("detailing", "none", "Anything more needs a check against NZS 3101:2006");
        return Detailing.None;
    }

    private double EndLength(WallEnds? flanged)
    {
        if (wall.EndBars.Count == 0)
        {
            return wall.EndLengthMm ?? Math.Min(section.WidthMm, section.DepthMm / 2);
        }

        double rows = Math.Ceiling(wall.EndBars.Sum(group => group.Count) / (double)curtains);
        return wall.EndLengthMm ?? (flanged == WallEnds.Both && wall.FlangeThicknessMm is { } thickness
            ? Default("end_length_mm", thickness, "The end bars lie within the flange")
            : Default("end_length_mm", Math.Min(Math.Max(rows * EndBarPitch, section.WidthMm), section.DepthMm / 2),
                "150 mm for each bar in a curtain"));
    }

    private WallFlange Flange()
    {
        double width = wall.FlangeWidthMm!.Value, thickness = wall.FlangeThicknessMm!.Value, overhang = width - section.WidthMm;
        int sides = (wall.FlangeOneSided ?? Default("flange_one_sided", false, "Centred on the web")) ? 1 : 2;
        var bars = wall.FlangeBars;
        if (bars is null && wall.EndBars.Count > 0 && width <= 2 * thickness)
        {
            Default("flange_bars", "none", "A boundary column has only the end bars");
        }
        else
        {
            bars ??= Default("flange_bars", wall.VerticalBars, "As in the web");
        }

        return new(overhang, thickness, sides,
            bars is null ? null : Layer(bars.Type, bars.DiameterMm, curtains * overhang / bars.SpacingMm, thickness / 2));
    }

    /// <summary>A group is spread evenly over the end length, and gathered at its two edges and its middle.</summary>
    private IEnumerable<BarLayer> EndLayers(BarGroup group, double endLength)
    {
        int rows = Math.Min((group.Count + curtains - 1) / curtains, 3);
        double edge = Math.Min(Edge(group.DiameterMm), endLength / 2);
        return Enumerable.Range(0, rows).Select(row => Layer(
            group.Type, group.DiameterMm, group.Count / (double)rows,
            rows == 1 ? endLength / 2 : edge + ((endLength - (2 * edge)) * row / (rows - 1))));
    }

    private double Edge(double diameter) => cover + section.Ties.DiameterMm + (diameter / 2);

    private BarLayer Layer(BarType type, double diameter, double count, double depth) =>
        BarConditions.Corroded(new BarLayer(depth, count * Steel.BarArea(diameter), diameter, materials.Longitudinal(type), Steel.IsPlain(type)),
            section);

    private Ties Transverse(SpacedBars bars, int legs) =>
        new(bars.DiameterMm, bars.SpacingMm, legs, BarConditions.Corroded(materials.Transverse(bars.Type), section), true)
        {
            AreaShare = BarConditions.TieShare(section),
        };

    private T Default<T>(string input, T value, string basis)
        where T : notnull => notes.Default(materials.Subject, input, value, basis);
}
