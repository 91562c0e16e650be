using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

/// <summary>What only the procedures of Fenwick, Bull and Gardiner need to know of a hollow-core floor.</summary>
internal static class HollowCoreColumns
{
    public static readonly Column<int?> Strands = new(
        "strands", "Hollow-core: the number of strands in a unit.", new WholeType(2, 30), "7", "4 or 10, whichever is worse");
    public static readonly Column<double?> StrandDiameter = Column.Number(
        "strand_diameter_mm", "Hollow-core: the diameter of the strands.", 5, 20, 12.9, "12.9");
    public static readonly Column<double?> UnitFc = Column.Number(
        "unit_fc_mpa", "Hollow-core: the specified strength of the unit's concrete.", 20, 100, 45, "42");
    public static readonly Column<double?> InSituFc = Column.Number(
        "in_situ_fc_mpa", "Hollow-core: the specified strength of the topping and the ledge.", 10, 100, 30, "25");
    public static readonly Column<BarGroup?> Hairpins = new(
        "hairpins", "Hollow-core: the hairpin or paperclip bars in filled cells at one end of a unit. Each has two legs.", new BarGroupType(),
        "2-D12", "none");
    public static readonly Column<double?> HairpinLength = Column.Number(
        "hairpin_length_mm", "Hollow-core: how far the hairpins run into the unit.", 100, 3000, 600, "400");
    public static readonly Column<bool?> BackFaceCracked = Column.Flag(
        "back_face_cracked", "Hollow-core: there is a crack of 0.5 mm or more behind each end of every unit.");
    public static readonly Column<bool?> LedgeUntied = Column.Flag(
        "ledge_untied", "Hollow-core: the ledge is cover concrete that no bars tie into the beam.");
    public static readonly Column<double?> TwistRatio = Column.Number(
        "twist_ratio", "Hollow-core: the twist between the ends of a unit, over the storey drift across its span.", 0, 10, 1,
        "0 with no torsion; otherwise 1, or more on a coupling beam");

    public static readonly Column[] All =
        [Strands, StrandDiameter, UnitFc, InSituFc, Hairpins, HairpinLength, BackFaceCracked, LedgeUntied, TwistRatio];
}
