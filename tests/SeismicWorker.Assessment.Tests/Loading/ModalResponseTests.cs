using SeismicWorker.Assessment.Loading;

namespace SeismicWorker.Assessment.Tests.Loading;

/// <summary>
/// The three-storey frame of Concrete NZ TR64. It takes its three-figure shapes as exactly mass-normalised, and we divide by Σmφ²,
/// so figures differ by up to 0.3%.
/// </summary>
public sealed class ModalResponseTests
{
    private static readonly double[] Masses = [339.8, 339.8, 339.8];
    private static readonly double[][] Shapes = [[0.0106, 0.0298, 0.0441], [-0.0322, -0.0322, 0.0295], [0.0423, -0.0319, 0.0114]];
    private static readonly double[] Coefficients = [0.486, 0.702, 0.581];
    private static readonly double[] Periods = [1.0, 0.285, 0.1515];

    [Fact]
    public void Participation_and_effective_mass_are_as_printed()
    {
        AssertClose([28.7122, -11.8586, 7.4074], Shapes.Select(shape => ModalResponse.Participation(Masses, shape)));
        AssertClose([824.39, 140.63, 54.87], Shapes.Select(shape => ModalResponse.Forces(Masses, shape, 1).Sum() / Units.GravityMmPerS2));
    }

    [Fact]
    public void Forces_and_shears_are_as_printed()
    {
        double[][] forces = [.. Shapes.Select((shape, mode) => ModalResponse.Forces(Masses, shape, Coefficients[mode]))];

        AssertClose([493, 1386, 2051], forces[0].Select(Units.ToKn));
        AssertClose([894, 894, -819], forces[1].Select(Units.ToKn));
        AssertClose([607, -458, 164], forces[2].Select(Units.ToKn));
        AssertClose([3930, 3437, 2051], ModalResponse.StoreyShears(forces[0]).Select(Units.ToKn));
    }

    // TR64 prints 19, 19 and −17 mm for mode 2: it multiplied by T in place of T². These are recomputed.
    [Fact]
    public void Displacements_are_as_recomputed()
    {
        AssertClose([36.756, 103.33, 152.92], Displacements(0));
        AssertClose([5.4105, 5.4105, -4.9569], Displacements(1));

        static IEnumerable<double> Displacements(int mode) =>
            Shapes[mode].Select(phi => phi * ModalResponse.Amplitude(Masses, Shapes[mode], Coefficients[mode], Periods[mode]));
    }

    [Fact]
    public void The_scale_of_a_shape_does_not_matter() =>
        AssertClose([493e3, 1386e3, 2051e3], ModalResponse.Forces(Masses, [.. Shapes[0].Select(phi => -40 * phi)], Coefficients[0]));

    private static void AssertClose(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 0.003 * Math.Abs(a));
}
