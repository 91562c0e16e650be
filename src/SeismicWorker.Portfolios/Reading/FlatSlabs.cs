using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>A flat slab is of precast planks in Appendix C5E, and an in-situ slab on columns nearly everywhere else. The rest of the row says which.</summary>
internal static class FlatSlabs
{
    public const string IfInSitu = "flat-slab means precast planks. For an in-situ slab on columns, write flat-plate.";

    private const double ThickestToppingMm = 100;

    /// <summary>The type of a row whose cell says flat slab.</summary>
    public static FloorType Meant(Row row)
    {
        string text = row.Text(FloorColumns.Type);
        bool hasUnits = row.Has(FloorColumns.UnitDepth) || row.Has(FloorColumns.Seating);
        if (hasUnits || text.Contains("precast", StringComparison.OrdinalIgnoreCase))
        {
            return FloorType.FlatSlab;
        }

        const string Mend = "If it is, write flat-plate. For precast planks, give span_direction, unit_depth_mm, span_m and seating_mm.";
        string read = $"{Words.Quote(text)} is read as an in-situ slab on columns, since the row";
        if (Array.Find(FloorColumns.FlatPlate, row.Has) is { } cell)
        {
            row.Warn(FloorColumns.Type, $"{read} gives {cell.Name}.", Mend);
            return FloorType.FlatPlate;
        }

        // The template's own spelling was chosen from a list that also offers flat-plate, so only a slab's thickness overrules it.
        bool inSitu = row.Get(FloorColumns.Topping) is { } thickness
            ? thickness > ThickestToppingMm
            : text != "flat-slab" && !Array.Exists(FloorColumns.Precast, row.Has);
        if (inSitu)
        {
            row.Doubt(FloorColumns.Type, $"{read} describes no precast units.", Mend);
        }

        return inSitu ? FloorType.FlatPlate : FloorType.FlatSlab;
    }
}
