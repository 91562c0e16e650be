using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>Refuses openings and ties that cannot be placed.</summary>
internal static class DiaphragmRows
{
    public static Rectangle Extent(Diaphragm row) =>
        new(row.XMinMm ?? double.NaN, row.XMaxMm ?? double.NaN, row.YMinMm ?? double.NaN, row.YMaxMm ?? double.NaN);

    public static void Check(StructuralModel model, Notes notes)
    {
        foreach (var row in model.Building.Diaphragms)
        {
            if (Fault(row, model.Plan.Plates) is var (column, message, mend))
            {
                notes.Error(row.Source, column, message, mend);
            }
        }
    }

    private static (string Column, string Message, string Mend)? Fault(Diaphragm row, IReadOnlyList<FloorPlate> plates)
    {
        const string Origin = "Measure it from the same origin as the lines.";
        var (minX, maxX, minY, maxY) = Extent(row);
        var floors = row.Storeys.Select(storey => plates[storey - 1]);
        return row.Kind switch
        {
            _ when row.Storeys.Any(storey => storey < 1 || storey > plates.Count) =>
                ("storeys", "This row lies above the building.", "Give storeys that it has."),
            not DiaphragmPart.Tie when row.Bars.Count > 0 => ("bars", "Only a tie has bars.", "Give each tie a row of its own."),
            DiaphragmPart.Floor => (row.XMinMm ?? row.XMaxMm ?? row.YMinMm ?? row.YMaxMm) is null ? null
                : ("kind", "A row for the whole floor takes no coordinates.", "Make it an opening or a tie, or leave them blank."),
            _ when !(double.IsFinite(minX + maxX + minY + maxY) && minX <= maxX && minY <= maxY) =>
                ("x_min_m", "An opening or tie needs its least and greatest x and y.", "Give all four, with each least no more than its greatest."),
            DiaphragmPart.Opening when minX == maxX || minY == maxY => ("x_min_m", "The opening has no area.", "Give its four edges."),
            DiaphragmPart.Opening when floors.Any(floor => minX >= floor.MaxX || maxX <= floor.MinX || minY >= floor.MaxY || maxY <= floor.MinY) =>
                ("x_min_m", "The opening lies outside the floor.", Origin),
            DiaphragmPart.Tie when minX == maxX == (minY == maxY) =>
                ("x_min_m", "A tie must run along X or Y.", "Give the same x twice, or the same y twice."),
            DiaphragmPart.Tie when row.Bars.Count == 0 || !row.Bars.All(bars => bars is { Count: > 0, DiameterMm: > 0 }) =>
                ("bars", "The tie has no bars.", "Give them, as in 4-D20."),
            DiaphragmPart.Tie when floors.Any(floor =>
                Math.Max(Math.Max(floor.MinX - minX, maxX - floor.MaxX), Math.Max(floor.MinY - minY, maxY - floor.MaxY)) > Plan.SamePoint) =>
                ("x_min_m", "The tie runs outside the floor.", Origin),
            _ => null,
        };
    }
}
