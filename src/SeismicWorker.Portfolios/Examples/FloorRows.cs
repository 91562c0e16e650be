using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Writing;
using static SeismicWorker.Portfolios.Columns.FloorColumns;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>A synthetic building's floor, detailed as was usual in its year.</summary>
internal static class FloorRows
{
    public static void Add(PortfolioRows rows, DesignBrief brief, Layout layout, Random random)
    {
        if (layout.FlatPlate)
        {
            double slab = 25 * Math.Ceiling(Math.Max(layout.BayX, layout.BayY) * 1000 / 32 / 25);
            rows.Add(Table, (BuildingId, brief.Id), (Columns.FloorColumns.Type, "flat-plate"), (Topping, slab),
                (SlabBars, new SpacedBars(brief.MainBars, 16, 250)), (DropPanel, random.Chance(0.5) ? slab + 100 : null),
                (BarsThroughColumn, brief.Year >= 1995 ? new BarGroup(3, brief.MainBars, 24) : null));
            return;
        }

        if (layout.BaysInSpan == 0)
        {
            rows.Add(Table, (BuildingId, brief.Id), (Columns.FloorColumns.Type, "in-situ"),
                (Topping, Math.Max(layout.BayX, layout.BayY) switch { <= 5.5 => 125, <= 6.5 => 150, <= 7.5 => 175, _ => 200 }),
                (SlabBars, new SpacedBars(brief.Year < 1965 ? BarType.R : BarType.D, 10, random.OneOf(200, 250, 300))));
            return;
        }

        double span = (layout.BaysInSpan * layout.BayY) - 0.4;
        bool modern = brief.Year >= 2005;
        double seating = brief.Year switch
        {
            < 1995 => random.OneOf(40, 50, 50, 50, 60, 65, 75),
            < 2005 => random.OneOf(65, 75, 75, 90),
            _ => random.OneOf(90, 100, 120),
        };
        rows.Add(Table, (BuildingId, brief.Id), (Columns.FloorColumns.Type, "hollow-core"), (SpanDirection, Axis.Y),
            (UnitDepth, span < 9 ? 200 : span < 13 ? 300 : 400), (Span, span), (Topping, modern ? 75 : random.OneOf(65, 75)),
            (Mesh, modern ? "none" : "665"), (SlabBars, modern ? "D12@300" : null), (Seating, seating), (SeatingMeasured, random.Chance(0.25)),
            (Starters, random.OneOf("D10@300", "D12@300", "D12@600", "HD12@300")),
            (StarterLength, modern ? random.OneOf(900, 1200) : random.OneOf(450, 600, 600, 900, 1200)),
            (ContinuityBars, modern || random.Chance(0.5)), (BearingStrip, modern), (LinkSlab, modern), (CellBars, brief.Year >= 2007));
    }
}
