namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>A portfolio's buildings, shared out among the sheets that list them. Each is in exactly one.</summary>
internal sealed class BuildingLists(PortfolioReport report)
{
    /// <summary>Those with a rating, worst first, and then those that are invalid or failed.</summary>
    public IReadOnlyList<RankedBuilding> Ranked { get; } = Ranking.Rows(report.Buildings);

    public IReadOnlyList<RankedBuilding> Screened { get; } =
        [.. Ranking.ByPriority(report.Buildings).Select((building, index) => new RankedBuilding(index + 1, building))];

    public IReadOnlyList<RankedBuilding> SetAside { get; } =
    [
        .. report.Buildings.Where(building => building is { SetAside: not null, Governing: null, Screened: null })
            .Select(building => new RankedBuilding(null, building)),
    ];

    /// <summary>The portfolio is a list, with nothing to rate.</summary>
    public bool IsOnlyAList => Screened.Count + SetAside.Count > 0 && Ranked.All(row => row.Rank is null);
}
