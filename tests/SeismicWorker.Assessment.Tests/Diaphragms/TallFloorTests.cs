using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Diaphragms;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Diaphragms;

public class TallFloorTests
{
    private static readonly Spectrum Site = new(0.3, SoilClass.C, 2, null);

    [Fact]
    public void Modal_accelerations_match_a_shear_building_of_two_equal_storeys()
    {
        // The shapes are (0.618, 1) and (1, −0.618), so Γ φ is (0.724, 1.171) and (0.276, −0.171). Both periods are on the plateau of 0.879 g.
        var floor = new RigidFloor(3000, 1e6, 0, 0, 5000);
        VibrationMode[] modes =
            [new(0.29, 0, 0, 0, [new(0.618, 0, 0), new(1, 0, 0)]), new(0.111, 0, 0, 0, [new(1, 0, 0), new(-0.618, 0, 0)])];
        var found = new FloorModes([floor, floor], modes, Axis.X, new()).Accelerations(Site);
        Assert.All(found.Zip([(0.724, 0.276), (1.171, 0.171)]), each =>
        {
            Near.Equal(0.879 * each.Second.Item1, each.First.First, 0.005);
            Near.Equal(0.879 * each.Second.Item2, each.First.Higher, 0.005);
        });
    }

    // Γ = 0.95 / 1.0025, on the plateau of 0.879 g.
    [Fact]
    public void The_mode_of_a_stiff_podium_is_a_higher_one()
    {
        var floor = new RigidFloor(3000, 1e6, 0, 0, 5000);
        var podium = new FloorModes([floor, floor], [new(0.2, 0, 0, 0, [new(1, 0, 0), new(-0.05, 0, 0)])], Axis.X, new()).Accelerations(Site)[0];
        Assert.Equal(0, podium.First);
        Near.Equal(0.879 * 0.9476, podium.Higher, 0.005);
    }

    [Theory]
    [InlineData(9, 300)]
    [InlineData(10, 350)]
    [InlineData(13, 500)]
    [InlineData(30, 500)]
    public void The_modal_force_is_phased_in_above_nine_storeys(int storeys, double force)
    {
        Near.Equal(force, Pesa.TallFloorForce(300, 300, 400, Pesa.ModalShare(storeys, 13)));
        Assert.Equal(600, Pesa.TallFloorForce(600, 300, 400, Pesa.ModalShare(storeys, 13)));
    }

    [Fact]
    public void What_the_modes_add_is_in_equilibrium_at_each_floor_and_is_the_same_for_screening()
    {
        var model = Tower(14).Model();
        var analysis = new PesaAnalysis(model, Site, Axis.X, 1, new(model.Sway.Floors, Vibration.Modes(model.Sway), Axis.X, new()));
        var (modal, plain) = (analysis.At(1e6), new PesaAnalysis(model, Site, Axis.X, 1).At(1e6));
        Assert.True(modal.Inertia[^1] > 1.3 * plain.Inertia[^1]);
        Assert.All(Enumerable.Range(0, 14), floor =>
        {
            Near.Equal(modal.Inertia[floor], modal.Forces(floor, forward: true).Sum(each => each.Force), 1e-6);
            Near.Equal(modal.Inertia[floor], analysis.DemandOn(floor, 1e6).At(Site).Lesser, 1e-6);
        });
    }

    [Fact]
    public void A_tenth_storey_takes_the_modal_acceleration_in_full_unless_it_is_phased_in()
    {
        var nine = Tower(9).Assessed(AssessmentDepth.Summary).Mode(FailureModes.Diaphragm);
        var ten = Tower(10).Assessed().Mode(FailureModes.Diaphragm);
        Assert.True(ten.Reached);
        var phased = (Tower(10) with { Settings = [new("diaphragm_modal_storeys", "13")] }).Assessed(AssessmentDepth.Summary);
        Near.Equal(nine.Score, phased.Mode(FailureModes.Diaphragm).Score, 0.12);
        Assert.True(ten.Score < phased.Mode(FailureModes.Diaphragm).Score);
        Assert.Contains(ten.Trail, step => step.Clause == "Modal floor acceleration");
        Assert.All(ten.Trail.SelectMany(step => step.Inputs), term => Assert.NotNull(term.Origin));
    }

    private static Building Tower(int storeys) => SampleWalls.Box(storeys, SampleWalls.Wall with { DepthMm = 6000 }) with
    {
        Floors = [new() { Storeys = [.. Enumerable.Range(1, storeys)], Type = FloorType.InSitu, ToppingMm = 125, SlabBars = new(BarType.R, 6, 600) }],
    };
}
