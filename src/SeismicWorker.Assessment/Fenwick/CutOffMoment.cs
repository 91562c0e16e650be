using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>Negative moment failure where the bars from a support stop (section 6.6), in one of the two loading cases of section 6.6.1.</summary>
internal sealed class CutOffMoment
{
    private const string Section = "where the bars from the support stop, or a worse section further out";

    private readonly double spanMm;
    private readonly double loadNPerMm;
    private readonly EndConnection end;
    private readonly CutOffStrength strength;
    private readonly EndCondition condition;
    private readonly double[] cracks;

    // Coverage less demand, without vertical shaking, at each section and each of those crack widths.
    private readonly (double X, double[] Margins)[] sections;

    /// <param name="loadNPerMm">The least load on the unit, since gravity relieves negative moment.</param>
    public CutOffMoment(double spanMm, double loadNPerMm, EndConnection end, CutOffStrength strength, EndCondition condition)
    {
        (this.spanMm, this.loadNPerMm, this.end, this.strength, this.condition) = (spanMm, loadNPerMm, end, strength, condition);
        cracks = end.Corners(condition);
        double[] stops = [.. end.Bars.Select(bars => Math.Min(bars.LengthMm, spanMm / 2)).Distinct()];

        // Upward shaking beyond about 0.8 of the weight hogs the whole span, so that the worst section can lie past every cut-off (A5.2).
        var beyond = Enumerable.Range(1, 10).Select(twentieths => twentieths * spanMm / 20).Where(x => x > stops.Max());
        sections = [.. stops.Concat(beyond).Select(x => (x, Array.ConvertAll(cracks, crack => Coverage(x, crack) - Demand(x, crack, 0))))];
    }

    /// <summary>The narrowest crack behind the unit at which demand meets coverage, and where. Infinite if the starters break first.</summary>
    /// <param name="vertical">Fs / W, upwards.</param>
    public (double CrackMm, double X) Limit(double vertical, Trail? trail = null)
    {
        (double Crack, double X) least = (double.PositiveInfinity, sections[0].X);
        foreach (var (x, margins) in sections)
        {
            double shaking = ShakingMoment(x, vertical);
            int first = Array.FindIndex(margins, margin => margin <= shaking);
            double crack = first < 0 ? double.PositiveInfinity
                : first == 0 ? 0
                : Interpolate.Between(shaking, margins[first], cracks[first], margins[first - 1], cracks[first - 1]);
            least = crack < least.Crack ? (crack, x) : least;
        }

        if (trail is not null && double.IsFinite(least.Crack))
        {
            end.Explain(least.Crack, condition, trail);
            trail.Add("Fenwick 6.6.1", "Limiting crack behind the unit", "the least w at which M* ≥ Mcov", Term.Length("w", least.Crack),
                Term.Moment("M*", Demand(least.X, least.Crack, vertical, trail)), Term.Moment("Mcov", Coverage(least.X, least.Crack, trail)));
        }

        return least;
    }

    /// <summary>The hogging moment at x from the end of the unit.</summary>
    public double Demand(double x, double crackMm, double vertical, Trail? trail = null)
    {
        bool uniform = condition == EndCondition.Elongation;
        double atEnd = end.Bars.Sum(bars => Moment(bars, crackMm)), gravity = loadNPerMm * x * (spanMm - x) / 2, shaking = ShakingMoment(x, vertical);
        double demand = (atEnd * (uniform ? 1 : 1 - (x / spanMm))) - gravity + shaking;
        trail?.Add("Fenwick 6.6.1",
            $"Negative moment demand, {(uniform ? "with the bars pulling on both ends" : "with the soffit bearing at one end")}",
            $"Mend{(uniform ? "" : " (1 − x / L)")} − Mg + Mv", Term.Moment("M*", demand),
            Term.Moment("Mend", atEnd).Derived("the bars' forces above, times their lever arms"),
            Term.Length("x", x).Derived(Section), Term.Length("L", spanMm),
            Term.Moment("Mg", gravity).Derived("w x (L − x) / 2"), Term.Moment("Mv", shaking).Derived("Fs/W w L² × the share of Table 3.1"),
            Term.Number("Fs/W", vertical), new Term("w", loadNPerMm, "kN/m").Derived("the unit and topping, with any stated superimposed load"));
        return demand;
    }

    /// <summary>The bars that cause the moment take no strength reduction factor.</summary>
    public double Coverage(double x, double crackMm, Trail? trail = null)
    {
        double fromBars = end.Bars.Sum(bars => bars.DevelopedAt(x) * Moment(bars, crackMm));
        double tension =
            condition == EndCondition.Elongation ? end.Bars.Sum(bars => (1 - bars.DevelopedAt(x)) * end.Force(bars, crackMm, condition)) : 0;
        double section = strength.At(x, tension, trail);
        trail?.Add("Fenwick 6.6.1", "Moment coverage", "φMn + the moment of the bars that are developed beyond x",
            Term.Moment("Mcov", section + fromBars),
            Term.Moment("φMn", section), Term.Moment("Mbars", fromBars).Derived("the bars' moments, times the share that is developed beyond x"),
            Term.Length("x", x).Derived(Section));
        return section + fromBars;
    }

    private double ShakingMoment(double x, double vertical) => vertical * loadNPerMm * spanMm * spanMm * VerticalShaking.MomentShare(x / spanMm);

    private double Moment(EndBars bars, double crackMm) =>
        end.Force(bars, crackMm, condition) * (bars.HeightMm - (condition == EndCondition.Elongation ? strength.CentroidMm : end.CompressionMm));
}
