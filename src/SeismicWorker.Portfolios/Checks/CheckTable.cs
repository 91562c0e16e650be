using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

/// <summary>A kind of check: its input columns, its calculator and its output columns.</summary>
/// <param name="Calculate">The row's outputs; null if the row then has errors.</param>
internal sealed record CheckTable(string Summary, Table Inputs, IReadOnlyList<Output> Outputs, Func<Row, object?[]?> Calculate)
{
    public static IReadOnlyList<CheckTable> All =>
    [
        SpectrumCheck.Table, ColumnCheck.Table, BeamCheck.Table, WallCheck.Table, CouplingBeamCheck.Table, JointCheck.Table, SlabColumnCheck.Table,
        ColumnBucklingCheck.Table, MomentCurvatureCheck.Table, InterfaceShearCheck.Table, FloorCheck.Table, ReturnFactorCheck.Table,
        PushoverCheck.Table, DiaphragmCheck.Table, FenwickVerticalCheck.Table, FenwickSupportCheck.Table, FenwickNegativeMomentCheck.Table,
        FenwickShearCheck.Table, FenwickWebSplittingCheck.Table, FenwickTorsionCheck.Table, FenwickColumnSwayCheck.Table, SeatingCheck.Table,
        StairLedgeCheck.Table, StrainIndexCheck.Table, WallLimitsCheck.Table,
    ];

    public static Column<string?> Id { get; } = Column.Text("id", "Any text that names the row. It is the first column of the output.", "1");

    /// <param name="read">Reads every cell. What it returns is dropped if the row has errors.</param>
    public static CheckTable Of<TInput, TOutput>(
        string name, string summary, string notes, Column[] inputs, Func<Row, TInput> read, Func<TInput, Calculation<TOutput>> calculate,
        params Output<TOutput>[] outputs)
        where TOutput : class
    {
        return new(summary, new(name, notes, [Id, .. inputs]) { AllowsUnusual = true }, outputs, Values);

        object?[]? Values(Row row)
        {
            var input = read(row);
            if (row.HasErrors)
            {
                return null;
            }

            var calculation = calculate(input);
            foreach (var problem in calculation.Problems)
            {
                row.Add(problem with { Sheet = row.Source.Sheet, Row = row.Source.Row });
            }

            return calculation.Value is { } value ? Array.ConvertAll(outputs, output => output.Of(value)) : null;
        }
    }
}

internal record Output(string Name, string Meaning);

/// <param name="Of">A number in the unit that the name ends in, a flag or text; null when it does not apply.</param>
internal sealed record Output<T>(string Name, string Meaning, Func<T, object?> Of) : Output(Name, Meaning);
