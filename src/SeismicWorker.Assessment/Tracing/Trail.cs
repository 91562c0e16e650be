namespace SeismicWorker.Assessment.Tracing;

/// <summary>
/// The working of one check, written by the code that does the sum. Equations take a nullable trail and call <c>trail?.Add(…)</c>,
/// so that nothing is evaluated or allocated when no one asked.
/// </summary>
internal sealed class Trail
{
    private readonly List<TrailStep> steps = [];

    public IReadOnlyList<TrailStep> Steps => steps;

    public void Add(string clause, string quantity, string equation, Term result, params Term[] inputs) =>
        steps.Add(new TrailStep(clause, quantity, equation, result, inputs));
}

/// <param name="Quantity">What the step gives, in words.</param>
/// <param name="Equation">In the symbols of its terms, with its bounds.</param>
public sealed record TrailStep(string Clause, string Quantity, string Equation, Term Result, IReadOnlyList<Term> Inputs);

/// <summary>A number in a trail, in the unit that a reader expects. The factories take the units of <see cref="Units"/>.</summary>
public sealed record Term(string Symbol, double Value, string Unit)
{
    /// <summary>Where an input came from. Null for a step's result, and where the trail does not say.</summary>
    public TermOrigin? Origin { get; init; }

    /// <summary>The place to look: "sections row 4, fc_probable_mpa", "setting sp_ductile" or "step 3". Steps count from 1.</summary>
    public string? Source { get; init; }

    internal static Term Number(string symbol, double value) => new(symbol, value, "");

    internal static Term Length(string symbol, double mm) => new(symbol, mm, "mm");

    internal static Term Area(string symbol, double mm2) => new(symbol, mm2, "mm²");

    internal static Term Stress(string symbol, double mpa) => new(symbol, mpa, "MPa");

    internal static Term Force(string symbol, double n) => new(symbol, Units.ToKn(n), "kN");

    internal static Term Moment(string symbol, double nmm) => new(symbol, Units.ToKnm(nmm), "kNm");

    internal static Term Rotation(string symbol, double radians) => new(symbol, radians, "rad");

    internal static Term Percent(string symbol, double ratio) => new(symbol, Units.ToPercent(ratio), "%");

    internal static Term Period(string symbol, double seconds) => new(symbol, seconds, "s");
}
