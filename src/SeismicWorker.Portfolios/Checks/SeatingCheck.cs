using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class SeatingCheck
{
    private static readonly Column<double?> Span = Column.Number(
        "span_mm", "The length of the unit, also taken as its clear span.", 1000, 25000, 8000);
    private static readonly Column<double?> Seating = FloorColumns.Seating.As(
        "The seating on the drawings.", 75, "Only the required length is given");
    private static readonly Column<bool?> Ductile = Column.Flag(
        "ductile", "The structure has limited ductile or ductile hinges. If not, elongation and rotation are left out.", "yes");
    private static readonly Column<bool?> SolidSlab = Column.Flag("solid_slab", "A solid slab, whose least seating is 50 mm instead of 75.");
    private static readonly Column<double?> BeamDepth = BesideColumns.BeamDepth.As(
        "Of the beams beside the unit.", 800, "Required if ductile, unless hinges is 0");
    private static readonly Column<int?> Hinges = FloorColumns.Hinges.Optional("1");
    private static readonly Column<double?> PlasticRotation = Column.Number(
        "plastic_rotation_rad", "Of each beam hinge, at the ultimate limit state.", 0, 0.1, 0.015, "Required if ductile");
    private static readonly Column<double?> SupportRotation = Column.Number(
        "support_rotation_rad", "Of the support beam at the ultimate limit state: the column's plastic drift.", 0, 0.1, 0.012,
        "plastic_rotation_rad");
    private static readonly Column<double?> SeatHeight = Column.Number(
        "seat_height_mm", "From the centre of the support beam to the seat.", 0, 2000, 100, "Required if ductile");
    private static readonly Column<double?> Cover = Column.Number("cover_mm", "To the stirrups of the ledge.", 10, 100, 30, "30");
    private static readonly Column<double?> Stirrup = Column.Number("stirrup_mm", "The diameter of the ledge's stirrups.", 6, 32, 12, "16");
    private static readonly Column<double?> LedgeBar = Column.Number("ledge_bar_mm", "The diameter of the bar along the ledge.", 6, 40, 16, "16");
    private static readonly Column<double?> UnitSpalling = Column.Number(
        "unit_spalling_mm", "From the end of the unit.", 0, 100, 30, "30, or none if armoured");
    private static readonly Column<double?> Shortening = Column.Number(
        "shortening_mm", "Creep, shrinkage and thermal movement at this end.", 0, 50, 2, "0.25 for each metre of span");
    private static readonly Column<double?> Tolerance = Column.Number("tolerance_mm", "The construction tolerance.", 0, 100, 17, "17");

    public static readonly CheckTable Table = CheckTable.Of<SeatingInput, SeatingOutput>(
        "seating",
        "The seating that a precast floor unit needs in a new building (NZS 3101 clauses 18.7.4.3 and 18.8.1).",
        "This is a design rule of NZS 3101:2006 Amendment 3, and no part of a %NBS score.",
        [
            Span, Seating, Ductile, SolidSlab, FloorColumns.Armoured, BeamDepth, NewBuildColumns.BarCentres, Hinges, PlasticRotation,
            SupportRotation, SeatHeight, NewBuildColumns.Sp, Cover, Stirrup, LedgeBar, NewBuildColumns.BearingLength, UnitSpalling, Shortening,
            Tolerance,
        ],
        Read,
        SeatingCalculator.Calculate,
        new("required_mm", "The sum of the allowances, and at least span/180 and 75 mm (50 mm for a solid slab).", result => result.RequiredMm),
        new("meets", "Whether seating_mm is enough.", result => result.Meets),
        new("elongation_mm", "Of all the hinges, at the peak of the maximum considered earthquake.", result => result.ElongationMm),
        new("rotation_mm", "The seating lost as the support beam turns, at the same peak.", result => result.RotationMm),
        new("ledge_spalling_mm", "The allowance for the ledge.", result => result.LedgeSpallingMm),
        new("unit_spalling_mm", "The allowance for the end of the unit.", result => result.UnitSpallingMm),
        new("shortening_mm", "The allowance for creep, shrinkage and temperature.", result => result.ShorteningMm));

    private static SeatingInput Read(Row row) => new()
    {
        SpanMm = row.Get(Span).GetValueOrDefault(),
        SeatingMm = row.Get(Seating),
        Ductile = row.Get(Ductile),
        SolidSlab = row.Get(SolidSlab),
        Armoured = row.Get(FloorColumns.Armoured),
        BeamDepthMm = row.Get(BeamDepth),
        BarCentresMm = row.Get(NewBuildColumns.BarCentres),
        Hinges = row.Get(Hinges),
        PlasticRotationRad = row.Get(PlasticRotation),
        SupportRotationRad = row.Get(SupportRotation),
        SeatHeightMm = row.Get(SeatHeight),
        Sp = row.Get(NewBuildColumns.Sp),
        CoverMm = row.Get(Cover),
        StirrupMm = row.Get(Stirrup),
        LedgeBarMm = row.Get(LedgeBar),
        BearingLengthMm = row.Get(NewBuildColumns.BearingLength),
        UnitSpallingMm = row.Get(UnitSpalling),
        ShorteningMm = row.Get(Shortening),
        ToleranceMm = row.Get(Tolerance),
    };
}
