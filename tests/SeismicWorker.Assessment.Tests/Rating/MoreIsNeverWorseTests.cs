using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Tests.Rating;

/// <summary>Better detailing never lowers the score of the mode that it serves.</summary>
public class MoreIsNeverWorseTests
{
    /// <summary>A stronger member moves the loads of the whole push a little, and with them every score.</summary>
    private const double Redistribution = 0.001;

    private static readonly Lazy<Building[]> Buildings = new(() => GeneratedBuildings.Of(GeneratedBuildings.ToTry(12), seed: 31));

    [Fact]
    public void More_joint_ties_never_lower_the_joint_score() => AssertRising(
        [FailureModes.JointShear, FailureModes.JointSsw],
        building => new (double Diameter, double Spacing, double Legs)[] { (10, 200, 0), (10, 200, 2), (10, 100, 3), (12, 100, 4), (16, 75, 4) }
            .Select(ties => WithColumns(building, section =>
                section with { TieHookDegrees = 135, JointTies = Sample.Ties(ties.Spacing, ties.Diameter), JointTieLegs = ties.Legs })));

    [Fact]
    public void More_column_ties_never_lower_the_column_score() => AssertRising(
        [FailureModes.ColumnDrift, FailureModes.ColumnGravityLoss, FailureModes.ColumnSsw],
        building => new[] { 1.5, 1, 0.75, 0.5 }.Select(share =>
            WithColumns(building, section => section with { Ties = section.Ties with { SpacingMm = share * section.Ties.SpacingMm } })));

    [Fact]
    public void More_seating_never_lowers_the_score_for_loss_of_support() => AssertRising(
        [FailureModes.LossOfSupport],
        building => new double[] { 40, 55, 70, 100 }.Select(seating => building with
        {
            Floors =
                [.. building.Floors.Select(floor => floor with { Units = floor.Units is { } units ? units with { SeatingMm = seating } : null })],
        }));

    private static Building WithColumns(Building building, Func<Section, Section> change)
    {
        var columns = building.Lines.SelectMany(line => line.Members).Where(group => group.Role == MemberRole.Column)
            .Select(group => group.SectionId).ToHashSet();
        return building with { Sections = [.. building.Sections.Select(section => columns.Contains(section.Id) ? change(section) : section)] };
    }

    private static void AssertRising(string[] modes, Func<Building, IEnumerable<Building>> improvements)
    {
        var steps = Buildings.Value.AsParallel().AsOrdered().SelectMany(building =>
        {
            var results = improvements(building).Select(each => each.Assessed(AssessmentDepth.Summary))
                .TakeWhile(result => Worst(result, modes) is not null).ToList();
            return results.Zip(results.Skip(1), (before, after) =>
                (building.Id, Before: Worst(before, modes)!, After: Worst(after, modes)!, Warned: WarnsOfNewWeakness(before, after, modes)));
        }).ToList();

        // A check that is not reached has only a lower bound, so it cannot show a fall.
        string[] falls =
        [
            .. steps.Where(step => step.After.Reached && step.After.Score < (1 - Redistribution) * step.Before.Score && !step.Warned)
                .Select(step => $"{step.Id}: {Describe(step.Before)} -> {Describe(step.After)}"),
        ];
        Assert.True(falls.Length == 0, $"{falls.Length} of {steps.Count} steps fall.\n{string.Join('\n', falls)}");
        Assert.Contains(steps, step => step.Before.Reached && step.After.Score > 1.05 * step.Before.Score);
    }

    /// <summary>Stronger joints can take a column over the thresholds of C5.3.2, which is a step in the guideline itself.</summary>
    private static bool WarnsOfNewWeakness(BuildingResult before, BuildingResult after, string[] modes) =>
        (Worst(before, modes)!.Mode, Worst(after, modes)!.Mode) == (FailureModes.JointShear, FailureModes.JointSsw)
        && after.Problems.Any(problem => problem.Message.Contains("only once sway has loaded", StringComparison.Ordinal));

    private static Check? Worst(BuildingResult result, string[] modes) =>
        result.Modes.Where(check => modes.Contains(check.Mode)).OrderBy(check => (!check.Reached, check.Score)).FirstOrDefault();

    private static string Describe(Check check) =>
        Invariant($"{check.Mode} {(check.Reached ? "" : "over ")}{check.Score:0.0}, limit {check.Limit:0.###} ({check.Element}; {check.LoadCase})");
}
