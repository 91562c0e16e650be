namespace SeismicWorker.Assessment.Tracing;

/// <summary>
/// The working of one check, written by the code that does the sum. Equations take a nullable trail and call <c>trail?.Add(…)</c>,
/// so that nothing is evaluated or allocated when no one asked. An input that does not state its own origin takes that of the latest
/// step or citation with its symbol and its value, so a symbol that two equations use differently cannot borrow the wrong one.
/// </summary>
internal sealed class Trail
{
    private readonly List<TrailStep> steps = [];
    private readonly List<(string Symbol, Term? Term, Citation From)> known = [];

    public IReadOnlyList<TrailStep> Steps => steps;

    public Citation LastStep => Citation.Derived(FormattableString.Invariant($"step {steps.Count}"));

    public void Add(string clause, string quantity, string equation, Term result, params Term[] inputs)
    {
        steps.Add(new TrailStep(clause, quantity, equation, result, Array.ConvertAll(inputs, term => As(term.Symbol, term))));
        known.Add((result.Symbol, result, LastStep));
    }

    /// <summary>Remembers the origins of these terms for the steps to come.</summary>
    public void Cite(params Term[] terms) => known.AddRange(
        terms.Where(term => term.Origin is not null).Select(term => (term.Symbol, (Term?)term, new Citation(term.Origin!.Value, term.Source!))));

    /// <summary>The same at any value, for a symbol that means one thing throughout this trail.</summary>
    public void Cite(string symbol, Citation from) => known.Add((symbol, null, from));

    /// <summary>A term that was cited or calculated under another symbol.</summary>
    public Term As(string symbol, Term term) =>
        term.Origin is null && known.FindLastIndex(each =>
            each.Symbol == symbol && (each.Term is null || Same(each.Term, term))) is >= 0 and int found
            ? term.From(known[found].From)
            : term;

    /// <summary>A term that is known to the trail unless a bound or a sum has changed it, as <paramref name="otherwise"/> describes.</summary>
    public Term Known(Term term, string otherwise) => As(term.Symbol, term) is { Origin: not null } found ? found : term.Derived(otherwise);

    /// <summary>A term that the last step gave, under whatever symbol.</summary>
    public Term FromLastStep(Term term) => steps.Count > 0 && Same(steps[^1].Result, term) ? term.From(LastStep) : term;

    private static bool Same(Term a, Term b) => a.Unit == b.Unit && Math.Abs(a.Value - b.Value) <= 1e-9 * Math.Abs(a.Value);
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

    internal Term From(Citation citation) => this with { Origin = citation.Origin, Source = citation.Source };

    internal Term Derived(string how) => From(Citation.Derived(how));

    internal Term Standard(string clause) => From(Citation.Standard(clause));

    internal Term Pushed(string where) => From(new(TermOrigin.Analysis, where));
}
