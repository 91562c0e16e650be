using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>%NBS for a drift limit from one elastic analysis (Fenwick, Bull and Gardiner 2010, section 4.4).</summary>
internal static class ReturnFactorCalculator
{
    public static Calculation<ReturnFactorOutput> Calculate(ReturnFactorInput input)
    {
        var notes = new Notes();
        Validate(input, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var storey = new ReturnFactor(input.ElasticShearN, input.PDeltaShearN, input.StrengthN, input.InertialDriftMm, input.PDeltaDriftMm,
            input.ReferenceDuctility, input.StoreyHeightMm, input.DriftModification);
        double r = storey.AtDrift(input.DriftLimit);
        WarnOfInstability(storey, r, notes);
        return new(new ReturnFactorOutput(Units.ToPercent(r), Units.ToPercent(input.DriftLimit / storey.Drift(1))), notes.Problems);
    }

    private static void Validate(ReturnFactorInput input, Notes notes)
    {
        if (!(double.IsFinite(input.DriftModification) && input.DriftModification >= 1))
        {
            notes.Error(null, "drift_modification", "The drift modification factor cannot be less than 1.", "Give 1.2 to 1.5, or 1 for none.");
        }
    }

    private static void WarnOfInstability(ReturnFactor storey, double r, Notes notes)
    {
        const string Mend = "Check the storey's strength and ductility as well as its drift.";
        if (double.IsInfinity(storey.Ductility(1)))
        {
            notes.Warn(null, "strength_kn", "P-delta takes all the strength in the design earthquake, so drift has no bound and nbs_b is 0.", Mend);
        }
        else if (storey.Ductility(1) >= ReturnFactor.StableDuctility)
        {
            notes.Warn(null, "strength_kn", "The design earthquake needs a ductility of 10 or more, so nbs_b rests on an unstable storey.", Mend);
        }

        if (storey.Ductility(r) >= ReturnFactor.StableDuctility)
        {
            notes.Warn(null, "strength_kn", "The ductility passes 10 before the drift limit, so the storey is unstable below nbs_a.", Mend);
        }
    }
}

/// <summary>One storey, from an analysis for the design earthquake at the reference ductility.</summary>
internal sealed record ReturnFactorInput
{
    public required double ElasticShearN { get; init; }

    public required double PDeltaShearN { get; init; }

    public required double StrengthN { get; init; }

    /// <summary>With the allowance for ductility, before the drift modification factor. So is <see cref="PDeltaDriftMm"/>.</summary>
    public required double InertialDriftMm { get; init; }

    public required double PDeltaDriftMm { get; init; }

    public required double ReferenceDuctility { get; init; }

    public required double StoreyHeightMm { get; init; }

    /// <summary>The full value, from NZS 1170.5 Table 7.1.</summary>
    public required double DriftModification { get; init; }

    public required double DriftLimit { get; init; }
}

/// <param name="NbsA">The share of the design earthquake, in percent, that just reaches the drift limit.</param>
/// <param name="NbsB">100 × the limit ÷ the drift in the design earthquake.</param>
internal sealed record ReturnFactorOutput(double NbsA, double NbsB);
