using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class WallLimitsCheck
{
    private static readonly Column<double?> Length = Column.Number("length_mm", "Of the wall.", 500, 30000, 4000);
    private static readonly Column<double?> Thickness = Column.Number("thickness_mm", "Of the wall.", 75, 1500, 250);
    private static readonly Column<double?> FcSpecified = SectionColumns.FcSpecified.As("The specified strength of the concrete.", 30);
    private static readonly Column<double?> EndSteel = Column.Number(
        "end_steel_mm2", "The vertical steel in each end zone, which is 15% of the length.", 0, 200000, 1600);
    private static readonly Column<double?> WebSteel = Column.Number(
        "web_steel_mm2", "All the vertical steel between the two end zones.", 0, 500000, 2700);
    private static readonly Column<double?> Axial = Column.Number(
        "axial_kn", "The greatest compression at the ultimate limit state.", 0, 200000, 2000);
    private static readonly Column<int?> Curtains = new("curtains", "The layers of bars.", new WholeType(1, 2), "2", "2");
    private static readonly Column<double?> EffectiveHeight = Column.Number(
        "effective_height_mm", "ke·Ln, for buckling out of plane.", 500, 30000, 3200, "Slenderness is undecided under a high load");

    public static readonly CheckTable Table = CheckTable.Of<WallLimitsInput, WallLimitsOutput>(
        "wall-limits",
        "The limits on the vertical steel and axial load of a wall in a new building (NZS 3101 Section 11).",
        "This is a design rule of NZS 3101:2006 Amendment 3, and no part of a %NBS score. The wall is rectangular. Steel ratios are plain "
        + "ratios, not percentages.",
        [Length, Thickness, FcSpecified, NewBuildColumns.Fy, EndSteel, WebSteel, Axial, Curtains, NewBuildColumns.Detailing, EffectiveHeight],
        Read,
        WallLimitsCalculator.Calculate,
        new("end_ratio", "The steel ratio of an end zone.", result => result.EndRatio),
        new("end_ratio_required", "√f′c/2fy for a limited ductile or ductile wall, otherwise √f′c/4fy.", result => result.EndRatioRequired),
        new("web_ratio", "The steel ratio between the end zones.", result => result.WebRatio),
        new("web_ratio_required", "√f′c/4fy, and at least 0.3 of the end zone's ratio in a limited ductile or ductile wall.",
            result => result.WebRatioRequired),
        new("greatest_ratio", "One curtain only: the most steel, at 0.75 of the balanced ratio out of plane.", result => result.GreatestRatio),
        new("steel_meets", "Whether all the limits on the steel are met.", result => result.SteelMeets),
        new("axial_limit_kn", "0.3 φ f′c Ag.", result => Units.ToKn(result.AxialLimitN)),
        new("axial_meets", "Whether the load is within that.", result => result.AxialMeets),
        new("slenderness_meets", "Height over thickness is at most 20, or the load at most 0.2 φ f′c Ag. Empty if undecided.",
            result => result.SlendernessMeets));

    private static WallLimitsInput Read(Row row) => new()
    {
        LengthMm = row.Get(Length).GetValueOrDefault(),
        ThicknessMm = row.Get(Thickness).GetValueOrDefault(),
        FcSpecifiedMpa = row.Get(FcSpecified).GetValueOrDefault(),
        FyMpa = row.Get(NewBuildColumns.Fy).GetValueOrDefault(),
        EndSteelMm2 = row.Get(EndSteel).GetValueOrDefault(),
        WebSteelMm2 = row.Get(WebSteel).GetValueOrDefault(),
        AxialN = row.Get(Axial, Units.FromKn).GetValueOrDefault(),
        Curtains = row.Get(Curtains),
        Detailing = row.Get(NewBuildColumns.Detailing),
        EffectiveHeightMm = row.Get(EffectiveHeight),
    };
}
