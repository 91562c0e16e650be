using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class FloorColumns
{
    private const string IfPrecast = "Required for a precast floor";
    private const string Derived = "From the building; a supplied one must state it";

    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Selection?> Storeys = Column.Of(
        "storeys", "The storeys that the floor sits on top of.", SelectionType.Storeys("all"), "1-5", "all")
        .From<Floor>(floor => floor.Storeys);
    public static readonly Column<FloorType?> Type = Column.Of(
        "type",
        "A flat-plate is an in-situ slab that sits straight on the columns wherever they have no beams. "
        + "A flat-slab is of solid precast planks, unless its row describes an in-situ slab. A rib floor is of precast ribs with infill.",
        Choice.Names<FloorType>().Also(
            ("precast flat slab", FloorType.FlatSlab), ("in-situ flat slab", FloorType.FlatPlate), ("in-situ flat plate", FloorType.FlatPlate)),
        "hollow-core")
        .From<Floor>(floor => floor.Type);
    public static readonly Column<Axis?> SpanDirection = Column.Of(
        "span_direction", "The axis that the units or slab span along.", Choice.Symbols<Axis>(), "Y", IfPrecast + "; else a two-way slab")
        .From<Floor>(floor => floor.SpanDirection);
    public static readonly Column<double?> Topping = Column.Number(
        "topping_mm", "The thickness of the topping, or of an in-situ slab.", 25, 600, 65, "65 for a topping; 125 for a slab, 150 from 1976")
        .From<Floor>(floor => floor.ToppingMm);
    public static readonly Column<double?> FcProbable = Column.Number(
        "fc_probable_mpa", "The probable strength of the topping or slab.", 10, 100, 35, "By the year, from Table C5.3")
        .From<Floor>(floor => floor.FcProbableMpa);
    public static readonly Column<string?> Mesh = Column.Text(
        "mesh", "The mesh in the topping or slab: 661 to 666, 668, ductile, SE62, SE72, SE82, SE92 or none.",
        "665", "Precast without slab_bars: 665, or SE62 from 2011")
        .From<Floor>(floor => floor.Mesh);
    public static readonly Column<SpacedBars?> SlabBars = Column.Of(
        "slab_bars", "Bars that run right through the topping or slab, each way.",
        new SpacedBarsType(), "D10@300", "In-situ without mesh: D10@250, or R10@250 before 1966")
        .From<Floor>(floor => floor.SlabBars);
    public static readonly Column<double?> UnitDepth = Column.Number(
        "unit_depth_mm", "The depth of the unit without its topping. Hollow-core of 200, 300 or 400 has standard properties.",
        50, 1000, 200, IfPrecast)
        .From<Floor>(floor => floor.Units?.DepthMm);
    public static readonly Column<double?> Span = Column.Number("span_m", "The span of the units.", 1, 25, 8, IfPrecast)
        .From<Floor>(floor => floor.Units?.SpanMm);
    public static readonly Column<double?> Seating = Column.Number(
        "seating_mm", "The ledge length on the drawings, or the contact length if it was measured.", 0, 500, 50, IfPrecast)
        .From<Floor>(floor => floor.Units?.SeatingMm);
    public static readonly Column<bool?> SeatingMeasured = Column.Flag(
        "seating_measured", "It was measured, so no construction tolerance comes off.")
        .From<Floor>(floor => floor.Units?.SeatingMeasured);
    public static readonly Column<double?> Spalling = Column.Number(
        "spalling_mm", "Total spalling of unit and ledge, used as given at every drift.", 0, 200, 35, "It grows with drift: see the settings")
        .From<Floor>(floor => floor.Units?.SpallingMm);
    public static readonly Column<double?> BearingLength = Column.Number(
        "bearing_length_mm", "The length needed to carry the unit's reaction.", 0, 100, 5, "From the reaction, at least 5 (C5E.5.2.4)")
        .From<Floor>(floor => floor.Units?.BearingLengthMm);
    public static readonly Column<double?> Superimposed = Column.Number(
        "superimposed_kpa", "Superimposed dead load and the live load present in an earthquake (ψE·Q).", 0, 20, 1.5,
        "2.5 where load harms, and 0 where it helps")
        .From<Floor>(floor => floor.Units?.SuperimposedMpa);
    public static readonly Column<bool?> Armoured = Column.Flag("armoured", "Both the ledge and the end of the unit are armoured.")
        .From<Floor>(floor => floor.Units?.Armoured);
    public static readonly Column<bool?> BearingStrip = Column.Flag("bearing_strip", "The units sit on a low-friction bearing strip.")
        .From<Floor>(floor => floor.Units?.BearingStrip);
    public static readonly Column<bool?> CellBars = Column.Flag("cell_bars", "Two cells hold one anchored R16 each, to NZS 3101:2006 clause 18.6.7.")
        .From<Floor>(floor => floor.Units?.CellBars);
    public static readonly Column<bool?> LinkSlab = Column.Flag(
        "link_slab", "A link slab, at least 600 mm and six times its thickness wide, parts the first unit from the structure beside it.")
        .From<Floor>(floor => floor.Units?.LinkSlab);
    public static readonly Column<SpacedBars?> Starters = Column.Of(
        "starter_bars", "The bars from the support into the topping.", new SpacedBarsType(), "D12@300", "D12@300, or HD12@300 from 2006")
        .From<Floor>(floor => floor.Units?.Starters);
    public static readonly Column<double?> StarterLength = Column.Number(
        "starter_length_mm", "How far the starters run into the span from the end of the unit.", 100, 12_500, 600, "400, or 600 from 2006")
        .From<Floor>(floor => floor.Units?.StarterLengthMm);
    public static readonly Column<double?> StarterCover = Column.Number(
        "starter_cover_mm", "From the top of the topping to the centre of the starters: d′ in C5E.4.", 5, 200, 30, "30, or half the topping if less")
        .From<Floor>(floor => floor.Units?.StarterCoverMm);
    public static readonly Column<bool?> ContinuityBars = Column.Flag(
        "continuity_bars", "Developed bars heavier than D12@600 cross the interior support beams, and so restrain R2 hinges.")
        .From<Floor>(floor => floor.Units?.ContinuityBars);
    public static readonly Column<bool?> InspectedUncracked = Column.Flag(
        "inspected_uncracked", "The units were inspected and show no crack at the end of the starters.")
        .From<Floor>(floor => floor.Units?.InspectedUncracked);
    public static readonly Column<bool?> Torsion = Column.Flag(
        "torsion", "The two ends of a unit twist against each other, as on a cantilever.",
        "yes on a coupling beam, or between a wall and a frame")
        .From<Floor>(floor => floor.Units?.Torsion);
    public static readonly Column<double?> LedgeOffset = Column.Number(
        "ledge_offset_mm", "From the column centreline to the face of the ledge: s in C5E.4.", 0, 2000, 250,
        "Half the column's depth; a supplied building must state it")
        .From<Floor>(floor => floor.Units?.LedgeOffsetMm);
    public static readonly Column<bool?> InElongationZone = Column.Flag(
        "in_elongation_zone", "The unit lies in the elongation zone of a parallel frame.", Derived)
        .From<Floor>(floor => floor.Units?.InElongationZone);
    public static readonly Column<int?> Hinges = Column.Of(
        "hinges", "The number of reversing hinges whose elongation goes to one end of a unit.", new WholeType(0, 20), "1", Derived)
        .From<Floor>(floor => floor.Units?.Hinges);
    public static readonly Column<HingeRestraint?> HingeRestraint = Column.Of(
        "hinge_restraint", "The type of those hinges (Figure C5E.3).", Choice.Symbols<HingeRestraint>(), "U", Derived)
        .From<Floor>(floor => floor.Units?.HingeRestraint);
    public static readonly Column<double?> YieldDrift = Column.Number(
        "yield_drift_pct", "The storey drift at which the parallel frame yields.", 0.1, 5, 0.6, Derived)
        .From<Floor>(floor => floor.Units?.YieldDrift);
    public static readonly Column<UnitPosition?> Position = Column.Of(
        "unit_position", "Where the unit lies, for the categories of C5E.5.4.", Choice.Names<UnitPosition>(), "alpha", Derived)
        .From<Floor>(floor => floor.Units?.Position);
    public static readonly Column<double?> DropPanel = Column.Number(
        "drop_panel_mm", "Flat plates: the slab's whole thickness at a column, where a drop panel deepens it.", 100, 1200, 300, "No drop panel")
        .From<Floor>(floor => floor.DropPanelMm);
    public static readonly Column<double?> Capital = Column.Number(
        "capital_mm", "Flat plates: the width of a square capital on each column.", 200, 4000, 1000, "No capital")
        .From<Floor>(floor => floor.CapitalMm);
    public static readonly Column<BarGroup[]?> BarsThroughColumn = Column.Of(
        "bars_through_column", "Flat plates: the bottom bars that run through each column's cage, each way (Equation C5.62).",
        new BarGroupsType(), "2-D20", "none")
        .From<Floor>(floor => floor.BarsThroughColumn);

    public static readonly Column[] FlatPlate = [DropPanel, Capital, BarsThroughColumn];

    /// <summary>The columns that only a precast floor has.</summary>
    public static readonly Column[] Precast =
    [
        UnitDepth, Span, Seating, SeatingMeasured, Spalling, BearingLength, Superimposed, Armoured, BearingStrip, CellBars, LinkSlab, Starters,
        StarterLength, StarterCover, ContinuityBars, InspectedUncracked, Torsion, LedgeOffset, InElongationZone, Hinges, HingeRestraint,
        YieldDrift, Position, .. UnitColumns.All, .. HollowCoreColumns.All,
    ];

    public static readonly Table Table = new(
        "floors",
        "One row is a floor system over some storeys; several may share a storey. A floor with no row is listed as not assessed. "
        + "So is a double-tee, rib or flat-slab floor that lacks a required cell, with a warning. "
        + "The columns from unit_depth_mm to twist_ratio are for precast floors; those from strands on serve only Fenwick's procedures.",
        [BuildingId, Storeys, Type, SpanDirection, Topping, Mesh, SlabBars, FcProbable, .. Precast, .. FlatPlate, .. BesideColumns.All])
    {
        Records = building => building.Floors,
    };
}
