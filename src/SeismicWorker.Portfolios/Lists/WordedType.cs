using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>A cell of a list that is read in the list's own words, so that no label or unit is taken off it first.</summary>
internal interface IWorded
{
}

internal sealed class WordedType<T>(string description, Func<string, T> parse) : CellType<T>, IWorded
{
    public override string Description => description;

    public override T Parse(string text) => parse(text);
}
