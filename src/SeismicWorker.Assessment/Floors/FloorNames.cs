using System.Globalization;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Floors;

internal static class FloorNames
{
    /// <summary>Such as "Hollow-core floor, storeys 1-3;5".</summary>
    public static string Subject(Floor floor)
    {
        string type = floor.Type switch
        {
            FloorType.InSitu => "In-situ",
            FloorType.FlatPlate => "Flat-plate",
            FloorType.DoubleTee => "Double-tee",
            FloorType.Rib => "Rib",
            FloorType.FlatSlab => "Flat-slab",
            _ => "Hollow-core",
        };
        return $"{type} floor, {Storeys(floor.Storeys)}";
    }

    /// <summary>Such as "storeys 1-3;5".</summary>
    public static string Storeys(IReadOnlyList<int> storeys)
    {
        var runs = storeys.Order().Select((storey, i) => (Storey: storey, Run: storey - i)).GroupBy(item => item.Run, item => item.Storey)
            .Select(run => run.Count() == 1 ? Text(run.First()) : $"{Text(run.First())}-{Text(run.Last())}");
        return $"{(storeys.Count == 1 ? "storey" : "storeys")} {string.Join(';', runs)}";
    }

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
}
