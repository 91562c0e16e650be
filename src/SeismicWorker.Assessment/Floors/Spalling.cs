using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>The total length that breaks from the ledge and the end of a unit. It grows with drift up to <paramref name="FullDrift"/>.</summary>
internal sealed record Spalling(double InitialMm, double FullMm, double FullDrift)
{
    public static Spalling Constant(double lengthMm) => new(lengthMm, lengthMm, 0);

    /// <summary>C5E.5.2.2: a given length, or none if both unit and ledge are armoured, or Figure C5E.11.</summary>
    public static Spalling ForHollowCore(double? givenMm, bool armoured, SettingValues settings) =>
        givenMm is { } given ? Constant(given)
        : armoured ? Constant(0)
        : new(settings[SettingCatalogue.InitialSpalling], 35, Units.FromPercent(settings[SettingCatalogue.FullSpallingDrift]));

    public double At(double drift, Trail? trail = null)
    {
        double length = Interpolate.Between(drift, 0, InitialMm, FullDrift, FullMm);
        if (FullMm > InitialMm)
        {
            trail?.Add("C5E.5.2.2, Fig. C5E.11", "Spalling of ledge and unit (provisional)", "Lsp,0 + (Lsp,max − Lsp,0) min(δ / δsp, 1)",
                Term.Length("Lsp", length), Term.Length("Lsp,0", InitialMm), Term.Length("Lsp,max", FullMm), Term.Percent("δ", drift),
                Term.Percent("δsp", FullDrift));
        }

        return length;
    }
}
