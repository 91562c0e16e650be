namespace SeismicWorker.Assessment;

/// <summary>
/// The engineering holds one unit of each dimension: N, mm, MPa, s, radians and tonnes (N·s²/mm), with drifts as ratios.
/// Public names end in that unit. Other units exist only in files and reports, and are converted here.
/// </summary>
public static class Units
{
    public const double GravityMmPerS2 = 9810;

    public static double FromMetres(double metres) => metres * 1e3;

    public static double FromSquareMetres(double squareMetres) => squareMetres * 1e6;

    public static double FromKn(double kilonewtons) => kilonewtons * 1e3;

    public static double FromKnm(double kilonewtonMetres) => kilonewtonMetres * 1e6;

    public static double FromKnm2(double kilonewtonSquareMetres) => kilonewtonSquareMetres * 1e9;

    public static double FromKpa(double kilopascals) => kilopascals / 1e3;

    public static double FromPercent(double percent) => percent / 100;

    public static double ToMetres(double millimetres) => millimetres / 1e3;

    public static double ToSquareMetres(double squareMillimetres) => squareMillimetres / 1e6;

    public static double ToKn(double newtons) => newtons / 1e3;

    public static double ToKnm(double newtonMillimetres) => newtonMillimetres / 1e6;

    public static double ToKpa(double megapascals) => megapascals * 1e3;

    public static double ToPercent(double ratio) => ratio * 100;
}
