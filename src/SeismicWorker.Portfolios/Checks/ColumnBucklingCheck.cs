using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class ColumnBucklingCheck
{
    private static readonly Column<double?> Axial = MemberColumns.Axial.As("The greatest compression.", 1200);
    private static readonly Column<double?> Length = Column.Number(
        "unrestrained_length_mm", "Lu, clear between the floors that still hold it.", 1000, 100_000, 10_000);
    private static readonly Column<double?> Factor = Column.Number("length_factor", "The effective length factor k.", 0.5, 3, 1, "1");

    public static readonly CheckTable Table = CheckTable.Of<ColumnBucklingInput, ColumnBucklingOutput>(
        "column-buckling",
        "Whether a column buckles once it has come away from one or more floors (C5.5.3.2.1).",
        "The section's depth lies in the direction of buckling, out of the frame's plane.",
        [.. SectionColumns.Description, .. ConditionColumns.Corrosion, Axial, Length, Factor, Year],
        Read,
        ColumnBucklingCalculator.Calculate,
        new("buckling_load_kn", "By Equation C5.22.", result => Units.ToKn(result.BucklingLoadN)),
        new("ei_knm2", "The stiffness Ec·Ie, as Mp/φy.", result => result.StiffnessNmm2 / Units.FromKnm2(1)),
        new("slenderness", "k·Lu/r.", result => result.Slenderness),
        new("buckles", "Whether the load is above the buckling load, or the slenderness above 100.", result => result.Buckles));

    private static ColumnBucklingInput Read(Row row) => new()
    {
        Section = ReadSection(row),
        AxialN = row.Get(Axial, Units.FromKn).GetValueOrDefault(),
        UnrestrainedLengthMm = row.Get(Length).GetValueOrDefault(),
        LengthFactor = row.Get(Factor),
        YearDesigned = row.Get(Year),
    };
}
