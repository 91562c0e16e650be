using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Etabs;

/// <summary>What to take from an export. A case is its name, or NAME#STEP for one of its steps.</summary>
public sealed record EtabsRequest(IReadOnlyList<string> CasesX, IReadOnlyList<string> CasesY)
{
    /// <summary>In <see cref="Storeys"/>, a storey of the building that the export leaves out.</summary>
    public const string MissingStorey = "-";

    /// <summary>The export's name for storey 1. Those below it are left out.</summary>
    public string? FirstStorey { get; init; }

    /// <summary>The export's names, from storey 1 up. Empty to order them by their levels.</summary>
    public IReadOnlyList<string> Storeys { get; init; } = [];

    /// <summary>Takes a mode shape as a drift, though its size has no meaning.</summary>
    public bool AllowModeShapes { get; init; }
}

/// <summary>A load case or combination, with its greatest drift ratio in each direction that it has rows for.</summary>
/// <param name="Kind">Blank where the export does not say.</param>
public sealed record EtabsCase(string Name, string Kind, int Steps, double? DriftX, double? DriftY);

/// <summary>One row for the drifts table.</summary>
/// <param name="Name">The storey's name in ETABS.</param>
/// <param name="Case">The case that gives the drift.</param>
public sealed record ImportedDrift(Axis Direction, int Storey, string Name, double? LevelM, double DriftPct, double? ShearKn, string Case);

public sealed record EtabsImport(IReadOnlyList<ImportedDrift> Rows, IReadOnlyList<Problem> Warnings);
