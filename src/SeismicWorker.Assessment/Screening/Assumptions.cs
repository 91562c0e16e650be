using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Screening;

/// <summary>Says in words what a row's samples took where the row was silent, or where they are not quite the row.</summary>
internal static class Assumptions
{
    public static IEnumerable<string> Of(ListedBuilding row, IReadOnlyList<(SampleKey Key, SoilClass Soil)> samples)
    {
        if (row.SoilClass is null)
        {
            yield return $"Soil class not given: {Tally(samples.Select(sample => sample.Soil), soil => $"class {soil}")}.";
        }

        if (row.ImportanceLevel is null)
        {
            yield return "Importance level not given: 2.";
        }

        if (row.FloorType is null)
        {
            yield return $"Floor type not given: {Tally(samples.Select(sample => sample.Key.Floor), Name)}.";
        }

        if (samples.Any(sample => SampleKey.HasFewBays(row.System, sample.Key.Storeys)))
        {
            yield return "Frames of over three storeys are sampled with at most four bays by three, whatever the floor area.";
        }
        else if (row.FloorAreaMm2 is null)
        {
            var (small, large) = (TypicalRanges.Find("small_plan_area", row.YearDesigned)!, TypicalRanges.Find("large_plan_area", row.YearDesigned)!);
            yield return Invariant($"Floor area not given: from about {small.Low} m² to at most {large.High} m².");
        }

        if (samples.Any(sample => sample.Key.Storeys != row.Storeys))
        {
            string heights = Tally(samples.Select(sample => sample.Key.Storeys), storeys => Invariant($"of {storeys} storeys"));
            yield return $"Sampled at the nearest heights: {heights}.";
        }
    }

    private static string Tally<T>(IEnumerable<T> values, Func<T, string> name) =>
        string.Join(", ", values.Order().GroupBy(value => value).Select(group => Invariant($"{group.Count()} {name(group.Key)}")));

    private static string Name(FloorType floor) => floor switch
    {
        FloorType.InSitu => "in-situ",
        FloorType.FlatPlate => "flat plate",
        FloorType.HollowCore => "hollow-core",
        FloorType.DoubleTee => "double tee",
        FloorType.Rib => "rib and infill",
        _ => "flat slab",
    };
}
