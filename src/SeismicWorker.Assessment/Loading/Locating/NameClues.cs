namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>Settles which place the names in one cell mean.</summary>
internal static class NameClues
{
    /// <param name="elsewhere">What the rest of the row may mean, which settles a name that the cell itself leaves open.</param>
    public static Clue Read(string column, string typed, PlaceText text, IReadOnlyList<Locality[]> elsewhere)
    {
        if (text.Names.Count == 0)
        {
            return Clue.Unusable(column, $"{Quote(typed)} {(text.Words.Sum(part => part.Count) > 2 ? "names no" : "is not a")} known town, suburb or council.",
                $"{Suggestion(text)}Give the town or the council, coordinates, or z.");
        }

        var names = text.Names.Select(name => Narrowed(name, text, elsewhere)).ToList();

        // In "Temuka, Timaru" the second name only says whereabouts the first is.
        var inner = names.FindAll(name => !names.Exists(other => Holds(name, other) && !Holds(other, name)));
        var meanings = (inner.Count > 0 ? inner : names).ConvertAll(Distinct);
        var settled = meanings.Where(meaning => meaning.Length == 1).Select(meaning => meaning[0]).ToList();
        if (settled.Count == 0)
        {
            return Clue.Unusable(column, $"{Quote(typed)} could be {string.Join(" or ", meanings[0].Select(each => Quote(each.FullName)))}.",
                "Write one of those, or give its town or council in another column, or coordinates. A mapping can give a whole list one address, such as its city.");
        }

        var found = Highest(settled);
        if (found.Hazard is null)
        {
            return Clue.Unusable(column, $"{Quote(typed)} is in the Chatham Islands, where NZS 1170.5 Table 3.3 lists no place.", "Give z.");
        }

        // A suburb's name may be used again in a town where we do not know of it, so a town that is written after it is believed.
        if (settled[^1] is { Kind: not LocalityKind.Town, Hazard: not null } town && found.Kind == LocalityKind.Town && town.Closeness(found) == 0)
        {
            return new(column, town, town.Hazard.IsLike(found.Hazard) ? null : Apart(column, typed, found, town, town));
        }

        var rival = settled.Find(other => other.Kind != LocalityKind.Town && other.Closeness(found) == 0 && other.Hazard?.IsLike(found.Hazard) != true);
        return new(column, found, rival is null ? Unsure(column, typed, text, found) : Apart(column, typed, found, rival, found));
    }

    public static string Quote(string typed) => $"'{(typed.Length > 80 ? $"{typed[..80]}…" : typed)}'";

    /// <summary>A town before an area that it is in or beside.</summary>
    private static Locality Highest(List<Locality> settled) =>
        settled.Where(each => !each.IsArea || !settled.Exists(other => !other.IsArea && other.Closeness(each) > 0)).MaxBy(each => each.Z)!;

    private static bool Holds(Locality[] outer, Locality[] inner) => outer.Any(area => inner.Any(area.Holds));

    private static Locality[] Narrowed(Locality[] name, PlaceText text, IReadOnlyList<Locality[]> elsewhere)
    {
        var fitting = Best(name, meaning => Fit(meaning, text.Names.Where(other => other != name)));
        fitting = Best(fitting, meaning => meaning.IsInZone(text.PostalZones) ? 1 : 0);
        return Best(fitting, meaning => Fit(meaning, elsewhere));
    }

    private static int Fit(Locality meaning, IEnumerable<Locality[]> others) => others.Sum(other => other.Max(meaning.Closeness));

    private static Locality[] Best(Locality[] meanings, Func<Locality, int> score) =>
        meanings.Length == 1 ? meanings : [.. meanings.GroupBy(score).MaxBy(tied => tied.Key)!];

    /// <summary>A listed place wins, a town wins over the district that is called after it, and the choice is moot where the hazard is the same.</summary>
    private static Locality[] Distinct(Locality[] meanings)
    {
        if (Array.Find(meanings, meaning => meaning.Kind == LocalityKind.Listed) is { } listed)
        {
            return [listed];
        }

        var towns = Array.FindAll(meanings, meaning => !meaning.IsArea);
        var area = meanings.Where(meaning => meaning.IsArea && !towns.Any(meaning.Holds)).OrderByDescending(meaning => meaning.Z).Take(1);
        Locality[] left = [.. towns, .. area];
        return left.DistinctBy(meaning => (meaning.Z, meaning.Hazard?.FaultDistanceKm)).Count() == 1 ? [left[0]] : left;
    }

    private static PlaceFault Apart(string column, string typed, Locality one, Locality other, Locality used) => new(column,
        $"{Quote(typed)} names {one.FullName} and {other.FullName}, which are far apart and differ in hazard. It is read as {used.Name}.",
        "Keep the one that is meant.");

    private static PlaceFault? Unsure(string column, string typed, PlaceText text, Locality found)
    {
        string? reason = text.MayBeStreet ? "that may be the name of its street"
            : text.MayBeBuilding ? "that may be the name of the building"
            : text.UnknownEnding is { } ending ? $"{Quote(ending)} is not a known place"
            : !found.IsInZone(text.PostalZones) ? "its postcode or island is somewhere else"
            : null;
        return reason is null ? null : new(column, $"{Quote(typed)} is read as {found.FullName}, but {reason}.",
            "Check the town, and write it last, after a comma.");
    }

    private static string Suggestion(PlaceText text) => Misspellings.Of(text) is [_, ..] names ? $"Did you mean {string.Join(" or ", names)}? " : "";
}
