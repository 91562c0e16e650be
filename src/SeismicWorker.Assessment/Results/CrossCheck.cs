using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Results;

/// <summary>One direction by the two elastic methods of NZS 1170.5 and Fenwick's chapter 4, beside the pushover. It never sets the rating.</summary>
/// <param name="PushLoadCase">The push that the drift limits are read from: the one that governs this direction.</param>
/// <param name="PushoverDrifts">For each storey from the lowest, the greatest drift of any push under the design earthquake.</param>
public sealed record CrossCheck(
    Axis Direction, ElasticResult Static, ElasticResult Modal, string PushLoadCase, IReadOnlyList<double> PushoverDrifts,
    IReadOnlyList<DriftComparison> Limits)
{
    /// <summary>The elastic model is the one softened for bars that slip through joints (C5.5.1.7).</summary>
    public bool BarsSlip { get; init; }
}

/// <param name="PeriodS">Rayleigh's for the static method; for the modal, that of the mode with the most mass in the direction.</param>
/// <param name="Storeys">From the lowest.</param>
public sealed record ElasticResult(double PeriodS, IReadOnlyList<ElasticStorey> Storeys)
{
    public double BaseShearN => Storeys[0].ShearN;
}

/// <summary>A storey under the design earthquake. Drifts are ratios, at the worse edge of the floor.</summary>
/// <param name="ShearN">Elastic, with Sp = 1, as are <paramref name="PDeltaShearN"/> and <paramref name="ElasticDrift"/>.</param>
/// <param name="StrengthN">The storey's shear when the weakest mechanism of the hand check forms.</param>
/// <param name="Ductility">Null, as is <paramref name="Drift"/>, when P-delta takes all the strength.</param>
/// <param name="Drift">With Sp, P-delta and the drift modification factor.</param>
public sealed record ElasticStorey(double ShearN, double PDeltaShearN, double StrengthN, double ElasticDrift, double? Ductility, double? Drift);

/// <summary>One limit on the largest storey drift in the building, scored by each method.</summary>
/// <param name="Name">Where the limit comes from.</param>
/// <param name="PushReached">False when the push ends first, so that its %NBSa is that of its end.</param>
public sealed record DriftComparison(string Name, double Limit, DriftScores Static, DriftScores Modal, DriftScores Pushover, bool PushReached)
{
    /// <summary>Our choice. The drift modification factor alone, which the pushover does not take, can account for 1.5.</summary>
    public const double GrossRatio = 2;

    /// <summary>The modal %NBSa is under half the pushover's, or over twice that of a push that reaches the limit.</summary>
    public bool DiffersGrossly => GrossRatio * Modal.NbsA < Pushover.NbsA || (PushReached && Modal.NbsA > GrossRatio * Pushover.NbsA);
}

public sealed record DriftScores(double NbsA, double NbsB);
