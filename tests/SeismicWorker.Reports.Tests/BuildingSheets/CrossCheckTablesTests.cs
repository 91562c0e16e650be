using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Tests.BuildingSheets;

public sealed class CrossCheckTablesTests
{
    [Fact]
    public void The_methods_stand_side_by_side_and_a_gross_difference_is_said()
    {
        var check = new CrossCheck(
            Axis.Y, new(1.1, [new(900e3, 50e3, 300e3, 0.01, 2.5, 0.012)]), new(1.2, [new(800e3, 400e3, 300e3, 0.01, null, null)]), "+Y", [0.02],
            [new("A limit", 0.015, new(60, 55), new(30, 0), new(70, 75), PushReached: false)]);
        var building = Samples.InFull("B");
        using var book = Workbooks.Of(building with { Detail = building.Detail! with { CrossChecks = [check] } });
        var sheet = book.Worksheet("Elastic cross-check");
        Assert.Equal(["Y", "A limit", "1.50", "60.0", "30.0", "≥ 70.0", "55.0", "0.0", "75.0", "Differs grossly"],
            sheet.Under("Limit")[0].WorksheetRow().Cells(1, 10).Shown());
        Assert.Equal(["900", "800"], sheet.Under("Elastic base shear (kN)").Shown());
        Assert.Equal(["1.20", "unstable"], sheet.Under("Drift with P-delta (%)").Shown());
        Assert.Contains("30 by the modal method and 70 by the pushover. The pushover may be too hopeful", sheet.AllText());
        Assert.Contains("differs grossly from the pushover: see the Elastic cross-check sheet", book.Worksheet("Summary").AllText());
    }
}
