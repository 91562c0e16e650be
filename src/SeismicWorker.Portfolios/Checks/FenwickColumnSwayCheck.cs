using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickColumnSwayCheck
{
    private static readonly Column<double?> BeamSway = Column.Number(
        "beam_sway_kn", "The storey shear with the beams' hinges at 1.1 times their nominal strength.", 10, 100000, 1000);
    private static readonly Column<double?> YieldDrift = FloorColumns.YieldDrift.As("The storey drift at which the beams yield.", 0.6);
    private static readonly Column<double?> OverstrengthSway = Column.Number(
        "overstrength_sway_kn", "The storey shear with the beams' hinges at overstrength, the floor included.", 10, 100000, 1600);
    private static readonly Column<double?> OverstrengthDrift = Column.Number(
        "overstrength_drift_pct", "The storey drift at 1.5 times the hinges' limiting curvature.", 0.1, 15, 3);
    private static readonly Column<double?> ColumnSway = Column.Number(
        "column_sway_kn", "The sum of the column shears with nominal strengths at both ends, before the factor of 0.9.", 10, 100000, 1500);

    public static readonly CheckTable Table = CheckTable.Of<FenwickColumnSwayInput, FenwickColumnSwayOutput>(
        "fenwick-column-sway",
        "The drift at which beams, strengthened by the floor, make a storey's columns hinge.",
        "By Fenwick, Bull and Gardiner (2010), section 6.3.",
        [BeamSway, YieldDrift, OverstrengthSway, OverstrengthDrift, ColumnSway],
        Read,
        FenwickColumnSwayCalculator.Calculate,
        new("column_sway_pct", "The limiting drift. Empty if the columns outlast the beams' overstrength.",
            result => SectionChecks.Percent(result.ColumnSwayDrift)),
        new("strength_ratio", "0.9 of the column sway shear, over the beam sway shear at overstrength.", result => result.StrengthRatio));

    private static FenwickColumnSwayInput Read(Row row) => new()
    {
        BeamSwayN = row.Get(BeamSway, Units.FromKn).GetValueOrDefault(),
        YieldDrift = row.Get(YieldDrift, Units.FromPercent).GetValueOrDefault(),
        OverstrengthSwayN = row.Get(OverstrengthSway, Units.FromKn).GetValueOrDefault(),
        OverstrengthDrift = row.Get(OverstrengthDrift, Units.FromPercent).GetValueOrDefault(),
        ColumnSwayN = row.Get(ColumnSway, Units.FromKn).GetValueOrDefault(),
    };
}
