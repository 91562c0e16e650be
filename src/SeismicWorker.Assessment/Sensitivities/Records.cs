using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Supplied;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>One kind of record in a building.</summary>
/// <param name="Rewrite">Copies a building, passing each such record through a change, with the subject that its defaults are noted under.</param>
/// <param name="UnitsOnly">See <see cref="Variant.UnitsOnly"/>.</param>
internal sealed record Records<T>(string Plural, Func<Building, Func<string, T, T>, Building> Rewrite, bool UnitsOnly = false);

internal static class Records
{
    public static Records<Site> Sites { get; } = new("sites", (building, change) => building with { Site = change("Site", building.Site) });

    public static Records<Line> Frames { get; } = LinesNotedAs("");

    public static Records<Line> EdgeFrames { get; } = LinesNotedAs(", columns with no beam at right angles");

    public static Records<Section> Sections { get; } = SectionsWhere("sections", (_, _) => true);

    public static Records<Section> Columns { get; } = SectionsWhere("column sections", (building, section) =>
        building.Lines.Any(line => Uses(line, MemberRole.Column, section))
        || building.Supplied?.GravityColumns.Any(column => column.SectionId == section.Id) == true);

    public static Records<SuppliedAnalysis> Analyses { get; } = new("analyses", (building, change) => building.Supplied is { } supplied
        ? building with { Supplied = supplied with { Analyses = [.. supplied.Analyses.Select(each => change(each.Subject(), each))] } }
        : building);

    public static Records<Section> FrameBeams { get; } = SectionsWhere("frame beam sections", (building, section) =>
        building.Lines.Any(line => line.Kind == LineKind.Frame && Uses(line, MemberRole.Beam, section)));

    public static Records<Section> WallSections { get; } = SectionsWhere("wall sections", (building, section) =>
        building.Lines.Any(line => Uses(line, MemberRole.Wall, section)));

    public static Records<WallDetails> Walls { get; } = new("wall sections", (building, change) => Sections.Rewrite(building, (subject, section) =>
        section.Wall is { } wall ? section with { Wall = change(subject, wall) } : section));

    public static Records<Floor> Floors { get; } = new("floors", (building, change) =>
        building with { Floors = [.. building.Floors.Select(floor => change(FloorNames.Subject(floor), floor))] });

    public static Records<PrecastUnits> Precast { get; } = UnitsOf<PrecastUnits>("precast floors",
        type => type is not (FloorType.InSitu or FloorType.FlatPlate), (units, change) => change(units));

    /// <summary>Starters also tie the diaphragm to its beams.</summary>
    public static Records<PrecastUnits> Starters { get; } = Precast with { UnitsOnly = false };

    public static Records<UnitDetails> Solid { get; } = UnitsOf<UnitDetails>("double-tee, rib and flat-slab floors",
        type => type is FloorType.DoubleTee or FloorType.Rib or FloorType.FlatSlab,
        (units, change) => units with { Details = change(units.Details ?? new()) });

    public static Records<HollowCoreDetails> HollowCore { get; } = UnitsOf<HollowCoreDetails>("hollow-core floors",
        type => type == FloorType.HollowCore, (units, change) => units with { HollowCore = change(units.HollowCore ?? new()) });

    private static Records<Line> LinesNotedAs(string ending) => new("frames", (building, change) =>
        building with { Lines = [.. building.Lines.Select(line => change($"Line {line.Id}{ending}", line))] });

    private static Records<Section> SectionsWhere(string plural, Func<Building, Section, bool> counts) => new(plural, (building, change) =>
        building with { Sections = [.. building.Sections.Select(each => counts(building, each) ? change($"Section {each.Id}", each) : each)] });

    private static Records<T> UnitsOf<T>(string plural, Func<FloorType, bool> counts, Func<PrecastUnits, Func<T, T>, PrecastUnits> rewrite) => new(
        plural,
        (building, change) => Floors.Rewrite(building, (subject, floor) =>
            floor.Units is { } units && counts(floor.Type) ? floor with { Units = rewrite(units, part => change(subject, part)) } : floor),
        UnitsOnly: true);

    private static bool Uses(Line line, MemberRole role, Section section) =>
        line.Members.Any(group => group.Role == role && group.SectionId == section.Id);
}
