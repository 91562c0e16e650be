namespace SeismicWorker.Assessment.Floors;

/// <summary>The construction tolerance of one type of precast floor, and the clauses that assess it.</summary>
internal sealed record UnitRules(double ToleranceMm, string SupportClause, string BearingClause, string NegativeClause, string PositiveClause)
{
    public static UnitRules HollowCore { get; } = new(20, "C5E.5.2", "C5E.5.2.4", "C5E.5.3", "C5E.5.4");

    public static UnitRules DoubleTee { get; } = new(20, "C5E.6.2", "C5E.6.2.5", "C5E.6.1", "C5E.6.1");

    public static UnitRules Rib { get; } = new(15, "C5E.7.2", "C5E.7.2.5", "C5E.7.4", "C5E.7.3");

    public static UnitRules FlatSlab { get; } = new(15, "C5E.8.2", "C5E.8.2.5", "C5E.8.3", "C5E.8.4");
}
