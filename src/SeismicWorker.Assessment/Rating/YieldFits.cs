using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Rating;

/// <summary>
/// The fit that holds at each place on a push, made from the curve up to there alone. Fitted to the whole curve, a building that went on to a
/// higher peak would have less ductility at the same displacement, and so score lower for being stronger. What takes up load again after a drop
/// has one fit of its own, to its own peak, with the area before it cut down by the drop. A fit at each point would start it with all the
/// ductility of what has failed.
/// </summary>
internal sealed class YieldFits
{
    private const double Rounding = 1e-9;

    private readonly Step[] steps;

    /// <param name="systems">At each event.</param>
    public YieldFits(EquivalentSystem[] systems)
    {
        steps = new Step[systems.Length - 1];
        var (step, dropped, reloadedAt) = (new Step(systems[0], 0, 0, 0, null), false, (int?)null);
        for (int point = 1; point < systems.Length; point++)
        {
            var (from, to) = (step.From, systems[point]);
            if (dropped && to.Shear > from.Shear + (Rounding * step.PeakShear))
            {
                Settle(reloadedAt, point - 1, step.Fit);
                reloadedAt = point - 1;
                double area = step.Area * Math.Max(from.Shear / step.PeakShear, 0), earlier = step.Fit?.Displacement ?? 0;
                (step, dropped) = (new(from, area, Math.Max(from.Shear, 0), earlier, YieldFit.Of(from, area, earlier)), false);
            }

            steps[point - 1] = step;
            step = new(to, step.AreaTo(to), step.IsPeak(to) ? to.Shear : step.PeakShear, step.Earlier, step.FitAt(to));
            dropped |= step.PeakShear > 0 && to.Shear <= PushLimits.Assessment.StrengthShare * step.PeakShear * (1 + Rounding);
        }

        Settle(reloadedAt, steps.Length, step.Fit);
        AtEnd = step.Fit ?? throw new AnalysisException("The building's mass does not move with the push, so it has no equivalent system.");
    }

    public YieldFit AtEnd { get; }

    /// <param name="system">The building at that position.</param>
    public YieldFit At(double position, EquivalentSystem system) =>
        position >= steps.Length ? AtEnd : steps[Math.Max((int)Math.Ceiling(position) - 1, 0)].FitAt(system) ?? AtEnd;

    /// <summary>Gives every step of a reloading the fit that it ended with.</summary>
    private void Settle(int? first, int end, YieldFit? fit)
    {
        for (int index = first ?? end; index < end; index++)
        {
            steps[index] = steps[index] with { PeakShear = double.PositiveInfinity, Fit = fit };
        }
    }

    /// <summary>The start of a straight stretch of the curve, with the area, the peak and the fit up to there.</summary>
    private readonly record struct Step(EquivalentSystem From, double Area, double PeakShear, double Earlier, YieldFit? Fit)
    {
        public bool IsPeak(EquivalentSystem to) => to.Shear > (1 + Rounding) * PeakShear;

        public double AreaTo(EquivalentSystem to) => Area + ((From.Shear + to.Shear) / 2 * (to.Displacement - From.Displacement));

        public YieldFit? FitAt(EquivalentSystem to) => (IsPeak(to) ? YieldFit.Of(to, AreaTo(to), Earlier) : null) ?? Fit;
    }
}
