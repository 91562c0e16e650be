namespace SeismicWorker.Validation.Laboratory;

internal sealed class WallResults(List<Specimen> rows)
{
    private static readonly string[] Modes = ["Shear", "Shear and flexure", "Flexure"];

    private readonly WallTest[] tests = [.. rows.Select(WallTest.Of)];

    public (string Name, string Svg) Plot => ("validation-wall-strength.svg", ScatterPlot.Of("kN",
        ("Walls we expect to yield", Strength(test => !test.Capacity!.ControlledByShear)),
        ("Walls we expect to fail in shear", Strength(test => test.Capacity!.ControlledByShear))));

    public string Text => $"""
        ### Walls

        `walls-tan.csv` holds {rows.Count} tests compiled by Mehmet Tan (MIT licence), from
        mt-tan/ML-Based-Framework-for-Failure-Forecast-and-Shear-Strength-Estimation-of-Conventional-RC-Shear-Walls on GitHub.
        It has no drifts or bar layouts, and gives steel only as ρ·fy. Each wall is therefore rebuilt, with fy = {WallTest.FyMpa} MPa, two
        equal boundaries whose size follows from the areas, and evenly spread bars. Some of the scatter comes from that, and some from the file,
        which is used as it stands: {Repeats} rows give the same number for M/Vlw as for the axial ratio, and many shear spans are far from the
        height.
        Strength is the lesser of Mp/Lc and the undegraded shear strength, as `seismic check wall` gives them.

        {Markdown.Table($"Measured ÷ calculated | {Ratios.Header}", Summary())}

        The calculated strength is a best estimate with wide scatter, and no lower bound. Shear takes the [provisional](method.md#provisional-values)
        `wall_shear_gamma` at its default.

        ![Measured against calculated strength of walls](images/validation-wall-strength.svg)

        We tell only whether shear controls before the wall yields. A wall that failed in shear, and that we expect to yield, is the unsafe mistake.

        {Markdown.Table("Reported failure | Tests | We expect shear | We expect flexure", Modes.Select(Mode))}

        A wall with no measured strength or no reported failure is left out of that table alone. These are left out of both.

        {Markdown.Table("Walls with | Tests", LeftOut)}
        """;

    private IEnumerable<WallTest> Calculated => tests.Where(test => test.Capacity is not null);

    private IEnumerable<string> LeftOut =>
        tests.Where(test => test.Capacity is null).CountBy(test => test.LeftOut!).Select(why => $"{why.Key} | {why.Value}");

    private int Repeats => rows.Count(row => row["M/Vlw"] > 0 && row["M/Vlw"] == row["P/Agfc"]);

    private string[] Summary() =>
    [
        $"**Strength** | {Strength(_ => true).Cells}",
        $"Where we expect flexure to control | {Strength(test => !test.Capacity!.ControlledByShear).Cells}",
        $"Where we expect shear to control | {Strength(test => test.Capacity!.ControlledByShear).Cells}",
        $"Rectangular | {Strength(test => !test.Flanged).Cells}",
        $"With flanges or boundary columns | {Strength(test => test.Flanged).Cells}",
        $"Squat | {Strength(test => test.Capacity!.Squat).Cells}",
        $"Slender | {Strength(test => !test.Capacity!.Squat).Cells}",
        $"Shear span within 25% of the height | {Strength(test => Math.Abs((test.ShearSpan / test.Row["hw (mm)"]) - 1) <= 0.25).Cells}",
    ];

    private Ratios Strength(Func<WallTest, bool> chosen) => new(Calculated
        .Where(test => chosen(test) && test.Row.Optional("v_test (kN)") is not null)
        .Select(test => (test.Row["v_test (kN)"], test.StrengthKn)));

    private string Mode(string name, int index)
    {
        WallTest[] failed = [.. Calculated.Where(test => test.Row.Optional("failure_mode") == index + 1)];
        int shear = failed.Count(test => test.Capacity!.ControlledByShear);
        return $"{name} | {failed.Length} | {Share(shear)} | {Share(failed.Length - shear)}";

        string Share(int count) => $"{count} ({100.0 * count / Math.Max(failed.Length, 1):0}%)";
    }
}
