using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Supplied;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Assessment.Walls;

namespace SeismicWorker.Portfolios.Rounds;

/// <summary>
/// The assessment stops at its first stage that has errors, and never starts on a building with a bad cell. This runs each of its checks
/// on the rows that are still sound, so that the user does not meet the errors one round after another.
/// </summary>
internal sealed class HiddenErrors(Building draft, KnownErrors known)
{
    private readonly Setting[] settings = known.Sound(draft.Settings, setting => setting.Source);
    private readonly Section[] sections = known.Sound(draft.Sections, section => section.Source);
    private readonly Floor[] floors = known.Sound(draft.Floors, floor => floor.Source);

    /// <summary>A row with a bad id or role is missing from the draft, and what it would have added cannot be told.</summary>
    private bool HasEveryRow => known.AreAllIn(
        draft.Source,
        [
            .. draft.Storeys.Select(each => each.Source), .. draft.Sections.Select(each => each.Source), .. draft.Floors.Select(each => each.Source),
            .. draft.Diaphragms.Select(each => each.Source), .. draft.Stairs.Select(each => each.Source), .. draft.Settings.Select(each => each.Source),
            .. draft.EngineerScores.Select(each => each.Source), .. (draft.Supplied?.GravityColumns ?? []).Select(each => each.Source),
            .. (draft.Supplied?.Drifts ?? []).Select(each => each.Source),
        ]);

    /// <summary>A bad setting may have been meant to assess one direction alone.</summary>
    private bool KnowsDirections => draft.Settings.Except(settings)
        .All(bad => bad.Name != DirectionSettings.Directions.Name && SettingCatalogue.All.Any(setting => setting.Name == bad.Name));

    /// <summary>The errors that the problems so far leave unsaid.</summary>
    /// <param name="draft">As it was read, with stand-ins for its bad cells.</param>
    public static List<Problem> Of(Building draft, IEnumerable<Problem> problems) =>
        KnownErrors.Extend(problems, known => known.WhateverTheYear(draft.Source, draft.YearDesigned,
            year => new HiddenErrors(draft with { YearDesigned = year }, known).Find()));

    private IEnumerable<Problem> Find()
    {
        var values = new SettingValues(settings, new());
        Problem[] parts =
        [
            .. KnownErrors.FoundBy(notes => _ = new SettingValues(settings, notes)),
            .. known.OfPlace(draft.Site, draft.Source, values),
            .. sections.SelectMany(section => KnownErrors.FoundBy(notes => Check(section, values, notes))),
            .. floors.SelectMany(floor => KnownErrors.FoundBy(notes => Check(floor, values, notes))),
            .. draft.Floors.Except(floors).Where(floor => floor.Mesh is not null).SelectMany(floor => KnownErrors.FoundBy(notes => CheckMesh(floor, notes))),
        ];

        // The whole is looked at only once the parts that are at fault are known, and so can be left out of it.
        return !Array.TrueForAll(parts, known.Holds) || draft.Storeys.Count == 0 || !HasEveryRow ? parts
            : draft.Supplied is { } supplied ? OfSupplied(supplied)
            : OfModel(values);
    }

    private void Check(Section section, SettingValues values, Notes notes)
    {
        _ = section.Shape == SectionShape.Wall
            ? WallSection.Resolve(section, false, draft.YearDesigned, values, notes)
            : (object?)SectionResolver.Resolve(section, false, draft.YearDesigned, notes, values);
    }

    private void Check(Floor floor, SettingValues values, Notes notes)
    {
        if (floor.Units is null)
        {
            Slab.Resolve(floor, draft.YearDesigned, notes);
            return;
        }

        PrecastFloor.Resolve(floor, draft.YearDesigned, columnDepthMm: 0, values, notes);
        if (draft.Supplied is not null)
        {
            StatedSituation.Of(floor, notes);
        }
    }

    /// <summary>A mesh's name is right or wrong whatever else its row holds.</summary>
    private void CheckMesh(Floor floor, Notes notes) => Slab.Of(floor.ToppingMm ?? 0, floor.Mesh!, null, draft.YearDesigned, floor.Source, notes);

    private IEnumerable<Problem> OfModel(SettingValues values)
    {
        if (!KnowsDirections || sections.Length < draft.Sections.Count || draft.Storeys.Any(storey => known.Has(storey.Source)))
        {
            return KnownErrors.FoundBy(notes => CheckLayout(KnowsDirections ? values : null, notes));
        }

        // Without one of its floors a building carries other loads, and its diaphragm has nothing to be cut from.
        bool allFloors = floors.Length == draft.Floors.Count;
        var members = draft.Lines.SelectMany(line => line.Members).Select(group => group.Source).Append(draft.Source).ToList();
        var building = Mended() with { Diaphragms = allFloors ? known.Sound(draft.Diaphragms, part => part.Source) : [] };
        return KnownErrors.FoundBy(notes => CheckLayout(values, notes)) is [_, ..] layout ? layout
            : KnownErrors.FoundBy(() => Assessor.Validate(building)).Where(error => allFloors || !members.Exists(row => KnownErrors.IsIn(error, row)));
    }

    /// <summary>What stands where, which needs no size or weight.</summary>
    private void CheckLayout(SettingValues? values, Notes notes)
    {
        MemberGrid[] grids = [.. draft.Lines.Select(line => new MemberGrid(line, draft.Storeys.Count, notes))];
        if (values is not null && !notes.HasErrors)
        {
            StructuralModel.CheckBracing(draft, grids, DirectionSettings.Only(values), notes);
        }
    }

    private IEnumerable<Problem> OfSupplied(SuppliedEvidence supplied)
    {
        if (draft.Storeys.Any(storey => known.Has(storey.Source)))
        {
            return [];
        }

        var drifts = known.Sound(supplied.Drifts, drift => drift.Source);
        var columns = known.Sound(supplied.GravityColumns, column => column.Source)
            .Where(column => !draft.Sections.Except(sections).Any(bad => bad.Id == column.SectionId));
        var building = Mended() with { Supplied = supplied with { Drifts = drifts, GravityColumns = [.. columns] } };

        // What is said to be missing may be in a row that was left out.
        return KnownErrors.FoundBy(() => Assessor.Validate(building)).Where(error => !KnownErrors.IsIn(error, draft.Source)
            && (drifts.Length == supplied.Drifts.Count || error.Column is not ("direction" or "storey")));
    }

    private Building Mended() => draft with
    {
        Site = KnownErrors.AnySite,
        Settings = settings,
        Sections = sections,
        Floors = floors,
        Stairs = known.Sound(draft.Stairs, stair => stair.Source),
        EngineerScores = known.Sound(draft.EngineerScores, score => score.Source),
    };
}
