using System.Text.Json;

namespace SeismicWorker.Reports.Comparing;

/// <summary>A results.json, read back for a comparison.</summary>
public sealed class SavedResults
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private SavedResults(SavedFile file) => File = file;

    internal SavedFile File { get; }

    /// <exception cref="InvalidDataException">It is not a results.json that this release can read.</exception>
    public static SavedResults Read(Stream stream)
    {
        SavedFile? file;
        try
        {
            file = JsonSerializer.Deserialize<SavedFile>(stream, Options);
        }
        catch (JsonException fault)
        {
            throw new InvalidDataException($"It is not a whole results.json: see line {fault.LineNumber + 1}.", fault);
        }

        return file switch
        {
            { FormatVersion: not ResultsJson.FormatVersion } =>
                throw new InvalidDataException($"It has format version {file.FormatVersion}, and this release reads {ResultsJson.FormatVersion}."),
            not null when file.Buildings.All(building => building is { IsWhole: true }) => new(file),
            _ => throw new InvalidDataException("It is not a whole results.json."),
        };
    }
}

internal sealed record SavedFile(
    int FormatVersion, IReadOnlyList<SavedBuilding> Buildings, string? ProductVersion = null, string? Edition = null, string? Loading = null);

/// <param name="Inputs">Null in an older file, and when the building could not be read.</param>
internal sealed record SavedBuilding(
    string Id, string Status, string? Name = null, double? Score = null, string? Rating = null, string? Grade = null, SavedCheck? Governing = null,
    string? Fingerprint = null, IReadOnlyDictionary<string, JsonElement>? Inputs = null)
{
    public double? ScoreLow { get; set; }

    public double? ScoreMedian { get; set; }

    public double? ScoreHigh { get; set; }

    public IReadOnlyList<SavedCheck> Modes { get; set; } = [];

    public IReadOnlyList<string> NotAssessed { get; set; } = [];

    /// <summary>Null in an older file, which does not say whether a rating is complete.</summary>
    public IReadOnlyList<string>? Incomplete { get; set; }

    /// <summary>One for each of <see cref="Incomplete"/>.</summary>
    public IReadOnlyList<SavedMend> ToComplete { get; set; } = [];

    public bool IsIncomplete => Incomplete is { Count: > 0 };

    public IReadOnlyList<SavedProblem> Problems { get; set; } = [];

    /// <summary>An older file does not say, and is taken as not in doubt.</summary>
    public bool IsInDoubt => (Rating is not null || ScoreMedian is not null) && Problems.Any(problem => problem.MayChangeResult);

    public IReadOnlyList<SavedSetting> Settings { get; set; } = [];

    /// <summary>The serialiser does not check the items of a list.</summary>
    public bool IsWhole => Modes.Concat<object>(NotAssessed).Concat(Settings).Concat(Incomplete ?? []).Concat(ToComplete).Concat(Problems)
        .All(item => item is not null)
        && (Inputs?.Values.All(IsTable) ?? true);

    private static bool IsTable(JsonElement table) =>
        table.ValueKind == JsonValueKind.Array && table.EnumerateArray().All(row => row.ValueKind == JsonValueKind.Object);
}

internal sealed record SavedCheck(string Mode, string Element = "", double? Score = null, bool Reached = true);

internal sealed record SavedProblem(bool MayChangeResult = false);

internal sealed record SavedMend(string Mend);

internal sealed record SavedSetting(string Name, string Value, bool IsDefault);
