using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Rating;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>One push under the design earthquake, which stands in for a designer's analysis at the ultimate limit state.</summary>
internal sealed class DesignResponse
{
    public DesignResponse(PushResponse push)
    {
        Push = push;

        // A peak deformation undoes the very Sp that reduced this push's demand.
        Sp = push.Facts.Demand.PerformanceFactor(push.Facts.AtDemand.Displacement / push.Facts.YieldDisplacement);
    }

    public PushResponse Push { get; }

    public double Sp { get; }

    public double Ductility => Math.Max(Push.Facts.AtDemand.Displacement / Push.Facts.YieldDisplacement, 1);

    /// <summary>The push ends before the design earthquake, so the deformations are carried on along its mechanism.</summary>
    public bool FailsFirst => Push.Scores.DemandPosition > Push.Curve.End;

    /// <summary>The push's name as a sentence, for the end of a note.</summary>
    public string Description => $"Push {Push.Case.Name}{(FailsFirst ? ", carried on past the building's failure" : "")}.";

    /// <summary>The largest drift on a line, in up to <paramref name="storeys"/> storeys from one up.</summary>
    public double Drift(PlanLine line, int storey, int storeys = 1) => Push.Drift([line], storey, storeys, double.PositiveInfinity).Demand;

    /// <summary>The size of the plastic rotation at every hinge of one of the solver's frames.</summary>
    public double[] PlasticRotations(int frameIndex) => Array.ConvertAll(Push.TurnsAtDemand(frameIndex), Math.Abs);
}
