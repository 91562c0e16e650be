using System.Globalization;
using ClosedXML.Excel;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>A value and how it looks. Text and numbers get in only by these conversions, which make them safe to store.</summary>
internal readonly record struct Cell
{
    private Cell(XLCellValue value, string format = "")
    {
        Value = value;
        Format = format;
    }

    public XLCellValue Value { get; }

    public string? Format { get; }

    public Tone Tone { get; init; }

    public static implicit operator Cell(string? text) => string.IsNullOrEmpty(text) ? default : new Cell(CellText.Safe(text));

    public static implicit operator Cell(double? number) => number is { } value ? Number(value, "") : default;

    public static implicit operator Cell(int? number) => number is { } value ? Number(value, "0") : default;

    public static implicit operator Cell(bool? flag) => flag is { } value ? (Cell)(value ? "yes" : "no") : default;

    public static Cell Number(double value, string format) => double.IsFinite(value) ? new Cell(value, format) : Text("no value", Tone.Muted);

    /// <summary>Shown to four significant figures, for a column whose rows differ in unit.</summary>
    public static Cell Significant(double value) => Number(value, Figures.Format(value));

    /// <summary>For a value that a result holds as text. Never for an id, which may only look like a number.</summary>
    public static Cell NumberOrText(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? (Cell)number : text;

    public static Cell Text(string? text, Tone tone) => ((Cell)text) with { Tone = tone };

    /// <summary>A percentage of the new building standard. A lower bound is still a number, shown after "≥".</summary>
    public static Cell Nbs(double value, bool isLowerBound = false) => Nbs(value, isLowerBound ? "≥" : null);

    /// <summary>A score of the whole building. That of an incomplete rating is still a number, shown after "≤".</summary>
    public static Cell Overall(double score, bool incomplete) => Nbs(score, incomplete ? "≤" : null);

    /// <summary>A rated building's own score. An incomplete one never has the plain look of a score over 67.</summary>
    public static Cell Overall(BuildingResult building) => building.IsIncomplete
        ? Overall(building.Governing!.Score, incomplete: true) with
        {
            Tone = Score(building.Governing!).Tone is (Tone.Alarm or Tone.Caution) and var low ? low : Tone.Incomplete,
        }
        : Score(building.Governing!);

    /// <summary>A rating or grade.</summary>
    public static Cell Rated(string text, bool incomplete, Tone usual = Tone.Strong) =>
        Text(RatingWords.Qualified(text, incomplete), incomplete ? Tone.Incomplete : usual);

    /// <summary>A rated building's own rating.</summary>
    public static Cell Rated(BuildingResult building) =>
        Rated(Doubts.Marked(building.Rating!.Text, building), building.IsIncomplete, building.IsInDoubt ? Tone.Caution : Tone.Strong);

    public static Cell NbsA(Check check) => check.IsEngineers ? default : Nbs(check.NbsA, !check.Reached);

    public static Cell NbsB(Check check) => check.IsEngineers ? default : Nbs(check.NbsB);

    /// <summary>A check's score, tinted below 34 and 67.</summary>
    public static Cell Score(Check check) => Nbs(check.Score, !check.Reached) with
    {
        Tone = check switch
        {
            { Reached: false } => Tone.Muted,
            { Score: < 34 } => Tone.Alarm,
            { Score: < 67 } => Tone.Caution,
            _ => Tone.Plain,
        },
    };

    private static Cell Nbs(double value, string? sign) =>
        Number(Scores.Stored(value), (sign is null ? "0." : $"\"{sign} \"0.") + new string('0', Scores.Decimals(value)));
}

/// <summary>A tone only repeats what the cell's own words or number say.</summary>
internal enum Tone
{
    Plain,
    Strong,
    Muted,
    Caution,
    Alarm,
    Incomplete,
    Header,
}
