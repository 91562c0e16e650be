using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>7x5 and 5x7 are both ordinary and of one length, so only the building's other lines can show that one was typed for the other.</summary>
internal static class TurnedBays
{
    private const double SamePointMm = 150;

    public static void Check(Row row, IReadOnlyList<Line> lines)
    {
        string text = row.Text(LineColumns.Bays);
        if (NumberListType.Turned(text) is not { } turned || row.Problems.Any(problem => problem.Column == LineColumns.Bays.Name)
            || lines.FirstOrDefault(line => line.Source == row.Source) is not { } own
            || Bays(turned) is not { } other || Math.Abs(other.Sum() - own.BaysMm.Sum()) > SamePointMm)
        {
            return;
        }

        double[] grid = [.. lines.Where(line => line.Source != row.Source)
            .SelectMany(line => line.Direction == own.Direction ? Columns(line.StartMm, line.BaysMm) : [line.PositionMm])];
        if (other.Length < own.BaysMm.Count && OnGrid(other) == other.Length + 1 && OnGrid(other) > OnGrid(own.BaysMm))
        {
            row.Doubt(LineColumns.Bays,
                $"{Words.Quote(text)} is read as {own.BaysMm.Count} bays, since the count comes first, but {turned} would fit the other lines better.",
                $"Write {turned} if that is meant. If it is right, end each length in m, as in 3x6 m.");
        }

        int OnGrid(IReadOnlyList<double> bays) => Columns(own.StartMm, bays).Count(at => grid.Any(point => Math.Abs(point - at) <= SamePointMm));
    }

    private static IEnumerable<double> Columns(double start, IReadOnlyList<double> bays) =>
        Enumerable.Range(0, bays.Count + 1).Select(column => start + bays.Take(column).Sum());

    private static double[]? Bays(string text)
    {
        try
        {
            return Array.ConvertAll(LineColumns.Bays.Parser.Parse(text)!, Units.FromMetres);
        }
        catch (CellException)
        {
            return null;
        }
    }
}
