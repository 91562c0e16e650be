using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class InterfaceShearCheck
{
    private static readonly Column<InterfaceSurface?> Surface = new(
        "interface", "The surface of the joint.", Choice.Names<InterfaceSurface>(), "roughened");
    private static readonly Column<double?> Area = Column.Number("area_mm2", "Of the concrete in contact.", 10_000, 1e8, 800_000);
    private static readonly Column<double?> BarArea = Column.Number(
        "bar_area_mm2", "Of the developed bars that cross the joint at right angles.", 0, 1e6, 3000);
    private static readonly Column<double?> Fc = SectionColumns.FcProbable.Required();
    private static readonly Column<double?> Fy = SectionColumns.FyProbable.Required();
    private static readonly Column<double?> Axial = SectionChecks.Axial.As(
        "Across the joint, positive in compression.", 500, "0");

    public static readonly CheckTable Table = CheckTable.Of<InterfaceShearInput, InterfaceShearOutput>(
        "interface-shear",
        "The shear friction across a construction joint (C5.5.5.3).",
        "To check a joint as part of a member, give interface in that member's check.",
        [Surface, Area, BarArea, Fc, Fy, Axial],
        Read,
        InterfaceShearCalculator.Calculate,
        new("shear_kn", "The probable strength, with the factor of 0.85.", result => Units.ToKn(result.ShearN)),
        new("friction", "The coefficient μ.", result => result.Friction));

    private static InterfaceShearInput Read(Row row) => new()
    {
        Surface = row.Get(Surface).GetValueOrDefault(),
        AreaMm2 = row.Get(Area).GetValueOrDefault(),
        BarAreaMm2 = row.Get(BarArea).GetValueOrDefault(),
        FcProbableMpa = row.Get(Fc).GetValueOrDefault(),
        FyProbableMpa = row.Get(Fy).GetValueOrDefault(),
        AxialN = row.Get(Axial, Units.FromKn) ?? 0,
    };
}
