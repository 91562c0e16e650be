using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

/// <summary>What the fenwick kinds share.</summary>
internal static class FenwickColumns
{
    public static readonly Column<double?> UnitDepth = FloorColumns.UnitDepth.Required();
    public static readonly Column<double?> Topping = Column.Number("topping_mm", "The thickness of the topping.", 25, 200, 65);
    public static readonly Column<double?> Span = FloorColumns.Span.Required();
    public static readonly Column<double?> VerticalCoefficient = Column.Number(
        "vertical_coefficient", "Fs / W: the vertical seismic force over the seismic weight, as fenwick-vertical gives it.", 0, 3, 0.5);
    public static readonly Column<double?> BeamDepth = BesideColumns.BeamDepth.As("Of the beam beside the unit.", 800);
    public static readonly Column<double?> BeamFy = Column.Number(
        "beam_fy_mpa", "The specified yield strength of that beam's bars.", 200, 700, 300, "300");
    public static readonly Column<double?> Bay = BesideColumns.Bay.As("Between the column centres of that beam.", 7);
    public static readonly Column<double?> ColumnDrift = Column.Number(
        "column_drift_pct", "The storey drift that comes from elastic bending of the columns.", 0, 3, 0.2, "0");
}
