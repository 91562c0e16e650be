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
    public static Floor[] Read(List<Row> rows, int? storeyCount, bool supplied, List<string> notAssessed) =>
        [.. rows.Select(row => Read(row, storeyCount, supplied, notAssessed)).OfType<Floor>()];

    private static PrecastUnits ReadUnits(Row row, UnitCells cells) => new()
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
        CellBars = cells.IfHollowCore(FloorColumns.CellBars),
        LinkSlab = cells.IfHollowCore(FloorColumns.LinkSlab),
        Starters = row.Get(FloorColumns.Starters),
        StarterLengthMm = row.Get(FloorColumns.StarterLength),
        StarterCoverMm = row.Get(FloorColumns.StarterCover),
        ContinuityBars = row.Get(FloorColumns.ContinuityBars),
        InspectedUncracked = row.Get(FloorColumns.InspectedUncracked),
        Torsion = cells.IfHollowCore(FloorColumns.Torsion),
        LedgeOffsetMm = row.Get(FloorColumns.LedgeOffset),
        InElongationZone = row.Get(FloorColumns.InElongationZone),
        Hinges = row.Get(FloorColumns.Hinges),
        HingeRestraint = row.Get(FloorColumns.HingeRestraint),
        YieldDrift = row.Get(FloorColumns.YieldDrift, Units.FromPercent),
        Position = cells.IfHollowCore(FloorColumns.Position),
        Details = cells.Details(hasHollowCoreDetails: true),
        HollowCore = cells.HollowCore(),
    };

    private static StructureBeside ReadBeside(Row row) => new()
    {
        BeamDepthMm = row.Get(BesideColumns.BeamDepth),
        BeamBarCentresMm = row.Get(BesideColumns.BeamBarCentres),
        BayMm = row.Get(BesideColumns.Bay, Units.FromMetres),
        HingeSpacingMm = row.Get(BesideColumns.HingeSpacing, Units.FromMetres),
        WallLengthMm = row.Get(BesideColumns.WallLength),
        WallNeutralAxisMm = row.Get(BesideColumns.WallNeutralAxis),
    };

    private static string? Mesh(Row row) => Placeholders.Includes(row.Text(FloorColumns.Mesh)) ? null : row.Get(FloorColumns.Mesh);

    private static Floor? Read(Row row, int? storeyCount, bool supplied, List<string> notAssessed)
    {
        var type = row.Get(FloorColumns.Type);
        type = type == FloorType.FlatSlab ? FlatSlabs.Meant(row) : type;
        int[] storeys = row.StoreysWithin(FloorColumns.Storeys, storeyCount);
        string name = type is null ? "" : Choice.NameOf(type.Value);

        // Portfolios may name these floors without describing them, and must stay valid.
        if (type is FloorType.DoubleTee or FloorType.Rib or FloorType.FlatSlab
            && Array.FindAll(NeededByUnits, column => !row.Has(column)) is [_, ..] blank)
        {
            string[] names = [.. blank.Select(column => column.Name)];
            notAssessed.Add($"{name} floor on storey {Words.Runs(storeys)}");
            row.Doubt(FloorColumns.Type,
                $"This {name} floor has no {Words.Either(names)}, so it is not assessed and the rating says nothing about it.",
                $"Give {string.Join(", ", names)}: the floor may well govern."
                + (type == FloorType.FlatSlab ? $" {FlatSlabs.IfInSitu}" : ""));
            return null;
        }

        if (type == FloorType.InSitu)
        {
            row.Ignore(FloorColumns.Precast, "an in-situ floor");
            row.Ignore(FloorColumns.FlatPlate, "an in-situ floor whose type is not flat-plate");
        }
        else if (type == FloorType.FlatPlate)
        {
            row.Ignore(FloorColumns.Precast, "a flat plate");
        }
        else if (type is not null)
        {
            Array.ForEach(NeededByUnits, column => row.Require(column, $"a {name} floor"));
            row.Ignore(FloorColumns.FlatPlate, type == FloorType.FlatSlab ? "a flat-slab floor, which is of precast planks" : $"a {name} floor");
        }

        // Either kind of reinforcement takes the place of the other's default.
        row.Waive(row.Has(FloorColumns.SlabBars) || Mesh(row) is not null ? [FloorColumns.Mesh, FloorColumns.SlabBars]
            : type is FloorType.InSitu or FloorType.FlatPlate ? [FloorColumns.Mesh]
            : [FloorColumns.SlabBars]);
        row.DoubtDash(FloorColumns.Mesh);

        bool statesBeside = supplied && type is not (FloorType.InSitu or FloorType.FlatPlate);
        row.Ignore(statesBeside ? [] : BesideColumns.All, supplied ? "an in-situ floor" : "a modelled building");
        var floor = new Floor
        {
            Storeys = storeys,
            Type = type.GetValueOrDefault(),
            SpanDirection = row.Get(FloorColumns.SpanDirection),
            ToppingMm = row.Get(FloorColumns.Topping),
            FcProbableMpa = row.Get(FloorColumns.FcProbable),
            Mesh = Mesh(row),
            SlabBars = row.Get(FloorColumns.SlabBars),
            Units = type is FloorType.InSitu or FloorType.FlatPlate ? null
                : ReadUnits(row, new(row, type ?? FloorType.HollowCore)) with { Beside = statesBeside ? ReadBeside(row) : null },
            Source = row.Source,
        };
        return type != FloorType.FlatPlate ? floor : floor with
        {
            DropPanelMm = row.Get(FloorColumns.DropPanel),
            CapitalMm = row.Get(FloorColumns.Capital),
            BarsThroughColumn = row.Get(FloorColumns.BarsThroughColumn) ?? [],
        };
    }
}
