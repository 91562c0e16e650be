using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

/// <summary>What the kinds for the design rules of NZS 3101 share.</summary>
internal static class NewBuildColumns
{
    public static readonly Column<double?> BarCentres = Column.Number(
        "bar_centres_mm", "d − d′ of those beams.", 100, 3000, 680, "100 less than their depth");
    public static readonly Column<double?> Sp = Column.Number("sp", "The structural performance factor.", 0.7, 1, 0.7, "0.7");
    public static readonly Column<double?> BearingLength = FloorColumns.BearingLength.As(
        "From clause 16.3. No less than 10 is used.", 10, "10");
    public static readonly Column<double?> Fy = Column.Number("fy_mpa", "The specified yield strength of the longitudinal bars.", 200, 700, 300);
    public static readonly Column<Detailing?> Detailing = new(
        "detailing", "The detailing that the hinge region has.", Choice.Names<Detailing>(), "ductile", "Nominally ductile");
}
