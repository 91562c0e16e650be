using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>A column that has come away from one or more floors (C5.5.3.2.1).</summary>
internal static class ColumnBucklingCalculator
{
    public static Calculation<ColumnBucklingOutput> Calculate(ColumnBucklingInput input)
    {
        var notes = new Notes();
        if (DeskSection.Resolve(input.Section, input.YearDesigned, notes) is not { } section
            || !DeskSection.CanCarry(section, input.AxialN, notes))
        {
            return new(null, notes.Problems);
        }

        if (input.LengthFactor < 1)
        {
            notes.Warn(null, "length_factor", "C5.5.3.2.1 allows k below 1 only where hinges cannot form in the unrestrained length.",
                "Leave it blank unless capacity design shows that.");
        }

        double length = (input.LengthFactor ?? 1) * input.UnrestrainedLengthMm;
        double stiffness = ColumnCapacity.Of(section, new(input.AxialN, input.AxialN, length / 2)).Stiffness(expectedToYield: false);
        return new(
            new()
            {
                StiffnessNmm2 = stiffness,
                BucklingLoadN = ColumnBuckling.EulerLoad(stiffness, length),
                Slenderness = ColumnBuckling.Slenderness(length, section),
                Buckles = ColumnBuckling.Buckles(input.AxialN, stiffness, length, section),
            },
            notes.Problems);
    }
}

internal sealed record ColumnBucklingInput
{
    /// <summary>With its depth in the direction of buckling, out of the frame's plane.</summary>
    public required Section Section { get; init; }

    /// <summary>The greatest compression.</summary>
    public required double AxialN { get; init; }

    /// <summary>Lu, clear between the floors that still hold it.</summary>
    public required double UnrestrainedLengthMm { get; init; }

    /// <summary>k; 1 by default.</summary>
    public double? LengthFactor { get; init; }

    /// <summary>Gives the materials of its era to a section that does not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record ColumnBucklingOutput
{
    /// <summary>Ec·Ie, as Mp/φy.</summary>
    public required double StiffnessNmm2 { get; init; }

    /// <summary>By Equation C5.22.</summary>
    public required double BucklingLoadN { get; init; }

    /// <summary>k·Lu/r.</summary>
    public required double Slenderness { get; init; }

    /// <summary>The load is above the buckling load, or the slenderness above 100.</summary>
    public required bool Buckles { get; init; }
}
