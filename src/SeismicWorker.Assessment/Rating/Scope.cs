using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating;

/// <summary>Lists what a rating says nothing about.</summary>
internal static class Scope
{
    public static void NoteWhatIsLeftOut(StructuralModel model, Notes notes)
    {
        var building = model.Building;
        foreach (string subject in (ReadOnlySpan<string>)["foundations", "ground", "pounding", "parts", "stairs", "diaphragms", "beam-column joints"])
        {
            notes.LeaveOut(subject);
        }

        foreach (string subject in (ReadOnlySpan<string>)["column buckling", "single-crack hinges", "bar slip through joints"])
        {
            notes.LeaveOut(subject);
        }

        int[] undescribed = [.. Enumerable.Range(1, building.Storeys.Count).Except(building.Floors.SelectMany(floor => floor.Storeys))];
        if (undescribed.Length > 0)
        {
            notes.LeaveOut(undescribed.Length == building.Storeys.Count ? "floors (not described)" : $"floor {string.Join(", ", undescribed)} (not described)");
            notes.Warn(building.Source, null, "Where a floor is not described its slab adds nothing to the beams, so the sway index may be too low.",
                "Describe every floor in the floors table, in-situ slabs included.");
        }

        var columns = model.GravityColumns.Select(column => column.Capacity).Concat(model.Frames.SelectMany(frame => frame.UnderGravity));
        if (building.YearDesigned < SectionResolver.FirstYearOfNzs3101 && columns.Any(column => column.Section.Input.LapMm is null))
        {
            notes.LeaveOut("column laps (no lap_mm given)");
        }

        var beams = model.Frames.SelectMany(frame => frame.Beams).Select(beam => beam.Capacity.Section.Input);
        if (building.YearDesigned < SectionResolver.FirstYearOfNzs3101 && beams.Any(beam => beam is { LapMm: null, BottomAnchorageMm: null }))
        {
            notes.LeaveOut("beam laps and anchorage (none given)");
        }
    }
}
