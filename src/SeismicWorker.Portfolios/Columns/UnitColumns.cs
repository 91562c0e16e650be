using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

/// <summary>The details of a precast floor's ledge, and of double tees, ribs and flat slabs.</summary>
internal static class UnitColumns
{
    public static readonly Column<bool?> UnitArmoured = Column.Flag("unit_armoured", "The end of the unit is armoured.", "As armoured")
        .From<Floor>(floor => floor.Units?.Details?.UnitArmoured);
    public static readonly Column<bool?> LedgeArmoured = Column.Flag(
        "ledge_armoured", "The concrete ledge is armoured. A steel beam does not count.", "As armoured")
        .From<Floor>(floor => floor.Units?.Details?.LedgeArmoured);
    public static readonly Column<double?> FaceShell = Column.Number(
        "face_shell_mm", "The part of the seating that is on the face shell of concrete masonry, and is lost at 1% drift.", 0, 200, 30, "none")
        .From<Floor>(floor => floor.Units?.Details?.FaceShellMm);
    public static readonly Column<double?> UnitWidth = Column.Number(
        "unit_width_mm", "The width of a double tee, or the spacing of ribs.", 200, 4000, 2400, "2400 for double tees, 900 for ribs")
        .From<Floor>(floor => floor.Units?.Details?.UnitWidthMm);
    public static readonly Column<double?> WebWidth = Column.Number(
        "web_width_mm", "One web of a double tee, or one rib, where it bears. Hollow-core: the least total of all the webs of a unit.", 50, 1200, 150,
        "100 for double tees, 150 for ribs; 240 for 200 mm hollow-core, otherwise 180")
        .From<Floor>(floor => floor.Units?.Details?.WebWidthMm ?? floor.Units?.HollowCore?.WebWidthMm);
    public static readonly Column<double?> SelfWeight = Column.Number(
        "self_weight_kpa", "Double tees, ribs and flat slabs: the weight of units, infill and topping.", 1, 15, 3.5, "From their sizes")
        .From<Floor>(floor => floor.Units?.Details?.SelfWeightMpa);
    public static readonly Column<double?> EndCover = Column.Number(
        "end_cover_mm", "Double tees: the cover from the end of the unit to its first bar.", 0, 150, 25, "25")
        .From<Floor>(floor => floor.Units?.Details?.EndCoverMm);
    public static readonly Column<double?> LedgeBarDepth = Column.Number(
        "ledge_bar_depth_mm", "Double tees: from the face of the ledge to its longitudinal bar.", 0, 200, 50, "The setting tee_ledge_spalling_mm")
        .From<Floor>(floor => floor.Units?.Details?.LedgeBarDepthMm);
    public static readonly Column<bool?> WebStirrups = Column.Flag(
        "web_stirrups", "Double tees: the webs have stirrups, so negative moment failure does not apply.", "yes")
        .From<Floor>(floor => floor.Units?.Details?.WebStirrups);
    public static readonly Column<bool?> FlangeHung = Column.Flag(
        "flange_hung", "Double tees: the unit hangs from its flange, and does not sit on its webs.")
        .From<Floor>(floor => floor.Units?.Details?.FlangeHung);
    public static readonly Column<double?> FlangeDepth = Column.Number(
        "flange_depth_mm", "Flange-hung tees: the depth of the precast flange over the ledge, without the topping.", 25, 300, 75, "50")
        .From<Floor>(floor => floor.Units?.Details?.FlangeDepthMm);
    public static readonly Column<double?> FlangeLength = Column.Number(
        "flange_length_mm", "Flange-hung tees: how far the flange overhangs the end of the web.", 25, 600, 120, "Flange failure is not assessed")
        .From<Floor>(floor => floor.Units?.Details?.FlangeLengthMm);
    public static readonly Column<BarGroup[]?> FlangeBars = Column.Of(
        "flange_bars", "Flange-hung tees: the anchored bottom bars of the overhang, at one web.", new BarGroupsType(), "2-D12",
        "Flange failure is not assessed")
        .From<Floor>(floor => floor.Units?.Details?.FlangeBars);
    public static readonly Column<double?> FlangeBarHeight = Column.Number(
        "flange_bar_height_mm", "Flange-hung tees: from the underside of the flange to the centre of those bars.", 5, 200, 20, "20")
        .From<Floor>(floor => floor.Units?.Details?.FlangeBarHeightMm);
    public static readonly Column<bool?> Encased = Column.Flag(
        "encased", "The ends of ribs, or of a double tee's webs, are cast into the support.", "yes for ribs, no for double tees")
        .From<Floor>(floor => floor.Units?.Details?.Encased);
    public static readonly Column<RibSystem?> RibSystem = Column.Of(
        "rib_system", "Ribs: concrete ribs with timber or block infill, or ribs and infill of fired clay.", Choice.Names<RibSystem>(), "timber",
        "clay before 1976, block before 1988, then timber")
        .From<Floor>(floor => floor.Units?.Details?.RibSystem);
    public static readonly Column<bool?> Haunched = Column.Flag(
        "haunched", "Ribs: the infill is haunched at the support, which halves the spalling.")
        .From<Floor>(floor => floor.Units?.Details?.Haunched);
    public static readonly Column<BarGroup[]?> HangerBars = Column.Of(
        "hanger_bars", "Ribs: the continuity bars that a scan shows to run under the stirrups of one rib (C5E.7.1.1).", new BarGroupsType(), "2-D12",
        "none")
        .From<Floor>(floor => floor.Units?.Details?.HangerBars);
    public static readonly Column<int?> SharedRibs = Column.Of(
        "shared_ribs", "Ribs: how many in a row the slab is shown to carry once they lose support (C5E.7.1.2).", new WholeType(0, 50), "2", "0")
        .From<Floor>(floor => floor.Units?.Details?.SharedRibs);

    public static readonly Column[] Ledge = [UnitArmoured, LedgeArmoured, FaceShell];
    public static readonly Column[] Tee = [EndCover, LedgeBarDepth, WebStirrups, FlangeHung];
    public static readonly Column[] Flange = [FlangeDepth, FlangeLength, FlangeBars, FlangeBarHeight];
    public static readonly Column[] Rib = [RibSystem, Haunched, HangerBars, SharedRibs];
    public static readonly Column[] All = [.. Ledge, UnitWidth, WebWidth, SelfWeight, .. Tee, .. Flange, Encased, .. Rib];
}
