using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

/// <summary>The columns of any section that describe its splices, construction joint and corrosion.</summary>
internal static class ConditionColumns
{
    public static readonly Column<SpliceType?> Splice = Column.Of(
        "splice",
        "Couplers (Table C5.6) or welds (Table C5.7) in the hinge region. ancon-bt-old has bars made before October 2015. "
        + "For drossbach, lap_mm is the grouted length.",
        Choice.Names<SpliceType>(), "butt-weld", "None there")
        .From<Section>(section => section.Splice);
    public static readonly Column<bool?> SleevesVerified = Column.Flag(
        "sleeves_verified", "Grout sleeves were investigated and found sound, so all of them count instead of half.")
        .From<Section>(section => section.SleevesVerified);
    public static readonly Column<bool?> SingleCrack = Column.Flag(
        "single_crack", "Bars stop near the critical section, or fewer cross a joint there, so that yielding gathers at one crack (C5.5.1.6).")
        .From<Section>(section => section.SingleCrack);
    public static readonly Column<InterfaceSurface?> Interface = Column.Of(
        "interface", "The surface of a construction joint across the member, to be checked for shear friction (C5.5.5.3).",
        Choice.Names<InterfaceSurface>(), "roughened", "Not checked")
        .From<Section>(section => section.Interface);
    public static readonly Column<double?> BarAreaLoss = Loss("bar_area_loss_pct", "the area of the longitudinal bars")
        .From<Section>(section => section.Corrosion?.BarAreaLoss);
    public static readonly Column<double?> TieAreaLoss = Loss("tie_area_loss_pct", "the area of the ties")
        .From<Section>(section => section.Corrosion?.TieAreaLoss);
    public static readonly Column<double?> StrainLoss = Loss("strain_loss_pct", "the bars' strain capacity")
        .From<Section>(section => section.Corrosion?.StrainLoss);
    public static readonly Column<double?> Penetration = Column.Number(
        "corrosion_penetration_mm", "The depth of corrosion into the bars, which sets the loss of bond (Table C5.5).", 0, 10, 0.2, "0")
        .From<Section>(section => section.Corrosion?.PenetrationMm);

    public static readonly Column[] Corrosion = [BarAreaLoss, TieAreaLoss, StrainLoss, Penetration];

    public static readonly Column[] All = [Splice, SleevesVerified, SingleCrack, Interface, .. Corrosion];

    private static Column<double?> Loss(string name, string subject) => Column.Number(name, $"The loss to corrosion of {subject}.", 0, 95, 10, "0");
}
