using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>One storey under the design earthquake, before the drift modification factor. Drifts are ratios, and allow for ductility.</summary>
/// <param name="ElasticShear">The shear that a ductility of 1 would need. Null where no shear was given.</param>
/// <param name="PDeltaDrift">For each unit of ductility. Null until it is known, as is the shear.</param>
/// <param name="Strength">In shear. Null where none is known.</param>
internal sealed record StoreyActions(
    SuppliedDrift Row, double Height, double InertialDrift, double? ElasticShear, double? PDeltaDrift, double? PDeltaShear, double? Strength)
{
    /// <summary>The same storey under forces this many times as great.</summary>
    public StoreyActions Times(double factor) => this with
    {
        InertialDrift = factor * InertialDrift,
        ElasticShear = factor * ElasticShear,
        PDeltaDrift = factor * PDeltaDrift,
        PDeltaShear = factor * PDeltaShear,
    };

    /// <summary>The same storey, this many times as flexible. P-delta then has both more drift to act on and less stiffness against it.</summary>
    public StoreyActions Softened(double factor) => this with
    {
        InertialDrift = factor * InertialDrift,
        PDeltaDrift = factor * factor * PDeltaDrift,
        PDeltaShear = factor * PDeltaShear,
    };
}
