using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

/// <summary>What only the procedures of Fenwick, Bull and Gardiner need to know of a hollow-core floor.</summary>
internal static class HollowCoreColumns
{
    public static readonly Column<int?> Strands = Column.Of(
        "strands", "Hollow-core: the number of strands in a unit.", new WholeType(2, 30), "7", "4 or 10, whichever is worse")
        .From<Floor>(floor => floor.Units?.HollowCore?.Strands);
    public static readonly Column<double?> StrandDiameter = Column.Number(
        "strand_diameter_mm", "Hollow-core: the diameter of the strands.", 5, 20, 12.9, "12.9")
        .From<Floor>(floor => floor.Units?.HollowCore?.StrandDiameterMm);
    public static readonly Column<double?> UnitFc = Column.Number(
        "unit_fc_mpa", "Hollow-core: the specified strength of the unit's concrete.", 20, 100, 45, "42")
        .From<Floor>(floor => floor.Units?.HollowCore?.UnitFcMpa);
    public static readonly Column<double?> InSituFc = Column.Number(
        "in_situ_fc_mpa", "Hollow-core: the specified strength of the topping and the ledge.", 10, 100, 30, "25")
        .From<Floor>(floor => floor.Units?.HollowCore?.InSituFcMpa);
    public static readonly Column<BarGroup?> Hairpins = Column.Of(
        "hairpins", "Hollow-core: the hairpin or paperclip bars in filled cells at one end of a unit. Each has two legs.", new BarGroupType(),
        "2-D12", "none")
        .From<Floor>(floor => floor.Units?.HollowCore?.Hairpins);
    public static readonly Column<double?> HairpinLength = Column.Number(
        "hairpin_length_mm", "Hollow-core: how far the hairpins run into the unit.", 100, 3000, 600, "400")
        .From<Floor>(floor => floor.Units?.HollowCore?.HairpinLengthMm);
    public static readonly Column<bool?> BackFaceCracked = Column.Flag(
        "back_face_cracked", "Hollow-core: there is a crack of 0.5 mm or more behind each end of every unit.")
        .From<Floor>(floor => floor.Units?.HollowCore?.BackFaceCracked);
    public static readonly Column<bool?> LedgeUntied = Column.Flag(
        "ledge_untied", "Hollow-core: the ledge is cover concrete that no bars tie into the beam.")
        .From<Floor>(floor => floor.Units?.HollowCore?.LedgeUntied);
    public static readonly Column<double?> TwistRatio = Column.Number(
        "twist_ratio", "Hollow-core: the twist between the ends of a unit, over the storey drift across its span.", 0, 10, 1,
        "0 with no torsion; otherwise 1, or more on a coupling beam")
        .From<Floor>(floor => floor.Units?.HollowCore?.TwistRatio);

    public static readonly Column[] All =
        [Strands, StrandDiameter, UnitFc, InSituFc, Hairpins, HairpinLength, BackFaceCracked, LedgeUntied, TwistRatio];
}
