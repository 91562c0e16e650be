using MathNet.Numerics.LinearAlgebra;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Analysis;

/// <summary>Elastic periods and mode shapes, without P-delta.</summary>
internal static class Vibration
{
    /// <summary>Longest period first.</summary>
    public static IReadOnlyList<VibrationMode> Modes(SwayModel model)
    {
        // Row 3f + d turns storey freedoms into motion d of floor f, times the root of its mass. That makes the eigenproblem a plain symmetric one.
        int n = model.Freedoms;
        double[] rootMass = [.. model.Floors.Select(floor => Math.Sqrt(floor.Weight / Units.GravityMmPerS2))];
        var motions = Matrix<double>.Build.Dense(n, n);
        for (int row = 0; row < n; row++)
        {
            double[] weights = new double[n];
            for (int storey = 0; storey <= row / 3; storey++)
            {
                model.MassLines(model.Floors[row / 3])[row % 3].AddShear(weights, storey, rootMass[row / 3]);
            }

            motions.SetRow(row, weights);
        }

        var flexibility = motions * model.ElasticSolver.Solve(motions.Transpose());
        var eigen = ((flexibility + flexibility.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        double totalMass = rootMass.Sum(root => root * root);
        return [.. Enumerable.Range(0, n).Select(Mode).OrderByDescending(mode => mode.PeriodS)];

        VibrationMode Mode(int index)
        {
            var vector = eigen.EigenVectors.Column(index);
            double[] shape = [.. vector.Select((value, row) => value / rootMass[row / 3])];
            double largest = shape.MaxBy(Math.Abs);
            return new(
                2 * Math.PI * Math.Sqrt(Math.Max(eigen.EigenValues[index].Real, 0)), MassShare(0), MassShare(1), MassShare(2),
                [.. shape.Chunk(3).Select(floor => new FloorMotion(floor[0] / largest, floor[1] / largest, floor[2] / largest))]);

            double MassShare(int motion) => Math.Pow(rootMass.Select((root, floor) => root * vector[(3 * floor) + motion]).Sum(), 2) / totalMass;
        }
    }
}
