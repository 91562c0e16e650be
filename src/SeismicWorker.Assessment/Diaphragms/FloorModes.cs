using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>The elastic accelerations of a building's floors along one axis, at their centres of mass, from all of its modes.</summary>
internal sealed class FloorModes
{
    /// <summary>
    /// In a first mode the floors move together, so |Σ m φ| is all of Σ m |φ|. In the second mode of a uniform cantilever it is half.
    /// A building that twists has more than one first mode.
    /// </summary>
    private const double Together = 0.8;

    /// <summary>Of its greatest movement. A stiff podium sways together too, but leaves the roof behind, and the tower's yielding does not cap it.</summary>
    private const double LeastAtRoof = 0.5;

    /// <summary>A mode with less of the mass than this moves at right angles to the earthquake.</summary>
    private const double LeastMassShare = 1e-9;

    private readonly int floorCount;
    private readonly Group first;
    private readonly Group higher;

    public FloorModes(IReadOnlyList<RigidFloor> floors, IReadOnlyList<VibrationMode> modes, Axis direction, SettingValues settings)
    {
        double[] weights = [.. floors.Select(floor => floor.Weight)];
        List<(double Period, double[] Shape)> firstModes = [], higherModes = [];
        foreach (var mode in modes)
        {
            double[] shape = [.. mode.Shape.Select(floor => direction == Axis.X ? floor.X : floor.Y)];
            double modalWeight = mode.Shape.Zip(weights, (at, weight) => weight * ((at.X * at.X) + (at.Y * at.Y) + (at.Twist * at.Twist))).Sum();
            double participation = ModalResponse.Participation(weights, shape, modalWeight), net = Kernels.Dot(weights, shape);
            if (participation * net > LeastMassShare * weights.Sum())
            {
                bool together = Math.Abs(net) >= Together * weights.Zip(shape, (weight, phi) => weight * Math.Abs(phi)).Sum()
                    && Math.Abs(shape[^1]) >= LeastAtRoof * shape.Max(Math.Abs);
                (together ? firstModes : higherModes).Add((mode.PeriodS, Array.ConvertAll(shape, phi => participation * phi)));
            }
        }

        (floorCount, first, higher) = (floors.Count, new(firstModes), new(higherModes));
        Share = Pesa.ModalShare(floors.Count, settings[DiaphragmSettings.ModalStoreys]);
        ShareOrigin = settings.Cite(DiaphragmSettings.ModalStoreys).And("rising in a straight line from nil at nine storeys");
    }

    /// <summary>How much of what the modes add to the pESA is counted.</summary>
    public double Share { get; }

    public Citation ShareOrigin { get; }

    /// <summary>In g, from the lowest floor up.</summary>
    public (double First, double Higher)[] Accelerations(Spectrum site) =>
        [.. Enumerable.Range(0, floorCount).Select(floor => (first.At(site, floor), higher.At(site, floor)))];

    /// <summary>For each soil class, far from any fault.</summary>
    public double[] HigherOverGround(int floor) =>
    [
        .. Enum.GetValues<SoilClass>().Select(soil => new Spectrum(0.1, soil, 2, null)).Select(site => higher.At(site, floor) / site.Coefficient(0)),
    ];

    /// <param name="modes">Each shape is Γ φ.</param>
    private sealed class Group(List<(double Period, double[] Shape)> modes)
    {
        private readonly Func<double[], double> combine = ModalResponse.Cqc(modes.ConvertAll(mode => mode.Period));

        public double At(Spectrum site, int floor) => combine([.. modes.Select(mode => mode.Shape[floor] * site.Coefficient(mode.Period))]);
    }
}
