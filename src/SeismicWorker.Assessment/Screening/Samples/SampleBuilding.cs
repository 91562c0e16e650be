using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>Designs the building that a key stands for.</summary>
internal static class SampleBuilding
{
    public static Building Of(SampleKey key, Site site, IReadOnlyList<Setting> settings)
    {
        var form = new SampleForm(key);
        var walls = new SampleWalls(form);
        var frames = new SampleFrames(form, walls);
        return new()
        {
            Id = "sample",
            Site = site,
            YearDesigned = form.Year,
            Storeys = form.Storeys,
            Lines = [.. frames.Lines, .. walls.Lines],
            Sections = [.. frames.Sections, .. walls.Sections],
            Floors = [SampleFloor.Of(form)],
            Diaphragms = [.. walls.Ties()],
            Settings = settings,
        };
    }
}
