using System.Globalization;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>A finite number with a plausible range. A value of a sign that the range excludes is impossible, not merely unusual.</summary>
internal sealed class NumberType(double least, double greatest, string unit = "") : CellType<double?>
{
    private static readonly (string Unit, string Mistaken, double Factor)[] UnitSlips =
    [
        ("m", "millimetres", 1e-3),
        ("mm", "metres", 1e3),
        ("m²", "square millimetres", 1e-6),
        ("km", "metres", 1e-3),
        ("kN", "newtons", 1e-3),
        ("kPa", "pascals", 1e-3),
        ("MPa", "psi", 0.00689476),
        ("%", "a ratio", 100),
    ];

    public override string Description => $"{Words.Number(least)} to {WithUnit(greatest)}";

    public override bool IsNumeric => true;

    public static bool TryRead(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    public override double? Parse(string text)
    {
        if (!TryRead(unit == "%" ? text.TrimEnd('%') : text, out double value))
        {
            throw new CellException($"{Words.Quote(text)} is not a number.", text.Contains(',')
                ? "Use a point for decimals, and no commas."
                : $"Give a plain number, {Description}{(unit == "" ? "" : ", without its unit")}.");
        }

        return (least > 0 && value <= 0) || (least == 0 && value < 0)
            ? throw new CellException($"{WithUnit(value)} is not possible.", $"Give a number from {Description}.")
            : value;
    }

    public override Complaint? Doubt(double? value)
    {
        if (value is not { } number || IsPlausible(number))
        {
            return null;
        }

        var slip = Array.Find(UnitSlips, slip => slip.Unit == unit && IsPlausible(number * slip.Factor));
        return new($"{WithUnit(number)} is outside the plausible range of {Description}.", slip.Unit is null
            ? "Check the value and its unit."
            : $"If it is {(unit == "%" ? "" : "in ")}{slip.Mistaken}, write {Words.Number(Math.Round(number * slip.Factor, 3))}.");
    }

    private bool IsPlausible(double value) => value >= least && value <= greatest;

    private string WithUnit(double value) => Words.Number(value) + (unit is "" or "%" ? unit : " " + unit);
}
