using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Sections;

/// <summary>A section's probable materials: as typed, or else by grade and era (C5.4).</summary>
internal sealed class SectionMaterials(Section section, int year, Notes notes)
{
    private readonly Dictionary<BarType, Steel> longitudinal = [];

    public string Subject { get; } = $"Section {section.Id}";

    public int Year => year;

    public double Fc() => section.FcProbableMpa ?? (section.FcSpecifiedMpa is { } specified
        ? notes.Default(Subject, "fc_probable_mpa", Concrete.ProbableStrength(specified), "C5.4.2.2, from the specified strength")
        : notes.Default(Subject, "fc_probable_mpa", Concrete.DefaultStrength(year), Invariant($"Table C5.3 for {year}")));

    public Steel Longitudinal(BarType type)
    {
        if (!longitudinal.TryGetValue(type, out var steel))
        {
            longitudinal[type] = steel = Resolve(type, section.Grade, section.FyProbableMpa, "fy_probable_mpa");
        }

        return steel;
    }

    public Steel Transverse(BarType type) => Resolve(type, null, section.FytProbableMpa, "fyt_probable_mpa");

    private Steel Resolve(BarType type, SteelGrade? stated, double? fy, string column)
    {
        var grade = stated ?? Steel.GradeOf(type, year);
        var steel = Steel.Of(grade);
        if (fy is { } typed)
        {
            return steel with { YieldMpa = typed, UltimateMpa = steel.UltimateMpa * typed / steel.YieldMpa };
        }

        notes.Default(Subject, column, steel.YieldMpa, stated is null ? Invariant($"Table C5.4: {type} bars in {year} are {grade}") : $"Table C5.4 for {grade}");
        return steel;
    }
}
