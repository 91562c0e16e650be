using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Floors;

/// <summary>The seating that a floor needs. Seating does not change how a building sways, so one set of demands serves for any length.</summary>
internal static class SeatingSearch
{
    private const int LongestSeating = 512;

    private static readonly double[] Targets = [34, 67, 100];

    /// <param name="units">Where each unit of the floor lies, and its drift in the design earthquake.</param>
    public static SeatingNeeded Needed(Floor floor, IReadOnlyList<(UnitSituation Situation, double Demand)> units, Func<Floor, PrecastFloor?> resolve)
    {
        return new(FloorNames.Subject(floor), floor.Units!.SeatingMm, [.. Targets.Select(score => new SeatingTarget(score, Least(score)))]);

        // In whole millimetres, by halving.
        double? Least(double score)
        {
            int enough = LongestSeating;
            for (int step = LongestSeating / 2; step >= 1; step /= 2)
            {
                enough -= Reaches(enough - step, score) ? step : 0;
            }

            return Reaches(enough, score) ? enough : null;
        }

        bool Reaches(int seating, double score) => resolve(floor with { Units = floor.Units! with { SeatingMm = seating } }) is { } trial
            && units.All(unit => !(100 * trial.Limit(FailureModes.LossOfSupport, unit.Situation).Drift / trial.ReliabilityFactor < score * unit.Demand));
    }
}
