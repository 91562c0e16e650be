using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Completeness;

/// <summary>Picks out, from all that was not assessed, what often governs and so makes a rating only an upper bound.</summary>
internal static class Omissions
{
    /// <summary>By how an entry of the not-assessed list begins. The first that fits applies, and an empty mend leaves only a score.</summary>
    private static readonly Rule[] OftenGoverns =
    [
        new(@"floors?\b.*\(not described\)", Subjects.Floors, "Describe every concrete floor in the floors table, in-situ slabs included."),
        new(@"diaphragms \(.*reinforcement not described", Subjects.Diaphragms, "Give mesh or slab_bars for every floor in the floors table."),
        new("diaphragms", Subjects.Diaphragms, ""),
        new("frames and walls", Subjects.FramesAndWalls, ""),
        new(@"gravity columns \(none given", Subjects.GravityColumns, "Add the missing columns to the lines and members tables."),
        new("gravity columns", Subjects.GravityColumns, "Describe the columns of every storey in the gravity_columns table."),
        new("buckling of untied gravity columns", "buckling of untied gravity columns", ""),
        new("slab-column joints", Subjects.SlabColumnJoints, ""),
        new("flange failure", Subjects.Flanges, "Give flange_bars and flange_length_mm in the floors table."),
        new("ledges in cover concrete", "ledges in cover concrete", ""),
        new("sway in X", "sway in X", "Give the drift of every storey in X, in the analyses and drifts tables."),
        new("sway in Y", "sway in Y", "Give the drift of every storey in Y, in the analyses and drifts tables."),
    ];

    public static Omission[] Of(Building building, Notes notes) =>
    [
        .. notes.NotAssessed.Where(entry => !IsScored(entry, building) && !IsClearSpan(entry, building)).Select(entry =>
            notes.Gaps.FirstOrDefault(gap => gap.Entry == entry) is { } gap ? Make(entry, gap.Subject, gap.Mend) with { Detail = gap.Detail }
            : RuleFor(entry) is { } rule ? Make(entry, rule.Subject, rule.Mend)
            : null).OfType<Omission>(),
    ];

    /// <summary>Adds the floors and infill that a portfolio names but does not describe, which the building itself knows nothing of.</summary>
    public static BuildingResult WithUndescribed(BuildingResult result, IReadOnlyList<string> entries)
    {
        const string Mend = "Give its span_direction, unit_depth_mm, span_m and seating_mm in the floors table.";
        Omission[] left =
        [
            .. entries.Select(entry => entry == Subjects.Infill ? Make(entry, entry, "") : Make(entry, Subjects.Floors, Mend)).Where(omission =>
                !result.EngineerScores.Any(own => Subjects.AreSame(own.Subject, omission.Entry) || Subjects.AreSame(own.Subject, omission.Subject))),
        ];
        return result with
        {
            NotAssessed = [.. result.NotAssessed, .. left.Select(omission => omission.Entry).Except(result.NotAssessed)],
            Incomplete = result.Incomplete is null ? null : [.. result.Incomplete, .. left],
        };
    }

    /// <summary>An engineer's score names the entry, with or without its reason in brackets, or the whole subject that it is part of.</summary>
    public static bool IsScored(string entry, Building building)
    {
        if (building.EngineerScores.Count == 0)
        {
            return false;
        }

        string name = entry.Split(" (")[0];
        bool onlyTheRoof = name == $"floor {building.Storeys.Count}" || (name == Subjects.Floors && building.Storeys.Count == 1);
        bool ofWalls = name == Subjects.Foundations && entry != name;
        string?[] names = [entry, name, RuleFor(entry)?.Subject, onlyTheRoof ? "roof" : null, ofWalls ? Subjects.WallFootings : null];
        return building.EngineerScores.Any(own => names.OfType<string>().Any(each => Subjects.AreSame(own.Subject, each)));
    }

    /// <summary>One storey with no concrete roof may well span between its walls, and its roof is listed in its own right.</summary>
    private static bool IsClearSpan(string entry, Building building) =>
        building is { Storeys.Count: 1, Floors.Count: 0, Supplied: null } && RuleFor(entry)?.Subject == Subjects.GravityColumns;

    private static Rule? RuleFor(string entry) => Array.Find(OftenGoverns, rule => rule.Pattern.IsMatch(entry));

    private static Omission Make(string entry, string subject, string mend)
    {
        string score = $"your own score in the scores table, with the subject \"{subject}\".";
        return new(entry, subject, mend == "" ? $"Assess this separately, and give {score}"
            : mend.Contains("own score", StringComparison.Ordinal) ? $"{mend} In the scores table, the subject is \"{subject}\"."
            : mend.StartsWith("Assess", StringComparison.Ordinal) ? $"{mend} Give {score}"
            : $"{mend} Or give {score}");
    }

    private sealed record Rule(string Start, string Subject, string Mend)
    {
        public Regex Pattern { get; } = new($"^{Start}");
    }
}
