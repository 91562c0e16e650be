using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>One failure mode of one precast floor.</summary>
internal interface IFloorCheck
{
    string Mode { get; }

    FloorLimit Limit(UnitSituation situation, Trail? trail = null);
}

/// <param name="Drift">The drift capacity before the factor X. Null when the mode is exempt or does not occur, for the reason in the note.</param>
internal sealed record FloorLimit(string Mode, string Clause, double? Drift, string Note);
