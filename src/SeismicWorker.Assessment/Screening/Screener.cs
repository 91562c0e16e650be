using MathNet.Numerics.Statistics;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Screening;

/// <summary>
/// A row of a list in, the range of scores of buildings typical of it out. It is never a rating.
/// The answer depends only on the row's engineering content. Safe to call from many threads.
/// </summary>
public static class Screener
{
    /// <summary>With more of its samples unassessed than this, a row has no range.</summary>
    private const double MostUnassessed = 0.25;

    /// <summary>A national list needs about a third of this many.</summary>
    private static readonly SampleScores Scores = new(mostKept: 30_000);

    private static readonly string[] NeverSampled =
    [
        "this building itself (only typical samples were assessed)", "infill and the short columns beside it, setbacks, transfer structures, coupled walls and openings in floors",
        "whether beams that have failed still carry their floor",
    ];

    public static IReadOnlyList<Problem> Validate(ListedBuilding row)
    {
        var notes = new Notes();
        RowChecks.Check(row, new(row.Settings, notes), notes);
        return ProblemsOf(row, notes);
    }

    /// <summary>Bad input gives an invalid result, and samples that cannot be assessed a failed one; neither throws.</summary>
    public static BuildingResult Screen(ListedBuilding row, CancellationToken cancellation = default)
    {
        var notes = new Notes();
        var settings = new SettingValues(row.Settings, notes);
        var result = BuildingResult.Invalid(row.Id, row.Name, []) with
        {
            Evidence = Evidence.Screening,
            Listed = row,
            YearDesigned = row.YearBand is null ? row.YearDesigned : null,
            Storeys = row.StoreysBand is null ? row.Storeys : null,
        };
        if (RowChecks.Check(row, settings, notes) is not { } listed)
        {
            return result with { Problems = ProblemsOf(row, notes) };
        }

        var samples = SampleKey.For(row, listed).ToList();
        var sampled = ForSamples(row, notes);
        var scores = samples.ConvertAll(sample => Scores.Of(sample.Key, sample.Site, sampled, cancellation));
        var range = RangeOf(scores, row.Source, notes);
        var used = scores.SelectMany(score => score.Settings).Concat(settings.Used).ToLookup(setting => setting.Name);
        var place = listed.Location!.ToResult();
        string[] placed = place?.Assumption is { } assumption ? [assumption] : [];
        return result with
        {
            Place = place,
            Status = range is null ? BuildingStatus.Failed : BuildingStatus.Assessed,
            Range = range is null ? null
                : range with { Assumed = [.. placed, .. Assumptions.Of(row, samples.ConvertAll(each => (each.Key, each.Site.SoilClass)))] },
            NotAssessed = [.. NeverSampled, .. scores.SelectMany(score => score.NotAssessed).Distinct()],
            Settings = [.. SettingCatalogue.All.SelectMany(setting => used[setting.Name].Take(1))],
            Problems = ProblemsOf(row, notes),
        };
    }

    /// <summary>A sample that could not be assessed has no score, so the range is that of the others.</summary>
    internal static ScreeningRange? RangeOf(IReadOnlyList<SampleScore> scores, SourceRow? source, Notes notes)
    {
        if (scores.Where(score => score.Failure is not null).ToList() is [var first, ..] failed)
        {
            string message = Invariant($"{failed.Count} of the {scores.Count} samples could not be assessed. The first: {first.Failure}");
            if (failed.Count > MostUnassessed * scores.Count)
            {
                notes.Error(source, null, message, "Check the row. If it is right, the building is not typical and needs its own assessment.");
                return null;
            }

            notes.Doubt(source, null, message, "The range is that of the other samples. These may be the weakest, so it may be too high.");
        }

        double[] sorted = [.. scores.Where(score => score.Failure is null).Select(score => score.Score).Order()];
        return new()
        {
            Low = Percentile(sorted, 0.1),
            Median = Percentile(sorted, 0.5),
            High = Percentile(sorted, 0.9),
            ShareBelow34 = (double)sorted.Count(score => score < 34) / sorted.Length,
            Samples = sorted.Length,
            Weaknesses =
            [
                .. scores.Where(score => score.Failure is null).CountBy(score => score.Mode)
                    .OrderByDescending(mode => mode.Value).ThenBy(mode => mode.Key, StringComparer.Ordinal)
                    .Select(mode => new LikelyWeakness(mode.Key, (double)mode.Value / sorted.Length)),
            ],
        };
    }

    /// <summary>A range has no way to say that it is incomplete, so its samples are always assessed in full.</summary>
    private static List<Setting> ForSamples(ListedBuilding row, Notes notes)
    {
        string[] narrowing = [DirectionSettings.Directions.Name, HigherModeSettings.Included.Name];
        var given = row.Settings.ToLookup(setting => narrowing.Contains(setting.Name, StringComparer.OrdinalIgnoreCase));
        foreach (var setting in given[true])
        {
            notes.Warn(row.Source, null, $"Screening does not use the {setting.Name} setting: its samples are assessed in full.",
                "Set it only for the buildings that are modelled.");
        }

        return [.. given[false]];
    }

    /// <summary>Hazen's rule, since each sample stands for the middle of an equal slice. Rounded down to a tenth, so never up across 34.</summary>
    private static double Percentile(double[] sorted, double share) =>
        Math.Floor((10 * SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.Hazen)) + 1e-6) / 10;

    private static Problem[] ProblemsOf(ListedBuilding row, Notes notes) =>
        [.. notes.Problems.Select(problem => problem with { BuildingId = row.Id })];
}
