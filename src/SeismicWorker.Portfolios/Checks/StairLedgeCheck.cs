using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class StairLedgeCheck
{
    private static readonly Column<double?> StoreyDisplacement = Column.Number(
        "storey_displacement_mm", "The design displacement of one floor past the next, at the ultimate limit state.", 0, 500, 50);
    private static readonly Column<double?> Ledge = StairColumns.Ledge.As(
        "The overlap on the drawings.", 150, "Only the required length is given");
    private static readonly Column<int?> Hinges = StairColumns.Hinges.Optional("2");
    private static readonly Column<double?> BeamDepth = BesideColumns.BeamDepth.As(
        "Of the beams beside the flight.", 800, "Required unless hinges is 0");
    private static readonly Column<double?> PlasticRotation = Column.Number(
        "plastic_rotation_rad", "Of each hinge, at the ultimate limit state.", 0, 0.1, 0.015, "Each elongates by 0.036 of the beam's depth");
    private static readonly Column<double?> Spalling = FloorColumns.Spalling.As(
        "Of the ledge and the flight together.", 60, "60, or none if armoured");
    private static readonly Column<double?> Tolerance = Column.Number("tolerance_mm", "The construction tolerance.", 0, 100, 20, "20");

    public static readonly CheckTable Table = CheckTable.Of<StairLedgeInput, StairLedgeOutput>(
        "stair-ledge",
        "The ledge that a sliding stair needs in a new building (NZS 3101 clause 18.7.6).",
        "This is a design rule of NZS 3101:2006 Amendment 3, and no part of a %NBS score.",
        [
            StoreyDisplacement, Ledge, NewBuildColumns.Sp, Hinges, BeamDepth, NewBuildColumns.BarCentres, PlasticRotation, StairColumns.Armoured,
            Spalling, NewBuildColumns.BearingLength, Tolerance,
        ],
        Read,
        StairLedgeCalculator.Calculate,
        new("required_mm", "The movement, with bearing and spalling.", result => result.RequiredMm),
        new("meets", "Whether ledge_mm is enough.", result => result.Meets),
        new("sliding_mm", "2/Sp times the storey's displacement.", result => result.SlidingMm),
        new("elongation_mm", "Of all the hinges, at the peak of the maximum considered earthquake.", result => result.ElongationMm),
        new("movement_mm", "Sliding, elongation and tolerance.", result => result.MovementMm));

    private static StairLedgeInput Read(Row row) => new()
    {
        StoreyDisplacementMm = row.Get(StoreyDisplacement).GetValueOrDefault(),
        LedgeMm = row.Get(Ledge),
        Sp = row.Get(NewBuildColumns.Sp),
        Hinges = row.Get(Hinges),
        BeamDepthMm = row.Get(BeamDepth),
        BarCentresMm = row.Get(NewBuildColumns.BarCentres),
        PlasticRotationRad = row.Get(PlasticRotation),
        Armoured = row.Get(StairColumns.Armoured),
        SpallingMm = row.Get(Spalling),
        BearingLengthMm = row.Get(NewBuildColumns.BearingLength),
        ToleranceMm = row.Get(Tolerance),
    };
}
