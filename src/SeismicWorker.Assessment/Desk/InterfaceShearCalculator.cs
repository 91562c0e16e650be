using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Shear friction across one joint (C5.5.5.3).</summary>
internal static class InterfaceShearCalculator
{
    public static Calculation<InterfaceShearOutput> Calculate(InterfaceShearInput input)
    {
        var notes = new Notes();
        if (input.BarAreaMm2 >= input.AreaMm2 && input.AreaMm2 > 0)
        {
            notes.Error(null, "bar_area_mm2", "The bars have as much area as the joint.", "Check both areas, which are in mm².");
        }

        double barForce = input.BarAreaMm2 * input.FyProbableMpa;
        if (!notes.HasErrors && !(input.AxialN >= -barForce && input.AxialN < (input.FcProbableMpa * input.AreaMm2) + barForce))
        {
            notes.Error(null, "axial_kn", "The joint cannot carry this axial load.", "Check the load, which is in kN and positive in compression.");
        }

        return new(
            notes.HasErrors ? null : new()
            {
                ShearN = InterfaceShear.Capacity(input.Surface, barForce, input.AxialN, input.FcProbableMpa, input.AreaMm2),
                Friction = InterfaceShear.Friction(input.Surface),
            },
            notes.Problems);
    }
}

internal sealed record InterfaceShearInput
{
    public required InterfaceSurface Surface { get; init; }

    /// <summary>Of the concrete in contact.</summary>
    public required double AreaMm2 { get; init; }

    /// <summary>Of the developed bars that cross the joint at right angles.</summary>
    public required double BarAreaMm2 { get; init; }

    public required double FcProbableMpa { get; init; }

    public required double FyProbableMpa { get; init; }

    /// <summary>Across the joint, positive in compression.</summary>
    public double AxialN { get; init; }
}

internal sealed record InterfaceShearOutput
{
    /// <summary>With the factor of 0.85.</summary>
    public required double ShearN { get; init; }

    /// <summary>μ.</summary>
    public required double Friction { get; init; }
}
