using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>One coupling beam, diagonally reinforced if its section has diagonal bars (C5.5.3.3.4).</summary>
internal static class CouplingBeamCalculator
{
    public static Calculation<CouplingBeamOutput> Calculate(CouplingBeamInput input)
    {
        var notes = new Notes();
        var section = DeskSection.ResolveBeam(input.Section, input.YearDesigned, notes);
        var beam = section is null ? null : CouplingBeam.Of(section, input.ClearSpanMm, input.YearDesigned ?? DeskSection.CautiousYear, notes);
        DeskSection.WarnOfDefaults(notes);
        return new(
            beam is null ? null : new()
            {
                ShearN = beam.Shear,
                EndMomentNmm = beam.EndMoment,
                YieldDrift = beam.YieldDrift,
                ThetaP = beam.Rotation,
                DriftCapacity = beam.YieldDrift + beam.Rotation,
                ControlledByShear = beam.ControlledByShear,
            },
            notes.Problems);
    }
}

internal sealed record CouplingBeamInput
{
    public required Section Section { get; init; }

    /// <summary>Between the faces of the walls.</summary>
    public required double ClearSpanMm { get; init; }

    /// <summary>Gives the materials and detailing of its era to a section that does not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record CouplingBeamOutput
{
    /// <summary>The shear that it carries at its strength.</summary>
    public required double ShearN { get; init; }

    public required double EndMomentNmm { get; init; }

    public required double YieldDrift { get; init; }

    public required double ThetaP { get; init; }

    /// <summary>Δcap/Lc, as a chord rotation.</summary>
    public required double DriftCapacity { get; init; }

    public required bool ControlledByShear { get; init; }
}
