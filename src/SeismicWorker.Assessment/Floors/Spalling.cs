using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>The total length that breaks from the ledge and the end of a unit. It grows with drift up to <paramref name="FullDrift"/>.</summary>
internal sealed record Spalling(double InitialMm, double FullMm, double FullDrift)
{
    private string Source { get; init; } = "C5E.5.2.2, Fig. C5E.11";

    public static Spalling Constant(double lengthMm) => new(lengthMm, lengthMm, 0);

    /// <summary>C5E.5.2.2: a given length, or none if both unit and ledge are armoured, or Figure C5E.11.</summary>
    public static Spalling ForHollowCore(double? givenMm, bool armoured, SettingValues settings) =>
        givenMm is { } given ? Constant(given)
        : armoured ? Constant(0)
        : new(settings[SettingCatalogue.InitialSpalling], 35, Units.FromPercent(settings[SettingCatalogue.FullSpallingDrift]));

    /// <summary>C5E.6.2.3: the sum of the unit's and the ledge's, each rising to its greatest by Figure C5E.26.</summary>
    public static Spalling ForDoubleTee(double unitMm, double ledgeMm, SettingValues settings) => unitMm + ledgeMm is > 0 and double full
        ? new(settings[FloorSettings.TeeInitialSpalling] * full, full, Units.FromPercent(settings[FloorSettings.TeeFullSpallingDrift]))
        {
            Source = "C5E.6.2.3, Fig. C5E.26",
        }
        : Constant(0);

    /// <summary>C5E.7.2.3 and C5E.8.2.3: as for hollow-core, but armouring of either side counts, and a haunch halves it.</summary>
    public static Spalling ForRibOrSlab(bool unitArmoured, bool ledgeArmoured, bool haunched, SettingValues settings)
    {
        var whole = ForHollowCore(null, unitArmoured && ledgeArmoured, settings);
        double share = (unitArmoured != ledgeArmoured ? settings[FloorSettings.OneSideArmoured] : 1) * (haunched ? 0.5 : 1);
        return new(share * whole.InitialMm, share * whole.FullMm, whole.FullDrift) { Source = "C5E.7.2.3, C5E.8.2.3, Fig. C5E.11" };
    }

    public double At(double drift, Trail? trail = null)
    {
        double length = Interpolate.Between(drift, 0, InitialMm, FullDrift, FullMm);
        if (FullDrift > 0 && FullMm > 0)
        {
            trail?.Add(Source, "Spalling at the support", "Lsp,0 + (Lsp,max − Lsp,0) min(δ / δsp, 1)",
                Term.Length("Lsp", length), Term.Length("Lsp,0", InitialMm), Term.Length("Lsp,max", FullMm), Term.Percent("δ", drift),
                Term.Percent("δsp", FullDrift));
        }

        return length;
    }
}
