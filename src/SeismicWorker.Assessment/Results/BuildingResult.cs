using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Results;

/// <summary>What became of one building. Without its <see cref="Detail"/> it is small enough to keep for a whole portfolio.</summary>
public sealed record BuildingResult
{
    public required string Id { get; init; }

    public string Name { get; init; } = "";

    public required BuildingStatus Status { get; init; }

    public Evidence Evidence { get; init; }

    /// <summary>Null when the building could not be read, as are the two that follow.</summary>
    public Site? Site { get; init; }

    public int? YearDesigned { get; init; }

    public int? Storeys { get; init; }

    /// <summary>Null when nothing says where the building is, and in a result that was stored by a release that did not keep it.</summary>
    public PlaceUsed? Place { get; init; }

    /// <summary>The building as it was given, so that two results can be compared. Null when it could not be read.</summary>
    public Building? Input { get; init; }

    /// <summary>A digest of the input: two results with the same one and the same product version have the same scores.</summary>
    public string? Fingerprint { get; init; }

    /// <summary>Present only when the building was assessed, and never when it was screened.</summary>
    public BuildingRating? Rating { get; init; }

    /// <summary>The row of a list that was screened, in place of <see cref="Input"/>.</summary>
    public ListedBuilding? Listed { get; init; }

    /// <summary>Present only when the building was screened.</summary>
    public ScreeningRange? Range { get; init; }

    /// <summary>What an invalid row is built of, such as "timber", when its only fault is that it is not a concrete building.</summary>
    public string? SetAside { get; init; }

    /// <summary>The cells of its row in columns of the user's own, which the reports carry through.</summary>
    public IReadOnlyList<ExtraCell> Extras { get; init; } = [];

    /// <summary>The worst check of each failure mode, lowest score first, with those not reached last.</summary>
    public IReadOnlyList<Check> Modes { get; init; } = [];

    /// <summary>The first elastic periods of a modelled building, longest first.</summary>
    public IReadOnlyList<double> PeriodsS { get; init; } = [];

    /// <summary>Of a modelled building, for each direction that was assessed.</summary>
    public IReadOnlyList<DirectionDemand> Demands { get; init; } = [];

    /// <summary>The engineer's own scores, each of which counts in the rating.</summary>
    public IReadOnlyList<EngineerScore> EngineerScores { get; init; } = [];

    /// <summary>What the rating says nothing about.</summary>
    public IReadOnlyList<string> NotAssessed { get; init; } = [];

    /// <summary>
    /// The part of <see cref="NotAssessed"/> that often governs a building of this kind. Unless it is empty, the rating is only an upper bound.
    /// Null when there is no rating, and in a result that was stored by a release that did not judge this.
    /// </summary>
    public IReadOnlyList<Omission>? Incomplete { get; init; }

    /// <summary>The inputs that were not given and may well change the grade, the weightiest first. It is an estimate, made with no rerun.</summary>
    public IReadOnlyList<AssumedInput> RestsOn { get; init; } = [];

    /// <summary>The columns of the other inputs that were not given and can move the score.</summary>
    public IReadOnlyList<string> AlsoAssumed { get; init; } = [];

    /// <summary>The settings that the result depends on.</summary>
    public IReadOnlyList<SettingUse> Settings { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>Present only after a full assessment.</summary>
    public AssessmentDetail? Detail { get; init; }

    /// <summary>A building whose input has errors.</summary>
    public static BuildingResult Invalid(string id, string name, IReadOnlyList<Problem> problems) =>
        new() { Id = id, Name = name, Status = BuildingStatus.Invalid, Problems = problems };

    /// <summary>A building whose input was accepted, but whose assessment did not finish.</summary>
    public static BuildingResult Failed(string id, string name, string reason) => new()
    {
        Id = id,
        Name = name,
        Status = BuildingStatus.Failed,
        Problems =
        [
            Problem.Error(null, null, reason, "Check the building's inputs. If they are right, report the fault with its rows.") with
            {
                BuildingId = id,
            },
        ],
    };
}

public enum BuildingStatus
{
    Assessed,
    Invalid,
    Failed,
}

/// <summary>What a result rests on.</summary>
public enum Evidence
{
    /// <summary>Our own pushover analysis of the building as described.</summary>
    Modelled,

    /// <summary>Drifts and shears from the user's own analysis, or from the original calculations.</summary>
    Supplied,

    /// <summary>Sampled buildings typical of one row of a list. It gives a range, never a rating.</summary>
    Screening,
}

/// <param name="Text">The quoted rating, such as "45%NBS (IL2)".</param>
/// <param name="Grade">A+ to E.</param>
/// <param name="Governing">The check with the lowest score, which is the building's raw score.</param>
public sealed record BuildingRating(string Text, string Grade, Check Governing);

/// <summary>A cell of the user's own, under its heading.</summary>
public sealed record ExtraCell(string Heading, string Text);

/// <param name="IsDefault">False when the user set it.</param>
public sealed record SettingUse(string Name, string Value, bool IsDefault);
