using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Assessment.Screening.Samples;

namespace SeismicWorker.Benchmarks;

/// <summary>Synthetic buildings at the edges of what the engine meets. The example generator's own have setbacks already.</summary>
internal static class AwkwardBuildings
{
    /// <summary>Thirty storeys are slow to push, so they are few.</summary>
    public static (string Kind, Building Building) From(Building generated, int index) => (index % 200, index % 10) switch
    {
        (0, _) => ("thirty storeys", Sampled(generated, 30, index)),
        (_, 1 or 2 or 3) => ("one storey", Sampled(generated, 1, index)),
        (_, 4 or 5) => ("extreme twist", Twisted(generated)),
        (_, 6 or 7) => ("brittle everything", Brittle(generated)),
        _ => ("as generated", generated),
    };

    private static Building Sampled(Building generated, int storeys, int seed)
    {
        var random = new Random(seed);
        var key = new SampleKey(new(Era.Of(generated.YearDesigned), random.Next(Strata.Count)), storeys, (StructuralSystem)random.Next(3),
            generated.Floors[0].Type, LargePlan: random.Next(2) == 0, DesignStep: random.Next(-2, 2));
        return SampleBuilding.Of(key, generated.Site, []) with { Id = generated.Id };
    }

    /// <summary>Every floor's mass lies near one corner.</summary>
    private static Building Twisted(Building building)
    {
        return building with { Storeys = [.. building.Storeys.Select(storey => storey with { MassXMm = Near(Axis.Y), MassYMm = Near(Axis.X) })] };

        double Near(Axis along) => building.Lines.Where(line => line.Direction == along).Min(line => line.PositionMm) + 1000;
    }

    private static Building Brittle(Building building) => building with
    {
        Sections =
        [
            .. building.Sections.Select(section => section with
            {
                Ties = new(BarType.R, 6, 450),
                TieHookDegrees = 90,
                LapMm = 300,
                JointTies = null,
                JointTieLegs = null,
                JointHooks = JointHooks.BentAway,
                Detailing = Detailing.None,
                Wall = section.Wall is null ? null : section.Wall with { BoundaryTies = null },
            }),
        ],
    };
}
