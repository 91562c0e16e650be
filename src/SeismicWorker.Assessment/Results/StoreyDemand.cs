using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Results;

/// <summary>How one supplied drift became the demand of the design earthquake. Drifts are ratios.</summary>
/// <param name="InertialDrift">With ductility, and in today's terms.</param>
/// <param name="PDeltaDrift">Zero where it lies within the inertial drift. Null, as is the demand, where P-delta takes all the strength.</param>
/// <param name="Ductility">What the design earthquake asks. Null where no strength is known, or it has no bound.</param>
public sealed record StoreyDemand(
    Axis Direction, int Storey, double GivenDrift, double InertialDrift, double? PDeltaDrift, double? Ductility, double DriftModification,
    double? Drift);
