using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class FloorsReader
{
    private static readonly Column[] NeededByUnits = [FloorColumns.SpanDirection, FloorColumns.UnitDepth, FloorColumns.Span, FloorColumns.Seating];

    /// <param name="notAssessed">Takes the floors that are left out.</param>
    public static Floor[] Read(List<Row> rows, int? storeyCount, List<string> notAssessed) =>
        [.. rows.Select(row => Read(row, storeyCount, notAssessed)).OfType<Floor>()];

    private static PrecastUnits ReadUnits(Row row) => new()
    {
        DepthMm = row.Get(FloorColumns.UnitDepth).GetValueOrDefault(),
        SpanMm = row.Get(FloorColumns.Span, Units.FromMetres).GetValueOrDefault(),
        SeatingMm = row.Get(FloorColumns.Seating).GetValueOrDefault(),
        SeatingMeasured = row.Get(FloorColumns.SeatingMeasured),
        SpallingMm = row.Get(FloorColumns.Spalling),
        BearingLengthMm = row.Get(FloorColumns.BearingLength),
        SuperimposedMpa = row.Get(FloorColumns.Superimposed, Units.FromKpa),
        Armoured = row.Get(FloorColumns.Armoured),
        BearingStrip = row.Get(FloorColumns.BearingStrip),
        CellBars = row.Get(FloorColumns.CellBars),
        LinkSlab = row.Get(FloorColumns.LinkSlab),
        Starters = row.Get(FloorColumns.Starters),
        StarterLengthMm = row.Get(FloorColumns.StarterLength),
        StarterCoverMm = row.Get(FloorColumns.StarterCover),
        ContinuityBars = row.Get(FloorColumns.ContinuityBars),
        InspectedUncracked = row.Get(FloorColumns.InspectedUncracked),
        Torsion = row.Get(FloorColumns.Torsion),
        LedgeOffsetMm = row.Get(FloorColumns.LedgeOffset),
        InElongationZone = row.Get(FloorColumns.InElongationZone),
        Hinges = row.Get(FloorColumns.Hinges),
        HingeRestraint = row.Get(FloorColumns.HingeRestraint),
        YieldDrift = row.Get(FloorColumns.YieldDrift, Units.FromPercent),
        Position = row.Get(FloorColumns.Position),
    };

    private static Floor? Read(Row row, int? storeyCount, List<string> notAssessed)
    {
        var system = row.Get(FloorColumns.Type);
        int[] storeys = row.StoreysWithin(FloorColumns.Storeys, storeyCount);
        if (system is FloorSystem.DoubleTee or FloorSystem.Rib or FloorSystem.FlatSlab)
        {
            string type = Choice.NameOf(system.Value);
            notAssessed.Add($"{type} floor on storey {Words.Runs(storeys)}");
            row.Warn(FloorColumns.Type, $"This {type} floor is not assessed, and the rating says nothing about it.",
                "Have it assessed separately to Appendix C5E: it may well govern."
                + (system == FloorSystem.FlatSlab ? " flat-slab means precast units. For an in-situ slab on columns, write flat-plate." : ""));
            return null;
        }

        if (system == FloorSystem.HollowCore)
        {
            Array.ForEach(NeededByUnits, column => row.Require(column, "a hollow-core floor"));
            row.Ignore(FloorColumns.FlatPlate, "a hollow-core floor");
        }
        else if (system == FloorSystem.InSitu)
        {
            row.Ignore(FloorColumns.Precast, "an in-situ floor");
            row.Ignore(FloorColumns.FlatPlate, "an in-situ floor whose type is not flat-plate");
        }
        else if (system == FloorSystem.FlatPlate)
        {
            row.Ignore(FloorColumns.Precast, "a flat plate");
        }

        var floor = new Floor
        {
            Storeys = storeys,
            Type = system == FloorSystem.HollowCore ? FloorType.HollowCore : FloorType.InSitu,
            SpanDirection = row.Get(FloorColumns.SpanDirection),
            ToppingMm = row.Get(FloorColumns.Topping),
            Mesh = row.Get(FloorColumns.Mesh),
            SlabBars = row.Get(FloorColumns.SlabBars),
            Units = system is FloorSystem.InSitu or FloorSystem.FlatPlate ? null : ReadUnits(row),
            Source = row.Source,
        };
        return system != FloorSystem.FlatPlate ? floor : floor with
        {
            Type = FloorType.FlatPlate,
            DropPanelMm = row.Get(FloorColumns.DropPanel),
            CapitalMm = row.Get(FloorColumns.Capital),
            BarsThroughColumn = row.Get(FloorColumns.BarsThroughColumn) ?? [],
        };
    }
}
