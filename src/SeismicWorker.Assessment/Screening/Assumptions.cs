using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Screening;

/// <summary>Says in words what a row's samples took where the row was silent, or where they are not quite the row.</summary>
internal static class Assumptions
{
    public static IEnumerable<string> Of(ListedBuilding row, IReadOnlyList<(SampleKey Key, SoilClass Soil)> samples)
    {
        foreach (string statement in (row.ReadAs ?? []).Where(text => text.Length > 0).Select(AsSentence).Concat(OfBands(row, samples)))
        {
            yield return statement;
        }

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

        if (samples.Any(sample => sample.Key.HasFewBays))
        {
            yield return "Most frames are sampled with at most four bays by three, whatever the floor area.";
        }

        if (row.FloorAreaMm2 is null && samples.Any(sample => !sample.Key.HasFewBays))
        {
            var (small, large) = (TypicalRanges.Always("small_plan_area"), TypicalRanges.Always("large_plan_area"));
            yield return Invariant($"Floor area not given: from about {small.Low} m² to at most {large.High} m².");
        }

        if (row.StoreysBand is null && samples.Any(sample => sample.Key.Storeys != row.Storeys))
        {
            yield return $"Sampled at the nearest heights: {Heights(samples)}.";
        }
    }

    public static string InWords(Band band) => band switch
    {
        (null, null) => "not known",
        (null, var last) => Invariant($"{last} or less"),
        (var first, null) => Invariant($"{first} or more"),
        var (first, last) => first == last ? Invariant($"{first}") : Invariant($"{first} to {last}"),
    };

    public static string YearsInWords(Band band) =>
        InWords(band).Replace("less", "earlier", StringComparison.Ordinal).Replace("more", "later", StringComparison.Ordinal);

    private static IEnumerable<string> OfBands(ListedBuilding row, IReadOnlyList<(SampleKey Key, SoilClass Soil)> samples)
    {
        var mix = new RowMix(row);
        if (row.YearBand is { } years)
        {
            string narrowed = mix.Years.First > (years.First ?? 0) ? Invariant($", but from {mix.Years.First} for its floor type") : "";
            string eras = Tally(samples.Select(sample => sample.Key.Strata.Era.First), first => $"of {Era.Of(first).Name}");
            yield return $"Year {(years is (null, null) ? "not given" : YearsInWords(years))}{narrowed}: {eras}.";
        }

        if (row.StoreysBand is { } storeys)
        {
            string cut = storeys.Last <= mix.Storeys.Last ? "" : Invariant($", cut at {mix.Storeys.Last}");
            yield return $"Storeys {(storeys is (null, null) ? "not given" : InWords(storeys))}{cut}: {Heights(samples)}.";
        }

        if (mix.Systems.Length > 1)
        {
            yield return $"System not known: {Tally(samples.Select(sample => sample.Key.System), Name)}.";
        }
    }

    private static string AsSentence(string text) => $"{char.ToUpperInvariant(text[0])}{text[1..].TrimEnd('.')}.";

    private static string Heights(IEnumerable<(SampleKey Key, SoilClass Soil)> samples) =>
        Tally(samples.Select(sample => sample.Key.Storeys), storeys => storeys == 1 ? "of 1 storey" : Invariant($"of {storeys} storeys"));

    private static string Tally<T>(IEnumerable<T> values, Func<T, string> name) =>
        string.Join(", ", values.Order().GroupBy(value => value).Select(group => Invariant($"{group.Count()} {name(group.Key)}")));

    private static string Name(StructuralSystem system) =>
        system switch { StructuralSystem.Frame => "frame", StructuralSystem.Wall => "wall", _ => "dual" };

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
