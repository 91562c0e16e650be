namespace SeismicWorker.Assessment.Tracing;

/// <summary>Where an input of a trail step came from.</summary>
public enum TermOrigin
{
    /// <summary>A cell of the workbook, or a setting that the user gave.</summary>
    Typed,

    /// <summary>Left blank, and taken from the building's year.</summary>
    EraDefault,

    /// <summary>Left blank, and taken from some other default.</summary>
    OtherDefault,

    /// <summary>A setting left at a value that the published sources do not settle.</summary>
    Provisional,

    /// <summary>A constant of the guideline or standard.</summary>
    Standard,

    /// <summary>The result of an earlier step, or a plain sum of inputs.</summary>
    Calculated,

    /// <summary>Read from the pushover.</summary>
    Analysis,
}
