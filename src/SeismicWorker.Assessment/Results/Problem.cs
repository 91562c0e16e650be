using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Results;

/// <summary>Something wrong or doubtful, where it is, and how to mend it. An error stops its building; a warning does not.</summary>
public sealed record Problem
{
    public required Severity Severity { get; init; }

    /// <summary>Null when it concerns the whole file.</summary>
    public string? BuildingId { get; init; }

    public string? Sheet { get; init; }

    public int? Row { get; init; }

    /// <summary>The column's name in the portfolio tables.</summary>
    public string? Column { get; init; }

    public required string Message { get; init; }

    public required string Mend { get; init; }

    /// <summary>For a warning: the file may have been misread, so that the result may be wrong. It is shown beside the result.</summary>
    public bool MayChangeResult { get; init; }

    public static Problem Error(SourceRow? source, string? column, string message, string mend) =>
        new() { Severity = Severity.Error, Sheet = source?.Sheet, Row = source?.Row, Column = column, Message = message, Mend = mend };

    public static Problem Warning(SourceRow? source, string? column, string message, string mend) =>
        Error(source, column, message, mend) with { Severity = Severity.Warning };

    /// <summary>A warning that <see cref="MayChangeResult"/>.</summary>
    public static Problem Doubt(SourceRow? source, string? column, string message, string mend) =>
        Warning(source, column, message, mend) with { MayChangeResult = true };
}

public enum Severity
{
    Warning,
    Error,
}
