using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Validation.Examples;

/// <summary>Reads the steps of an example from the trail that a report would show.</summary>
internal static class TrailValues
{
    public static Trail Of(Action<Trail> calculation)
    {
        var trail = new Trail();
        calculation(trail);
        return trail;
    }

    /// <summary>The first term with this symbol, in the unit that the trail shows.</summary>
    public static double Value(this Trail trail, string symbol) =>
        trail.Steps.SelectMany(step => step.Inputs.Prepend(step.Result)).First(term => term.Symbol == symbol).Value;
}
