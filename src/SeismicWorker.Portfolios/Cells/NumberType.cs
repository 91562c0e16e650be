using System.Globalization;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>A finite number with a plausible range. A value of a sign that the range excludes is impossible, not merely unusual.</summary>
internal sealed partial class NumberType(double least, double greatest, string unit = "") : CellType<double?>
{
    /// <summary>A range that starts no higher than this holds some values that were meant as inches or ratios.</summary>
    private const double NearZero = 25;

    private static readonly (string Unit, string Mistaken, double Factor)[] UnitSlips =
    [
        ("m", "millimetres", 1e-3),
        ("m", "feet", 0.3048),
        ("mm", "metres", 1e3),
        ("mm", "inches", Inches.Mm),
        ("m²", "square millimetres", 1e-6),
        ("km", "metres", 1e-3),
        ("kN", "newtons", 1e-3),
        ("kPa", "pascals", 1e-3),
        ("MPa", "psi", 0.00689476),
        ("%", "a ratio", 100),
    ];

    /// <summary>An ordinary value, by which one in another unit is noticed. Zero where very small values are ordinary too.</summary>
    public double Typical { get; init; }

    public override string Description => $"{Words.Number(least)} to {WithUnit(greatest)}";

    public override bool IsNumeric => true;

    public override string Unit => unit;

    /// <summary>Whether anything follows the digits.</summary>
    public static bool HasUnit(string text) => text.Length > 0 && (!char.IsAsciiDigit(text[^1]) || text is [.., 'm' or 'n' or 't' or '^', '2']);

    public static bool TryRead(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    public override double? Parse(string text)
    {
        double value = TryRead(text, out double plain) ? plain : FeetAndInches(text) ?? Dressed(text);
        return (least > 0 && value <= 0) || (least == 0 && value < 0)
            ? throw new CellException($"{WithUnit(value)} is not possible.", $"Give a number from {Description}.")
            : value;
    }

    // Converting a unit there and back can leave noise in the last digit.
    public override object Write(object value) => value is not double number ? value : unit switch
    {
        "m" => Math.Round(Units.ToMetres(number), 9),
        "m²" => Math.Round(Units.ToSquareMetres(number), 9),
        "kN" => Math.Round(Units.ToKn(number), 9),
        "kNm" => Math.Round(Units.ToKnm(number), 9),
        "kPa" => Math.Round(Units.ToKpa(number), 9),
        "%" => Math.Round(Units.ToPercent(number), 9),
        _ => number,
    };

    public override Complaint? Doubt(double? value) => value switch
    {
        { } number when !IsPlausible(number) =>
            new($"{WithUnit(number)} is outside the plausible range of {Description}.", Conversions(number) ?? "Check the value and its unit."),
        { } number when unit == "mm" && IsSmall(number, 100) && IsPlausible(number * 1e3) =>
            new($"{WithUnit(number)} is too small to be meant, where {WithUnit(Typical)} is usual.", Conversions(number) ?? "Check the value and its unit."),
        _ => null,
    };

    /// <summary>A range that starts near zero lets a value in a larger unit through, so a bare number is weighed against the typical one.</summary>
    public override Complaint? OtherMeaning(string text, double? value)
    {
        // At a fifth of the typical size a number is as near to it in inches as in millimetres. For a ratio that is at a tenth.
        if (value is not { } number || !(unit == "mm" ? IsSmall(number, 5) : unit == "%" && number < 2 && IsSmall(number, 10))
            || !TryRead(text.Replace(',', '.'), out double typed) || typed != number || Conversions(number) is not { } conversions)
        {
            return null;
        }

        return new($"{WithUnit(number)} is used as given, but is far below the usual {WithUnit(Typical)}.",
            $"{conversions} If it is right, type it with its unit: {WithUnit(number)}.");
    }

    public bool IsPlausible(double value) => value >= least && value <= greatest;

    [GeneratedRegex(@"^(?<digits>[-+]?(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]{0,2}(?:\s[0-9]{3})+|[0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)"
        + @"\s*(?<unit>[^0-9\s.,].*)?$")]
    private static partial Regex Quantity();

    private double? FeetAndInches(string text) =>
        Inches.ToMm(text, needsMark: true) * TypedUnits.Factor("mm", unit) is { } length ? Math.Round(length, 9) : null;

    /// <summary>A number with thousands marks or a unit.</summary>
    private double Dressed(string text)
    {
        var match = Quantity().Match(text.Replace('−', '-'));
        var (digits, typed) = (match.Groups["digits"].Value, match.Groups["unit"].Value);
        if (!TryRead(string.Concat(digits.Where(letter => letter != ',' && !char.IsWhiteSpace(letter))), out double value)
            || (typed.Length > 0 && !TypedUnits.IsUnit(typed)))
        {
            throw new CellException($"{Words.Quote(text)} is not a number{(unit == "" ? "" : $" in {unit}")}.", text.Contains(',')
                ? "Use a point for decimals. Decimal commas are read only in a table that has no decimal points."
                : $"Give one number, {Description}. Leave the cell blank if there is none.");
        }

        double factor = typed.Length == 0 ? 1 : TypedUnits.Factor(typed, unit) ?? throw new CellException(
            $"{Words.Quote(text)} is in {typed}, and the column {(unit == "" ? "has no unit" : $"is in {unit}")}.",
            $"Give a number from {Description}.");

        // Rounding keeps 4200 mm at exactly 4.2 m.
        value = factor == 1 ? value : double.Parse((value * factor).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        // 1,250 is 1.25 in much of the world, so it is read as thousands only where that would be absurd.
        if (digits.AsSpan().Count(',') == 1 && !digits.Contains('.') && IsPlausible(value / 1000))
        {
            throw new CellException($"The comma in {Words.Quote(text)} could mark decimals or thousands.",
                "Use a point for decimals, and no commas.");
        }

        return double.IsFinite(value) ? value : throw new CellException($"{Words.Quote(text)} is too large.", $"Give a number from {Description}.");
    }

    private bool IsSmall(double value, double times) => least <= NearZero && value != 0 && Math.Abs(value) * times < Typical;

    /// <summary>What to write for each other unit in which the number would be plausible; null if there is none.</summary>
    private string? Conversions(double number) => string.Join(' ', UnitSlips
        .Where(slip => slip.Unit == unit && IsPlausible(number * slip.Factor) && !IsSmall(number * slip.Factor, 5))
        .Select(slip => $"If it is {(unit == "%" ? "" : "in ")}{slip.Mistaken}, write {Words.Number(Math.Round(number * slip.Factor, 3))}."))
        is { Length: > 0 } conversions ? conversions : null;

    private string WithUnit(double value) => Words.Number(value) + (unit is "" or "%" ? unit : " " + unit);
}
