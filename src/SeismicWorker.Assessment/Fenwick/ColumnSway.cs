using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>A storey whose beams gain strength from the floor as they hinge, until its columns hinge instead (section 6.3).</summary>
/// <param name="BeamSwayN">The storey shear with the beams at 1.1 times their nominal strength, reached at the yield drift.</param>
/// <param name="ColumnSwayN">With every column at its nominal strength at both ends.</param>
internal sealed record ColumnSway(double BeamSwayN, double YieldDrift, double OverstrengthSwayN, double OverstrengthDrift, double ColumnSwayN)
{
    public double DependableN => 0.9 * ColumnSwayN;

    /// <summary>
    /// Infinite if the columns outlast the beams. The report fixes only three of the cubic's four terms; of those that never steepen or overshoot,
    /// this one rises soonest.
    /// </summary>
    public double Drift(Trail? trail = null)
    {
        double drift = DependableN <= BeamSwayN ? YieldDrift * DependableN / BeamSwayN
            : DependableN > OverstrengthSwayN ? double.PositiveInfinity
            : OverstrengthDrift - ((OverstrengthDrift - YieldDrift) * Math.Cbrt((OverstrengthSwayN - DependableN) / (OverstrengthSwayN - BeamSwayN)));
        trail?.Add("Fenwick 6.3", "Drift at which the beam sway shear reaches the column sway shear",
            "V = 0.9 Vcol, with V = Va δ / δa up to δa, and then Vb − (Vb − Va) ((δb − δ) / (δb − δa))³", Term.Percent("δlim", drift),
            Term.Force("Vcol", ColumnSwayN), Term.Force("Va", BeamSwayN),
            Term.Percent("δa", YieldDrift).Derived("the mean yield drift of the adjoining beams"), Term.Force("Vb", OverstrengthSwayN),
            Term.Percent("δb", OverstrengthDrift).Derived("δa, and 1.5 times the beams' mean rotation capacity"));
        return drift;
    }
}
