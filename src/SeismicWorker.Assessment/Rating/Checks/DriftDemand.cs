using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>The demand on what only follows the building's drift.</summary>
internal static class DriftDemand
{
    /// <param name="place">Where the drift was read.</param>
    public static void Explain(double demand, string place, SettingValues settings, Trail trail)
    {
        double factor = settings[SettingCatalogue.HigherModeFactor];
        trail.Add("Pushover", "Drift under the design earthquake", "higher-mode factor × storey drift", Term.Percent("demand", demand),
            Term.Number("higher-mode factor", factor).From(settings.Cite(SettingCatalogue.HigherModeFactor)),
            Term.Percent("storey drift", demand / factor).Pushed($"the greatest {place}, with the floor's twist, up to where Δe first equals Sd"));
    }
}
