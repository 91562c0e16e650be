using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Assessment.Screening.Samples;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Assessment.Tests.Screening;

public class SampleTests
{
    private static readonly Spectrum Wellington = new(0.4, SoilClass.D, 2, 2);

    [Fact]
    public void Shared_responses_score_as_a_plain_assessment_does()
    {
        var scores = new SampleScores(100);
        var pairs = CouncilList.Draw(80, seed: 3).Where(row => row.Storeys <= 4)
            .Select((row, index) => SampleKey.For(row, RowChecks.Check(row, new(), new())!).ElementAt(index % Strata.Count))
            .Select(sample =>
                (Quick: scores.Of(sample.Key, sample.Site, [], default), Full: SampleScores.InFull(sample.Key, sample.Site, [], default))).ToList();

        Assert.All(pairs, pair => Assert.Null(pair.Quick.Failure ?? pair.Full.Failure));
        Assert.Superset(new HashSet<string> { FailureModes.Diaphragm, FailureModes.LossOfSupport, FailureModes.JointShear, FailureModes.WallDrift },
            pairs.Select(pair => pair.Full.Mode).ToHashSet());
        Assert.True(pairs.Count(pair => Math.Abs(pair.Quick.Score - pair.Full.Score) <= 0.1 * pair.Full.Score) >= 0.9 * pairs.Count);
        Assert.True(pairs.Count(pair => pair.Quick.Mode == pair.Full.Mode) >= 0.9 * pairs.Count);
    }

    [Fact]
    public void What_is_kept_is_bounded_and_changes_no_score()
    {
        var (forgetful, roomy) = (new SampleScores(2), new SampleScores(100));
        SampleKey[] keys =
            [.. Enumerable.Range(0, 4).Select(index => new SampleKey(new(Era.Of(1990), index), 1, StructuralSystem.Frame, FloorType.Rib, false, 0))];
        Array.ForEach(keys, key => roomy.Of(key with { Floor = FloorType.FlatSlab }, new(0.13, SoilClass.A, 3, null), [], default));

        Assert.All(keys, key => Assert.Equal(forgetful.Of(key, Wellington, [], default).Score, roomy.Of(key, Wellington, [], default).Score));
        Assert.Equal((2, 4), (forgetful.Kept, roomy.Kept));
    }

    [Fact]
    public void Hollow_core_on_Fenwicks_basis_takes_no_short_cut()
    {
        var key = new SampleKey(new(Era.Of(2000), 0), 2, StructuralSystem.Frame, FloorType.HollowCore, false, 0);
        Setting[] settings = [new("floor_basis", Options.FenwickSettings.FloorBasis.Choices[1])];
        var score = new SampleScores(1).Of(key, Wellington, settings, default);

        Assert.Equal(Assessor.Assess(SampleBuilding.Of(key, SampleScores.SiteOf(Wellington), settings), AssessmentDepth.Summary)
            .Rating!.Governing.Score, score.Score);
    }

    [Fact]
    public void Samples_of_every_kind_can_be_modelled()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 120; trial++)
        {
            var key =
                new SampleKey(new(Era.All[trial % Era.All.Count], random.Next(Strata.Count)), trial < 3 ? 30 : SampleKey.Heights[random.Next(5)],
                (StructuralSystem)(trial % 3), (FloorType)random.Next(6), random.Next(2) == 0, random.Next(-1, 2));

            Assert.DoesNotContain(Assessor.Validate(SampleBuilding.Of(key, SampleScores.SiteOf(Wellington), [])), problem =>
                problem.Severity == Severity.Error);
        }
    }

    [Fact]
    public void Old_frames_include_soft_storeys_twist_and_spandrels()
    {
        var frames = Samples(1950, 5, StructuralSystem.Frame, FloorType.InSitu);

        Assert.Equal(2, frames.Count(frame => frame.Storeys[0].HeightMm > 1.3 * frame.Storeys[1].HeightMm));
        Assert.Equal(3, frames.Count(frame => frame.Storeys[0].MassXMm > 0.58 * frame.Lines[0].BaysMm.Sum()));
        Assert.Equal(3, frames.Count(frame => frame.Sections.Any(section => section.Id.StartsWith("spandrel", StringComparison.Ordinal))));
    }

    [Fact]
    public void Dual_buildings_include_lone_walls_and_walls_that_stop_below_the_roof()
    {
        var walls = Samples(1990, 8, StructuralSystem.Dual, FloorType.InSitu).ConvertAll(each => each.Lines.Where(line => line.Kind == LineKind.Wall));

        Assert.Equal(6, walls.Count(lines => lines.Count(line => line.Direction == Axis.X) == 1));
        Assert.Equal(4, walls.Count(lines => lines.Any(line => line.Members.SelectMany(member => member.Storeys).Max() == 6)));
    }

    [Fact]
    public void Long_double_tees_carry_their_own_floor()
    {
        var scores = new SampleScores(Strata.Count);
        var keys = Keys(2000, 2, StructuralSystem.Frame, FloorType.DoubleTee).Where(key => key.LongSpansWanted).ToList();

        Assert.Contains(keys, key => key.Strata.Has("share_flange_hung"));
        Assert.All(keys, key => Assert.True(scores.Of(key, Wellington, [], default).Score > 0));
    }

    [Fact]
    public void A_row_between_two_heights_keeps_its_mean_height()
    {
        var row = new ListedBuilding { Id = "A", Z = 0.4, YearDesigned = 1970, Storeys = 1, System = StructuralSystem.Wall };

        Assert.All(Enumerable.Range(1, 30), storeys =>
            Assert.Equal(storeys, SampleKey.For(row with { Storeys = storeys }, Wellington).Average(sample => sample.Key.Storeys), 0.42));
    }

    [Fact]
    public void Each_quantity_takes_every_slice_once() => Assert.Equal(
        Enumerable.Range(0, Strata.Count).Select(slice => (slice + 0.5) / Strata.Count),
        Enumerable.Range(0, Strata.Count).Select(index => new Strata(Era.All[0], index).Place("bay")).Order());

    [Fact]
    public void The_typical_ranges_are_whole_and_do_not_overlap()
    {
        Assert.All(TypicalRanges.All, range => Assert.True(range.Low <= range.High && range.Basis.Length > 0, range.Quantity));
        Assert.All(Era.All, era =>
        {
            Assert.Distinct(TypicalRanges.All.Where(range => !(era.First < range.FromYear || era.First > range.ToYear))
                .Select(range => range.Quantity));
            Assert.Equal(1, SampleKey.Floors.Sum(floor => TypicalRanges.Share(floor.Share, era.First)), 9);
            Assert.Equal(1, SampleKey.Soils.Sum(soil => TypicalRanges.Share(soil.Share, era.First)), 9);
        });
    }

    private static IEnumerable<SampleKey> Keys(int year, int storeys, StructuralSystem system, FloorType floor) =>
        Enumerable.Range(0, Strata.Count).Select(index => new SampleKey(new(Era.Of(year), index), storeys, system, floor, false, 0));

    private static List<Building> Samples(int year, int storeys, StructuralSystem system, FloorType floor) =>
        [.. Keys(year, storeys, system, floor).Select(key => SampleBuilding.Of(key, SampleScores.SiteOf(Wellington), []))];
}
