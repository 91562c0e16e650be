using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Charts;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The model that was analysed, to hold against the building's drawings.</summary>
internal static class DrawingsSheet
{
    private const int PlanRows = 26;
    private const int ElevationRows = 23;

    public static void Write(Sheet sheet, Diagrams diagrams, Building input)
    {
        sheet.Widths(54, 54);
        sheet.Title("The model that was analysed");
        sheet.Note("Drawn to scale. If it does not look like the building, the score is not the building's.");
        sheet.Charts(PlanRows, ModelCharts.Plan(diagrams.Plan, input.Lines));
        sheet.Note("Below are the most hinged frame and wall line of each direction, at the end of the push that gives its lowest score. "
            + "\"Shear\" is that of a joint or a wall.");

        List<Chart> elevations = [];
        foreach (var direction in diagrams.Directions)
        {
            var drawn = direction.Elevations.Where(line => line.Members.Count > 0)
                .DistinctBy(line => diagrams.Plan.Lines.FirstOrDefault(each => each.Id == line.LineId)?.Kind).ToList();
            elevations.AddRange(drawn.Select(line => ModelCharts.Elevation(direction.Direction, line)));
            if (drawn.Count == 0)
            {
                sheet.Note($"There is no elevation along {direction.Direction}, because no frame or wall runs that way.");
            }
        }

        foreach (var (index, pair) in elevations.Chunk(2).Index())
        {
            if (index == 1)
            {
                sheet.PageBreak();
            }

            sheet.Charts(ElevationRows, pair);
        }
    }
}
