namespace SeismicWorker.Portfolios.Cells;

internal sealed class WholeType(int least, int greatest) : CellType<int?>
{
    private const int LongestDropDown = 5;

    public override string Description => $"whole number, {least} to {greatest}";

    public override IReadOnlyList<string> Choices =>
        greatest - least < LongestDropDown ? [.. Enumerable.Range(least, greatest - least + 1).Select(number => Words.Number(number))] : [];

    public override bool IsNumeric => true;

    public override int? Parse(string text) =>
        NumberType.TryRead(text, out double value) && double.IsInteger(value) && value >= least && value <= greatest
            ? (int)value
            : throw new CellException($"{Words.Quote(text)} is not a whole number from {least} to {greatest}.", "Give one in that range, in digits.");
}
