using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Floors;

public sealed class SeatingTests
{
    [Fact]
    public void The_limit_is_the_first_drift_with_no_seating_and_shorter_seating_never_raises_it()
    {
        var random = new Random(2);
        for (int i = 0; i < 2000; i++)
        {
            var movement = new SupportMovement(random.Next(5000, 16_000), random.Next(250, 500), random.Next(0, 500), 30, random.Next(2) == 0);
            var seating = new Seating(random.Next(41, 160), 20, new Spalling(15, 35, random.Next(10, 21) / 1000.0), 5, movement);
            var hinges = Enumerable.Range(0, random.Next(5)).Select(_ => RandomHinge(random)).ToArray();
            var situation = new UnitSituation(random.Next(4) > 0, hinges, random.Next(300, 1200), 0.007, UnitPosition.Other);

            double limit = seating.DriftAtLoss(situation);

            Assert.Equal(0, seating.Left(limit, situation), 1e-6);
            Assert.True(Enumerable.Range(0, 200).All(step => seating.Left(limit * step / 200, situation) > 0));
            Assert.True((seating with { LengthMm = seating.LengthMm - 0.5 }).DriftAtLoss(situation) < limit);
        }
    }

    private static ElongatingHinge RandomHinge(Random random)
    {
        double depth = random.Next(300, 1200);
        double bay = random.Next(4000, 9000);
        return new(depth, depth - 120, bay, bay - random.Next(1500), random.Next(3, 15) / 1000.0, (HingeRestraint)random.Next(3));
    }
}
