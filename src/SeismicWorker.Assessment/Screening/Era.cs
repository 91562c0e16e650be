namespace SeismicWorker.Assessment.Screening;

/// <summary>A run of years with one design practice, after Table C5A.1. Its samples are dated from the first year to the last.</summary>
internal sealed record Era(int First, int Last)
{
    public static IReadOnlyList<Era> All { get; } =
        [new(1920, 1934), new(1935, 1964), new(1965, 1975), new(1976, 1982), new(1983, 1994), new(1995, 2005), new(2006, 2020)];

    /// <summary>The first and last eras stand for all years beyond them.</summary>
    public string Name => Assumptions.YearsInWords(new(this == All[0] ? null : First, this == All[^1] ? null : Last));

    public static Era Of(int year) => All.FirstOrDefault(era => year <= era.Last) ?? All[^1];
}
