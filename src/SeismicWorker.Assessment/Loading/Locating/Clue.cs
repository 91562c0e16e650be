namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>What one cell, or one pair of coordinates, says of where a building is.</summary>
/// <param name="Found">Null when it says nothing that can be used, and then there is a <paramref name="Fault"/>.</param>
/// <param name="Fault">Why nothing was found, or why what was found may be wrong.</param>
internal sealed record Clue(string Column, Locality? Found, PlaceFault? Fault = null)
{
    public static Clue Unusable(string column, string message, string mend) => new(column, null, new(column, message, mend));
}

internal sealed record PlaceFault(string Column, string Message, string Mend);
