namespace SeismicWorker.Portfolios.Cells;

internal sealed class TextType : CellType<string?>
{
    public static TextType Any { get; } = new();

    public override string Description => "text";

    public override string Parse(string text) => text;
}
