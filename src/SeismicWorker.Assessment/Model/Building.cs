namespace SeismicWorker.Assessment.Model;

/// <summary>
/// A building as its user described it. A null input was not given: the assessment applies the default and reports that it did.
/// Storeys count from 1 at the ground, and floor n is the floor on top of storey n.
/// </summary>
public sealed record Building
{
    public required string Id { get; init; }

    public string Name { get; init; } = "";

    public required Site Site { get; init; }

    public required int YearDesigned { get; init; }

    /// <summary>From the ground up, one for each storey.</summary>
    public required IReadOnlyList<Storey> Storeys { get; init; }

    public required IReadOnlyList<Line> Lines { get; init; }

    /// <summary>The sections that this building's members name.</summary>
    public required IReadOnlyList<Section> Sections { get; init; }

    public IReadOnlyList<Floor> Floors { get; init; } = [];

    public IReadOnlyList<Diaphragm> Diaphragms { get; init; } = [];

    public IReadOnlyList<Stair> Stairs { get; init; } = [];

    /// <summary>
    /// Null unless the demands come from the user's own analysis. The building then has no lines, and its storeys may have no weights.
    /// </summary>
    public SuppliedEvidence? Supplied { get; init; }

    public IReadOnlyList<EngineerScore> EngineerScores { get; init; } = [];

    /// <summary>At most one of each name.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    public SourceRow? Source { get; init; }
}

/// <summary>Where a record was typed, so that a problem found later can name the place.</summary>
/// <param name="Sheet">The sheet or file as the user knows it.</param>
/// <param name="Row">From 1, as a spreadsheet numbers it.</param>
public sealed record SourceRow(string Sheet, int Row);

/// <summary>A provisional value or method choice, by its name in <see cref="Options.SettingCatalogue"/>.</summary>
public sealed record Setting(string Name, string Value, SourceRow? Source = null);

/// <summary>A direction in plan.</summary>
public enum Axis
{
    X,
    Y,
}
