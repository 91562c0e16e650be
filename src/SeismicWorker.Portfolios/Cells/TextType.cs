namespace SeismicWorker.Portfolios.Cells;

/// <param name="offered">For a drop-down list. Other text is read too.</param>
internal sealed class TextType(params IReadOnlyList<string> offered) : CellType<string?>
{
    public static TextType Any { get; } = new();

    public override string Description => "text";

    public override IReadOnlyList<string> Choices => offered;

    public override string Parse(string text) => text;
}
