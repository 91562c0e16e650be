using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>The floor forces that a building's diaphragms must carry: at 100%NBS, and at the overstrength that its pushes show.</summary>
internal sealed class PesaDemands(StructuralModel model, Spectrum spectrum, SettingValues settings)
{
    private readonly Dictionary<(Axis, bool), double> peakShears = [];

    public PesaAnalysis[] Analyses =>
        field ??= [.. Axes.Both.Select(axis => new PesaAnalysis(model, spectrum, axis, settings[DiaphragmSettings.DemandDuctility]))];

    public void Observe(PushResponse push)
    {
        if (!push.Case.Uniform)
        {
            var sway = (push.Case.Direction, push.Case.Forward);
            peakShears[sway] = Math.Max(peakShears.GetValueOrDefault(sway), push.Curve.PeakShear);
        }
    }

    public List<PesaCase> Cases(bool[] senses) =>
    [
        .. from direction in Axes.Both
           from forward in senses
           let analysis = Analyses[(int)direction]
           let overstrength = OverstrengthShear(direction, forward, null)
           select new PesaCase(direction, forward, analysis.Demand, overstrength < analysis.Demand.BaseShear
               ? analysis.At(overstrength) : analysis.Demand),
    ];

    public double OverstrengthShear(Axis direction, bool forward, Trail? trail)
    {
        var frames = model.Frames.Where(frame => frame.Direction == direction)
            .SelectMany(frame => frame.Beams.Select(beam => beam.Capacity.Section).Concat(frame.UnderGravity.Select(column => column.Section)));
        var walls = model.Walls.Where(line => line.Direction == direction).SelectMany(line => line.Storeys).Select(wall => wall.Section);
        var sections = frames.Distinct().Select(section => section.Bending)
            .Concat(walls.Distinct().Select(wall => wall.Bending(true, double.PositiveInfinity).Spliced));
        return Pesa.OverstrengthShear(peakShears[(direction, forward)],
            sections.SelectMany(section => section.Layers).Max(layer => layer.Steel.OverstrengthFactor), trail);
    }
}
