using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>One storey's drift in one direction, as the earthquake is scaled.</summary>
/// <param name="Curve">Null where no strength is known, so that drift is in proportion to the earthquake.</param>
internal sealed record StoreyResponse(SuppliedDrift Row, StoreyDemand Demand, ReturnFactor? Curve)
{
    /// <summary>In the design earthquake. Infinite where P-delta takes all the strength.</summary>
    public double Drift => Demand.Drift ?? double.PositiveInfinity;

    /// <summary>With no strength the true ductility is unknown, so the drift modification factor is not eased.</summary>
    /// <param name="pDelta">For each unit of ductility.</param>
    public static StoreyResponse InProportion(StoreyActions storey, double pDelta, Term ductility, Term modification, Trail? trail)
    {
        var (row, added) = (storey.Row, pDelta * ductility.Value);
        double drift = modification.Value * (storey.InertialDrift + added);
        trail?.Add("Fenwick 4.4", "Storey drift in the design earthquake", "kdm,full (δi + μ0 δP)", Term.Percent("storey drift", drift), modification,
            Term.Percent("δi", storey.InertialDrift), ductility, Term.Percent("δP", pDelta));
        return new(row, new(row.Direction, row.Storey, row.Drift, storey.InertialDrift, added, null, modification.Value, drift), null);
    }

    public static StoreyResponse ByReturnFactor(StoreyActions storey, ReturnFactor curve, Term modification, Trail? trail)
    {
        var row = storey.Row;
        double ductility = curve.Ductility(1), pDelta = curve.PDeltaDriftMm / storey.Height;
        if (double.IsInfinity(ductility))
        {
            return new(row, new(row.Direction, row.Storey, row.Drift, storey.InertialDrift, null, null, modification.Value, null), curve);
        }

        double eased = ReturnFactor.EasedDriftModification(modification.Value, ductility), drift = curve.Drift(1);
        trail?.Add("Fenwick 3.3.3", "Drift modification factor", "1.1 + (kdm,full − 1.1) (μ − 1.25) / 1.75, kept from 1 to kdm,full",
            Term.Number("kdm", eased), modification, Term.Number("μ", ductility));
        trail?.Add("Fenwick 4.4", "Storey drift in the design earthquake", "kdm (δi + μ δP)", Term.Percent("storey drift", drift),
            Term.Number("kdm", eased), Term.Percent("δi", storey.InertialDrift), Term.Number("μ", ductility), Term.Percent("δP", pDelta));
        return new(row, new(row.Direction, row.Storey, row.Drift, storey.InertialDrift, pDelta * ductility, ductility, eased, drift), curve);
    }

    /// <summary>The share of the design earthquake that brings the storey to a drift, or makes it unstable if that comes first.</summary>
    public double ShareAt(double drift) => Curve is null ? drift / Drift : Math.Min(Curve.AtDrift(drift),
        Curve.AtDuctility(ReturnFactor.StableDuctility));

    /// <summary>Records %NBSa.</summary>
    public void ExplainShare(Term drift, double nbsA, Trail trail)
    {
        var result = new Term("%NBSa", nbsA, "%");
        if (Curve is null)
        {
            trail.Add("Fenwick 4.1", "%NBSa, with drift in proportion to the earthquake since no strength is known", "100 × δlimit / storey drift",
                result, drift, Term.Percent("storey drift", Drift));
            return;
        }

        double r = ShareAt(Units.FromPercent(drift.Value)), ductility = Curve.Ductility(r);
        trail.Add("Fenwick 4.4, Table 4-2", "%NBSa: the earthquake that brings the storey to the limit, or to a ductility of 10 if sooner",
            "100 R, where kdm(μR) R (δi + μR δP) = δlimit", result, drift, Term.Number("R", r).Derived("found by trial"),
            Term.Number("μR", ductility).Derived("R Ae / (An − R AP / t)"),
            Term.Number("kdm(μR)", ReturnFactor.EasedDriftModification(Curve.DriftModification, ductility)).Standard("Fenwick 3.3.3, at μR"),
            Term.Percent("δi", Demand.InertialDrift), Term.Percent("δP", Curve.PDeltaDriftMm / Curve.StoreyHeightMm));
    }
}
