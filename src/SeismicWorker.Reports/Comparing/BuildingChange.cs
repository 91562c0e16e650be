namespace SeismicWorker.Reports.Comparing;

/// <summary>One building in two results. It is null in a result that lacks it.</summary>
internal sealed record BuildingChange(SavedBuilding? Old, SavedBuilding? New, ChangeKind Kind, IReadOnlyList<Difference> Differences)
{
    public SavedBuilding Latest => New ?? Old!;

    public bool InputsUnknown => Old is not null && New is not null && (Old.Inputs is null || New.Inputs is null);

    /// <param name="sameBasis">The two results have the same product version and edition.</param>
    public static BuildingChange Of(SavedBuilding? old, SavedBuilding? now, bool sameBasis)
    {
        if (old is null || now is null)
        {
            var presence = Difference.Between(DifferenceKind.Building, "", Standing(old), Standing(now));
            return new(old, now, old is null ? ChangeKind.Added : ChangeKind.Removed, presence);
        }

        Difference[] results = [.. Results(old, now)];
        Difference[] causes =
        [
            .. old.Inputs is not null && now.Inputs is not null ? InputDifferences.Between(old.Inputs, now.Inputs) : [],
            .. SettingDifferences.Between(old, now),
        ];
        Difference[] all =
        [
            .. results,
            .. Difference.Between(DifferenceKind.Building, "name", old.Name, now.Name),
            .. causes,
            .. Difference.Between(DifferenceKind.Note, "", null, (old.Grade, Score(old.Score)) != (now.Grade, Score(now.Score)) ? UpperBounds(old, now) : null),
            .. Difference.Between(DifferenceKind.Note, "", null, results.Length > 0 || old.IsInDoubt != now.IsInDoubt ? InDoubt(old, now) : null),
            .. Remark(old, now, moved: results.Length > 0, explained: causes.Length > 0, sameBasis) is { } remark
                ? Difference.Between(DifferenceKind.Note, "", null, remark)
                : [],
        ];
        var kind = old.Status != now.Status ? ChangeKind.Status
            : (old.Rating, old.Grade) != (now.Rating, now.Grade) ? ChangeKind.Rating
            : old.IsIncomplete != now.IsIncomplete ? ChangeKind.Completeness
            : Score(old.Score) != Score(now.Score) ? ChangeKind.Score
            : Range(old) != Range(now) ? ChangeKind.Range
            : all.Length > 0 ? ChangeKind.Other
            : ChangeKind.None;
        return new(old, now, kind, all);
    }

    /// <summary>Its rating, or why it has none.</summary>
    public static string? Standing(SavedBuilding? building) => building is { IsInDoubt: true } ? $"{Unmarked(building)}, {Doubts.Mark}" : Unmarked(building);

    private static string? Unmarked(SavedBuilding? building) => building switch
    {
        null => null,
        { Rating: { } rating, IsIncomplete: var incomplete } =>
            $"{RatingWords.Qualified(rating, incomplete)}, grade {RatingWords.Qualified(building.Grade ?? "", incomplete)}",
        { ScoreMedian: not null } => "screened, with no rating",
        _ => $"no rating ({building.Status})",
    };

    private static IEnumerable<Difference> Results(SavedBuilding old, SavedBuilding now)
    {
        IEnumerable<Difference> headline =
        [
            .. Difference.Between(DifferenceKind.Result, "status", old.Status, now.Status),
            .. Difference.Between(DifferenceKind.Result, "rating", old.Rating, now.Rating),
            .. Difference.Between(DifferenceKind.Result, "grade", old.Grade, now.Grade),
            .. Difference.Between(DifferenceKind.Result, "score", Score(old.Score), Score(now.Score)),
            .. Difference.Between(DifferenceKind.Result, "screening range", Range(old), Range(now)),
            .. Difference.Between(DifferenceKind.Result, "governing mode", old.Governing?.Mode, now.Governing?.Mode),
            .. Difference.Between(DifferenceKind.Result, "governing element", old.Governing?.Element, now.Governing?.Element),
        ];
        return old.Status != now.Status ? headline : headline
            .Concat(old.Modes.Concat(now.Modes).Select(check => check.Mode).Distinct()
                .SelectMany(mode => Difference.Between(DifferenceKind.Mode, mode, Score(old, mode), Score(now, mode))))
            .Concat(Listed(DifferenceKind.NotAssessed, old.NotAssessed, now.NotAssessed))
            .Concat(Listed(DifferenceKind.Incomplete, old.Incomplete ?? [], now.Incomplete ?? []));
    }

    private static IEnumerable<Difference> Listed(DifferenceKind kind, IReadOnlyList<string> old, IReadOnlyList<string> now) =>
        old.Except(now).SelectMany(item => Difference.Between(kind, "", item, null))
            .Concat(now.Except(old).SelectMany(item => Difference.Between(kind, "", null, item)));

    private static string? UpperBounds(SavedBuilding old, SavedBuilding now) => (old.IsIncomplete, now.IsIncomplete) switch
    {
        (true, true) => "Both ratings are incomplete: each rating, grade and score is at most as shown.",
        (true, false) => "The old rating is incomplete: its rating, grade and score are at most as shown.",
        (false, true) => "The new rating is incomplete: its rating, grade and score are at most as shown.",
        _ => null,
    };

    private static string? InDoubt(SavedBuilding old, SavedBuilding now) => (old.IsInDoubt, now.IsInDoubt) switch
    {
        (true, true) => "Both results are in doubt: each has a warning that may change it.",
        (true, false) => "The old result is in doubt: it has a warning that may change it.",
        (false, true) => "The new result is in doubt: it has a warning that may change it.",
        _ => null,
    };

    private static string? Remark(SavedBuilding old, SavedBuilding now, bool moved, bool explained, bool sameBasis)
    {
        if (old.Inputs is null || now.Inputs is null)
        {
            string lacking = old.Inputs is not null ? "the new result does not hold"
                : now.Inputs is not null ? "the old result does not hold"
                : "neither result holds";
            return moved ? $"The inputs cannot be compared: {lacking} them." : null;
        }

        if (explained)
        {
            return null;
        }

        if (old.Fingerprint != now.Fingerprint)
        {
            return $"No listed input or setting differs, but the fingerprints do ({old.Fingerprint}, {now.Fingerprint}). "
                + "The same building may have been entered in other rows.";
        }

        return !moved ? null
            : sameBasis ? "The result moved, but no input, setting or product version differs. That is a fault: please report it, with both files."
            : "The result moved, but no input or setting differs. The product version or edition does.";
    }

    private static string? Range(SavedBuilding building) =>
        building.ScoreMedian is null ? null : $"{Score(building.ScoreLow)} to {Score(building.ScoreHigh)}, median {Score(building.ScoreMedian)}";

    private static string? Score(double? score) => score is { } value ? Scores.ToText(value) : null;

    private static string? Score(SavedBuilding building, string mode) =>
        building.Modes.FirstOrDefault(check => check.Mode == mode) is { } worst ? (worst.Reached ? "" : "≥ ") + Score(worst.Score) : null;
}

/// <summary>In the order that a comparison lists them.</summary>
internal enum ChangeKind
{
    Rating,
    Completeness,
    Status,
    Added,
    Removed,
    Score,
    Range,
    Other,
    None,
}
