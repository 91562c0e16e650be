using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>A list's word for a floor.</summary>
/// <param name="Type">Null where it does not say which kind of concrete floor.</param>
/// <param name="ReadAs">What was taken for granted, if anything.</param>
internal sealed record ListedFloor(FloorType? Type, string? ReadAs = null)
{
    /// <summary>"Flat slab" is the usual name of an in-situ slab on columns, and the guideline's name for precast planks.</summary>
    public bool HasTwoMeanings { get; init; }

    public bool IsAnyPrecast { get; init; }
}

internal static class FloorWords
{
    private static readonly ChoiceType<FloorType?> Names = Choice.Names<FloorType>();

    /// <summary>Whether a floor that can be read has two meanings. The column's own name for it has one.</summary>
    public static bool IsUnclear(string text) => Read(text).HasTwoMeanings && !Names.Choices.Contains(text);

    /// <exception cref="CellException">It names no floor, or more than one.</exception>
    public static ListedFloor Read(string text)
    {
        var words = ListWords.Split(text);
        string key = string.Concat(words);
        bool precast = Says("precast", "prestressed", "plank") || (Says("topping") && !Says("insituslab", "insituflat", "insitufloor"));
        bool inSitu = Says("insitu", "castinplace"), flatSlab = Says("flatslab");
        (bool Named, FloorType Type)[] kinds =
        [
            (Says("hollowcore", "dycore"), FloorType.HollowCore),
            (Says("doublet", "twint") || words.Exists(word => word is "tt" or "tee" or "tees"), FloorType.DoubleTee),
            (Says("interspan") || (words.Exists(word => word is "rib" or "ribs") && (precast || !inSitu)), FloorType.Rib),
            (Says("unispan") || (Says("plank") && !Says("hollowcore", "dycore", "doublet", "timber", "wood")) || (flatSlab && (precast || !inSitu)), FloorType.FlatSlab),
            (Says("flatplate") || (flatSlab && inSitu && !precast), FloorType.FlatPlate),
        ];
        return Array.FindAll(kinds, kind => kind.Named) switch
        {
            _ when words.Exists(word => word is "not" or "non" or "no") => throw Unreadable(text),
            [var (_, only)] => new(only) { HasTwoMeanings = only == FloorType.FlatSlab && !precast && !Says("unispan") },
            [] when Says("timber", "wood", "steel") => new(null, "the floors are not all concrete, but those of the samples are"),
            [] when precast => new(FloorType.HollowCore, "a precast floor of no stated kind is taken as hollow-core") { IsAnyPrecast = true },
            [] when inSitu => new(FloorType.InSitu),
            [] when Says("concrete") || key is "rc" or "slab" => new(null),
            _ => throw Unreadable(text),
        };

        bool Says(params string[] any) => Array.Exists(any, word => key.Contains(word, StringComparison.Ordinal));
    }

    private static CellException Unreadable(string text) =>
        new($"{Words.Quote(text)} is not one kind of floor.", $"{Words.Suggest(text, Names.Choices)}Use {Names.Description}, or leave it blank.");
}
