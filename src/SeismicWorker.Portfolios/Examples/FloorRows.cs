using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Writing;
using static SeismicWorker.Portfolios.Columns.FloorColumns;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>A synthetic building's floor, detailed as was usual in its year.</summary>
internal static class FloorRows
{
    /// <summary>Hollow-core is the commonest. Ribs and flat slabs suit only the shorter spans.</summary>
    public static FloorType DrawType(Layout layout, Random random) => random.NextDouble() switch
    {
        < 0.2 => FloorType.DoubleTee,
        < 0.4 when SpanOf(layout) < 8.5 => FloorType.Rib,
        >= 0.4 and < 0.65 when SpanOf(layout) < 7 => FloorType.FlatSlab,
        _ => FloorType.HollowCore,
    };

    public static void Add(PortfolioRows rows, DesignBrief brief, Layout layout, Random random)
    {
        if (layout.FlatPlate)
        {
            double slab = 25 * Math.Ceiling(Math.Max(layout.BayX, layout.BayY) * 1000 / 32 / 25);
            rows.Add(Table, (BuildingId, brief.Id), (FloorColumns.Type, "flat-plate"), (Topping, slab),
                (SlabBars, new SpacedBars(brief.MainBars, 16, 250)), (DropPanel, random.Chance(0.5) ? slab + 100 : null),
                (BarsThroughColumn, brief.Year >= 1995 ? new BarGroup(3, brief.MainBars, 24) : null));
            return;
        }

        if (layout.BaysInSpan == 0)
        {
            rows.Add(Table, (BuildingId, brief.Id), (FloorColumns.Type, "in-situ"),
                (Topping, Math.Max(layout.BayX, layout.BayY) switch { <= 5.5 => 125, <= 6.5 => 150, <= 7.5 => 175, _ => 200 }),
                (SlabBars, new SpacedBars(brief.Year < 1965 ? BarType.R : BarType.D, 10, random.OneOf(200, 250, 300))));
            return;
        }

        double span = SpanOf(layout);
        bool modern = brief.Year >= 2005;
        double seating = brief.Year switch
        {
            < 1995 => random.OneOf(40, 50, 50, 50, 60, 65, 75),
            < 2005 => random.OneOf(65, 75, 75, 90),
            _ => random.OneOf(90, 100, 120),
        };
        // Double tees spall more, and were given longer ledges.
        seating += layout.Precast == FloorType.DoubleTee ? 50 : 0;
        double topping = modern ? 75 : random.OneOf(65, 75);
        bool measured = random.Chance(0.25);
        string starters = random.OneOf("D10@300", "D12@300", "D12@600", "HD12@300");
        rows.Add(Table,
        [
            (BuildingId, brief.Id), (FloorColumns.Type, Choice.NameOf(layout.Precast)), (SpanDirection, Axis.Y),
            (Span, span), (Topping, topping),
            (Mesh, modern ? "none" : "665"), (SlabBars, modern ? "D12@300" : null), (Seating, seating), (SeatingMeasured, measured),
            (Starters, starters),
            (StarterLength, modern ? random.OneOf(900, 1200) : random.OneOf(450, 600, 600, 900, 1200)),
            (ContinuityBars, (modern || random.Chance(0.5)) && starters != "D12@600"), (BearingStrip, modern),
            .. UnitsOf(layout.Precast, span, seating, brief.Year, random),
        ]);
    }

    private static double SpanOf(Layout layout) => (layout.BaysInSpan * layout.BayY) - 0.4;

    private static (Tables.Column, object?)[] UnitsOf(FloorType type, double span, double seating, int year, Random random) => type switch
    {
        FloorType.DoubleTee when year < 2009 && random.Chance(0.5) =>
        [
            (UnitDepth, Depth(span, 28, 50)), (UnitColumns.FlangeHung, true), (UnitColumns.FlangeDepth, 100),
            (UnitColumns.FlangeLength, Math.Max(150, seating + 10)),
            (UnitColumns.FlangeBars, span < 9 ? "2-HD12" : "2-HD16"), (UnitColumns.WebWidth, 200),
        ],
        FloorType.DoubleTee => [(UnitDepth, Depth(span, 28, 50))],
        FloorType.Rib => [(UnitDepth, Depth(span, 40, 25)), (UnitColumns.RibSystem, year < 1988 && random.Chance(0.5) ? "block" : "timber")],
        FloorType.FlatSlab => [(UnitDepth, Depth(span, 70, 25))],
        _ => [(UnitDepth, span < 9 ? 200 : span < 13 ? 300 : 400), (LinkSlab, year >= 2005), (CellBars, year >= 2007)],
    };

    private static double Depth(double spanM, double spanOverDepth, double stepMm) => stepMm * Math.Ceiling(spanM * 1000 / spanOverDepth / stepMm);
}
