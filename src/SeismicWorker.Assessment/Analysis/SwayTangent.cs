using MathNet.Numerics.LinearAlgebra;

namespace SeismicWorker.Assessment.Analysis;

/// <summary>
/// The tangent equations of the whole building, bordered by the load pattern f: K·x − f·λ = actions, and fᵀx = the control displacement.
/// The border keeps them solvable through mechanisms and falling branches. The inverse follows each hinge by a rank-one change.
/// </summary>
internal sealed class SwayTangent
{
    /// <summary>The inverse is made afresh once rounding has cost it this much.</summary>
    private const double Staleness = 1e-6;

    private readonly SwayModel model;
    private readonly int size;
    private readonly int stride;
    private readonly double[] matrix;
    private readonly double[] side;
    private readonly double[] solved;
    private readonly double[] residual;

    // Brings the border to the size of the stiffness terms.
    private readonly double borderScale;
    private double[] inverse;

    public SwayTangent(SwayModel model)
    {
        this.model = model;
        size = model.Freedoms + 1;
        stride = Kernels.Padded(size);
        (matrix, inverse) = (new double[size * stride], new double[size * stride]);
        (side, solved, residual) = (new double[stride], new double[stride], new double[stride]);
        borderScale = model.Elastic[0, 0];
    }

    /// <summary>The number of ways in which the building would run away with its control displacement held.</summary>
    public int UnstableModes { get; private set; }

    public void Reset(ReadOnlySpan<double> pattern)
    {
        int border = size - 1;
        for (int i = 0; i < border; i++)
        {
            for (int j = 0; j < border; j++)
            {
                matrix[(i * stride) + j] = model.Tangent.At(i, j);
            }

            matrix[(i * stride) + border] = matrix[(border * stride) + i] = -borderScale * pattern[i];
        }

        // With b the border and g = K⁻¹·b, the inverse is K⁻¹ − v·vᵀ / bᵀg, where v is g followed by −1.
        UnstableModes = 0;
        Array.Clear(inverse);
        model.TangentFlexibility.CopyTo(inverse, 0);
        var edge = matrix.AsSpan(border * stride, border);
        Multiply(inverse, edge, solved);
        solved[border] = -1;
        Kernels.AddOuter(inverse, stride, solved.AsSpan(0, size), -1 / Kernels.Dot(edge, solved), solved);
    }

    /// <summary>The storey stiffness of the frame on <paramref name="line"/> changes by factor × r·rᵀ.</summary>
    public void Change(PlanLine line, ReadOnlySpan<double> r, double factor)
    {
        Array.Clear(side);
        for (int storey = 0; storey < r.Length; storey++)
        {
            line.AddShear(side, storey, r[storey]);
        }

        var spread = side.AsSpan(0, size);
        Multiply(inverse, spread, solved);
        Kernels.AddOuter(matrix, stride, spread, factor, side);

        // This is the ratio of the new determinant to the old, so a negative value means that one mode has changed its sign.
        double ratio = 1 + (factor * Kernels.Dot(spread, solved));
        UnstableModes -= ratio < 0 ? Math.Sign(factor) : 0;
        Kernels.AddOuter(inverse, stride, solved.AsSpan(0, size), -factor / ratio, solved);
    }

    /// <summary>Solves for the storey freedoms, and returns the change in base shear.</summary>
    public double Solve(ReadOnlySpan<double> actions, double control, Span<double> freedoms)
    {
        Array.Clear(side);
        actions.CopyTo(side);
        side[size - 1] = -borderScale * control;
        if (!TrySolve())
        {
            Invert();
            TrySolve();
        }

        solved.AsSpan(0, size - 1).CopyTo(freedoms);
        return borderScale * solved[size - 1];
    }

    /// <summary>Solves with one round of refinement, and says whether the inverse was still good.</summary>
    private bool TrySolve()
    {
        Multiply(inverse, side.AsSpan(0, size), solved);
        Multiply(matrix, solved.AsSpan(0, size), residual);
        double error = 0, scale = 0;
        for (int i = 0; i < size; i++)
        {
            residual[i] = side[i] - residual[i];
            error += Math.Abs(residual[i]);
            scale += Math.Abs(side[i]);
        }

        Kernels.AddRows(solved, inverse, stride, residual.AsSpan(0, size));
        return error <= Staleness * scale;
    }

    private void Multiply(double[] symmetric, ReadOnlySpan<double> vector, double[] product) => Kernels.CombineRows(product, symmetric, stride, vector);

    private void Invert() =>
        inverse = Kernels.SymmetricRows(Matrix<double>.Build.Dense(size, size, (i, j) => matrix[(i * stride) + j]).Inverse(), stride);
}
