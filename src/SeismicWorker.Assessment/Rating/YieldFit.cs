using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating;

/// <summary>The elastic-perfectly-plastic line that holds a peak's shear and encloses the same area up to that peak.</summary>
/// <param name="Displacement">Its corner, Δy.</param>
/// <param name="Earlier">Δy before the base shear last dropped by a fifth; 0 if it has not.</param>
internal sealed record YieldFit(double Displacement, EquivalentSystem Peak, double Area, double Earlier)
{
    /// <summary>Null if the peak has neither shear nor displacement to fit, and no fit came before it.</summary>
    public static YieldFit? Of(EquivalentSystem peak, double area, double earlier) =>
        Math.Max(peak.Shear > 0 ? Math.Min(2 * (peak.Displacement - (area / peak.Shear)), peak.Displacement) : 0, earlier) is > 0 and double corner
            ? new(corner, peak, area, earlier)
            : null;

    public void Explain(string loadCase, Trail trail)
    {
        string peak = Earlier > 0 ? "Vpeak,left" : "Vpeak";
        Term[] fit =
        [
            Term.Length("Δpeak", Peak.Displacement).Pushed($"Δe at the greatest base shear {(Earlier > 0 ? "since the last drop" : "so far")}"),
            Term.Force(peak, Peak.Shear).Pushed(loadCase),
            Term.Moment("area", Area).Pushed($"under the curve of V against Δe, up to the peak{(Earlier > 0 ? ", and cut down by each drop" : "")}"),
        ];
        trail.Add("Pushover", "Yield displacement of the line of equal area", $"2 (Δpeak − area / {peak}) ≤ Δpeak{(Earlier > 0 ? ", and at least Δy,0" : "")}",
            Term.Length("Δy", Displacement), Earlier > 0 ? [.. fit, Term.Length("Δy,0", Earlier).Pushed("Δy before the base shear dropped by a fifth")] : fit);
    }
}
