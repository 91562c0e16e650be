using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Portfolios.Cells;

internal sealed class BarGroupsType : CellType<BarGroup[]?>
{
    private static readonly NumberType Diameter = new(6, 60, "mm");

    public override string Description => $"bars of {Diameter.Description}";

    public override BarGroup[] Parse(string text) => BarNotation.Groups(text);

    public override Complaint? OtherMeaning(string text, BarGroup[]? value) => BarNotation.OtherMeaningOfGroups(text);

    public override object Write(object value) => string.Join('+', (IEnumerable<BarGroup>)value);

    public override Complaint? Doubt(BarGroup[]? value) => value?.FirstOrDefault(group => Diameter.Doubt(group.DiameterMm) is not null) is { } odd
        ? new($"The diameter of {odd} is outside the plausible range of {Diameter.Description}.",
            "Check it. A size in inches ends in \", as in 4-R1\".")
        : null;
}

internal class SpacedBarsType : CellType<SpacedBars?>
{
    private static readonly NumberType Diameter = new(4, 32, "mm");
    private static readonly NumberType Spacing = new(25, 1200, "mm");

    public override string Description => $"bars of {Diameter.Description}, at {Spacing.Description}";

    public override SpacedBars? Parse(string text) => BarNotation.Spaced(text);

    public override Complaint? OtherMeaning(string text, SpacedBars? value) => BarNotation.OtherMeaningOfSpaced(text);

    public override Complaint? Doubt(SpacedBars? value) => (Diameter.Doubt(value?.DiameterMm) ?? Spacing.Doubt(value?.SpacingMm)) is null
        ? null
        : new($"{value} is outside the plausible range: {Description}.", "Check it. Sizes in inches end in \", as in R3/8\"@12\".");
}

/// <summary>Reads "none" as null.</summary>
internal sealed class SpacedBarsOrNoneType : SpacedBarsType
{
    public override string Description => $"none, or {base.Description}";

    public static bool IsNone(string text) => text.ToUpperInvariant() is "NONE" or "NIL";

    public override SpacedBars? Parse(string text) => IsNone(text) ? null : base.Parse(text);
}

/// <summary>Bars of one size. Reads "none" as null.</summary>
internal sealed class BarGroupType : CellType<BarGroup?>
{
    private static readonly BarGroupsType Groups = new();

    public override string Description => $"{Groups.Description}, all one size";

    public override BarGroup? Parse(string text) => Groups.Parse(text) switch
    {
        [] => null,
        [var only] => only,
        _ => throw new CellException($"{Words.Quote(text)} has more than one group of bars.", "Give one count and size, as in 2-D12."),
    };

    public override Complaint? Doubt(BarGroup? value) => value is { } bars ? Groups.Doubt([bars]) : null;

    public override Complaint? OtherMeaning(string text, BarGroup? value) => BarNotation.OtherMeaningOfGroups(text);
}
