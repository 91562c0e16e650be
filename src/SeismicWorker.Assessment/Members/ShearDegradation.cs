using SeismicWorker.Assessment.Options;

namespace SeismicWorker.Assessment.Members;

/// <summary>The loss of shear strength with ductility (Figures C5.22 and C5.24), which only the moment-curvature method needs.</summary>
internal static class ShearDegradation
{
    private const double LeastGamma = 0.05;

    public static double BeamGamma(double curvatureDuctility, double undegraded) =>
        Interpolate.Between(curvatureDuctility, 3, undegraded, 15, LeastGamma);

    public static double WallGamma(double displacementDuctility, SettingValues settings) => Interpolate.Between(
        displacementDuctility, 2, settings[SettingCatalogue.WallShearFactor], settings[SettingCatalogue.WallDegradedDuctility], LeastGamma);

    /// <summary>knl of Equation C5.72.</summary>
    public static double ColumnFactor(double rotationDuctility, SettingValues settings) =>
        Interpolate.Between(rotationDuctility, 2, 1, 6, settings[SettingCatalogue.ColumnDegradedShear]);
}
