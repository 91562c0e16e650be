using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.StoreyColumns;

namespace SeismicWorker.Portfolios.Reading;

internal static class StoreysReader
{
    /// <summary>From the ground up; null if the number of storeys cannot be told.</summary>
    public static Storey[]? Read(List<Row> rows, bool needsWeights)
    {
        SortedDictionary<int, (Storey Storey, Row Row)> storeys = [];
        bool counted = rows.Count > 0;
        int highest = rows.Select(row => row.Get(Storeys)?.Highest ?? 0).DefaultIfEmpty().Max();
        string mend = rows.Exists(row => row.Get(Storeys) is { Ground: true })
            ? "The ground storey is storey 1, so number those above it from 2."
            : "Put each storey in one row only.";
        foreach (var row in rows)
        {
            int[]? numbers = NumbersOf(row, highest);
            counted &= numbers is not null;
            var storey = ReadStorey(row, needsWeights);
            int[] repeated = [.. (numbers ?? []).Where(number => !storeys.TryAdd(number, (storey, row)))];
            if (repeated.Length > 0)
            {
                row.Error(Storeys, $"Storey {repeated[0]} is also in row {storeys[repeated[0]].Row.Source.Row}.", mend);
            }
        }

        if (!counted)
        {
            return null;
        }

        int top = storeys.Keys.Max();
        int[] missing = [.. Enumerable.Range(1, top).Except(storeys.Keys)];
        if (missing.Length == 0)
        {
            return [.. storeys.Values.Select(entry => entry.Storey)];
        }

        storeys.First(entry => entry.Key > missing[0]).Value.Row.Error(Storeys, $"No row describes storey {Words.Runs(missing)}.",
            $"Cover every storey from 1 to {top}. For {top} like storeys, write 1-{top}.");
        return null;
    }

    /// <summary>A row for the roof is the storey above the highest that has a number.</summary>
    private static int[]? NumbersOf(Row row, int highest)
    {
        var selection = row.Get(Storeys);
        if (selection is not { Roof: true })
        {
            return selection?.Numbers;
        }

        if (selection.UpFrom is null && highest is > 0 and < Limits.Storeys)
        {
            return [.. selection.Numbers, highest + 1];
        }

        row.Error(Storeys, $"{Words.Quote(row.Text(Storeys))} does not say how many storeys there are.",
            $"Give the top storey's number, from 1 at the ground to at most {Limits.Storeys}.");
        return null;
    }

    private static Storey ReadStorey(Row row, bool needsWeights)
    {
        if (row.Has(Weight) == row.Has(WeightPerArea) && (needsWeights || row.Has(Weight)))
        {
            row.Error(Weight, row.Has(Weight) ? "The storey has two weights." : "The storey has no weight.", "Give one of weight_kn and weight_kpa.");
        }

        return new()
        {
            HeightMm = row.Get(Height, Units.FromMetres).GetValueOrDefault(),
            WeightN = row.Get(Weight, Units.FromKn),
            WeightMpa = row.Get(WeightPerArea, Units.FromKpa),
            MinXMm = row.Get(MinX, Units.FromMetres),
            MaxXMm = row.Get(MaxX, Units.FromMetres),
            MinYMm = row.Get(MinY, Units.FromMetres),
            MaxYMm = row.Get(MaxY, Units.FromMetres),
            MassXMm = row.Get(MassX, Units.FromMetres),
            MassYMm = row.Get(MassY, Units.FromMetres),
            Source = row.Source,
        };
    }
}
