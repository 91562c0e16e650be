namespace SeismicWorker.Web.Pages;

/// <summary>One page of a long table, with links to its neighbours.</summary>
/// <param name="Link">The address of the page that starts at an offset.</param>
internal sealed record Pager(string Subject, int Offset, int Total, Func<int, string> Link)
{
    public const int Size = 50;

    public string Span => Offset < Total ? $"{Offset + 1:N0} to {Math.Min(Offset + Size, Total):N0} of {Total:N0}" : "This is past the last page.";

    public string? Previous => Offset > 0 ? Link(Math.Max(Math.Min(Offset, Total) - Size, 0)) : null;

    public string? Next => Offset < Total - Size ? Link(Offset + Size) : null;
}
