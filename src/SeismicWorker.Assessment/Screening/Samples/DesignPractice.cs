using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>The materials and habits of a synthetic building's designer. Strengths are as specified.</summary>
internal sealed record DesignPractice
{
    public required double ConcreteMpa { get; init; }

    public required double SteelMpa { get; init; }

    public required BarType MainBars { get; init; }

    public required JointHooks Hooks { get; init; }

    /// <summary>Columns are stronger than beams, and frames are detailed for ductility.</summary>
    public required bool CapacityDesigned { get; init; }

    public required bool GravityColumnsConfined { get; init; }

    /// <summary>The most gravity load, as a share of f′c·Ag, as is the next.</summary>
    public required double FrameColumnStress { get; init; }

    public required double GravityColumnStress { get; init; }

    public required double ConfinedTieSpacingMm { get; init; }

    public required double UnconfinedTieSpacingMm { get; init; }

    /// <summary>The lap at the foot of a column. Null where laps lie away from the hinges.</summary>
    public double? LapDiameters { get; init; }
}
