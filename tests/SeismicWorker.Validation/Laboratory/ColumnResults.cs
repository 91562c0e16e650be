namespace SeismicWorker.Validation.Laboratory;

internal sealed class ColumnResults(List<Specimen> rows)
{
    private const double HighStrengthMpa = 60;
    private const string SeparateReading = "1.17 (311) | 1.50 (223) | 1.54 (32)";

    private readonly ColumnTest[] direct = Calculate(rows, "direct", anchored: false);
    private readonly ColumnTest[] curvature = Calculate(rows, "moment-curvature", anchored: false);
    private readonly ColumnTest[] directAnchored = Calculate(rows, "direct", anchored: true);
    private readonly ColumnTest[] curvatureAnchored = Calculate(rows, "moment-curvature", anchored: true);

    public (string Name, string Svg)[] Plots =>
    [
        ("validation-column-strength.svg", ScatterPlot.Of("kN",
            ("Columns we expect to yield", Strength(direct.Where(test => !ByShear(test)))),
            ("Columns we expect to fail in shear", Strength(direct.Where(ByShear))))),
        ("validation-column-drift.svg", ScatterPlot.Of("%",
            ("Drift capacity, direct", Drift(direct)), ("Drift capacity, moment-curvature", Drift(curvature)))),
        ("validation-column-axial.svg", ScatterPlot.Of("%",
            ("Axial failure, direct", Axial(direct)), ("Axial failure, moment-curvature", Axial(curvature)))),
    ];

    public string Text => $"""
        ### Columns

        `columns-aci369.csv` holds {rows.Count} tests of rectangular columns from the NEES ACI 369 database, by Ghannoum, Sivaramakrishnan and others,
        by way of LiamPledger/Drift-Capacity-of-RC-Columns on GitHub, converted to mm, MPa, kN and percent.
        The guideline's equations were fitted to many of these tests, so agreement checks our coding more than it checks the guideline.

        - Strength is the lesser of Mp/Lc and the undegraded shear strength, with any lap. The rotation method does not change it.
        - Drift capacity is Δy/Lc + θp, against the drift at a 20% loss of strength. It uses only the rows of Pledger's selection, since many others
          record the end of the test. Drift at axial failure is Δy/Lc + θa, before the factors that give the limit Δf,ULS.
        - Bars are deformed, with their measured yield strength and the hardening and strain capacity of Grade 275.
        - Hooks are 135° in the {rows.Count(row => row["seismic_hoops"] == 1)} rows marked as having seismic hoops, and 90° in the rest.
          That gives the lower capacities and so the fewer overestimates, and the table also gives the other extreme.

        {Markdown.Table($"Measured ÷ calculated | {Ratios.Header}", Summary())}

        Equation C5.33 has no term for the strength of the concrete beyond the axial and shear ratios, and its worst overestimates are of
        high-strength columns. The large ratios, and so the large CoV, come from columns that it allows no plastic rotation, such as those with an
        axial ratio above 0.5. The moment-curvature method counts no confinement without 135° hooks, so it depends on them far more.

        ![Measured against calculated strength of columns](images/validation-column-strength.svg)
        ![Measured against calculated drift capacity of columns](images/validation-column-drift.svg)
        ![Measured against calculated drift at axial failure of columns](images/validation-column-axial.svg)

        #### Against a separate reading of C5

        A plain reading of C5, coded for this project apart from the product, gave the first row below. It leaves out the lapped columns and the
        lower yield drift of C5.5.3.1.2. Its counts are ours without those columns and four rows whose bars are inconsistent. Each later row is
        ours by the direct method, and keeps the change of the row before. Cells are medians, with the number of tests.

        {Markdown.Table("Reading | Strength | Drift capacity | Drift at axial failure", Gap())}

        {(Gap()[^1].EndsWith(SeparateReading, StringComparison.Ordinal)
            ? "The last row matches the first, so the rows, the yield drift and the hooks explain the whole gap."
            : "**The last row does not match the first, and the rest of the gap is unexplained.**")}
        """;

    private static ColumnTest[] Calculate(List<Specimen> rows, string method, bool anchored) =>
        [.. rows.Select(row => ColumnTest.Of(row, method, anchored))];

    private static bool ByShear(ColumnTest test) => test.Capacity.Shear < test.Capacity.ShearAtYield;

    private static bool IsHighStrength(ColumnTest test) => test.Row["fc_MPa"] > HighStrengthMpa;

    private static Ratios Strength(IEnumerable<ColumnTest> tests) => new(tests.Select(test => (test.Row["Vmax_kN"], test.StrengthKn)));

    private static Ratios Drift(IEnumerable<ColumnTest> tests, Func<ColumnTest, double>? added = null) =>
        new(tests.Where(test => test.LostStrength).Select(test => (test.Row["drift_80pct_pct"], test.Drift + (added?.Invoke(test) ?? 0))));

    private static Ratios Axial(IEnumerable<ColumnTest> tests, Func<ColumnTest, double>? added = null) => new(tests
        .Where(test => test.MeasuredAxialFailure is not null)
        .Select(test => (test.MeasuredAxialFailure!.Value, test.AxialFailure + (added?.Invoke(test) ?? 0))));

    private static string Medians(string reading, IEnumerable<ColumnTest> tests, Func<ColumnTest, double>? added = null)
    {
        Ratios[] all = [Strength(tests), Drift(tests, added), Axial(tests, added)];
        return string.Join(" | ", all.Select(ratios => $"{ratios.Median:0.00} ({ratios.Tests.Count})").Prepend(reading));
    }

    private string[] Summary() =>
    [
        $"**Strength** | {Strength(direct).Cells}",
        $"Strength, where we expect shear to control | {Strength(direct.Where(ByShear)).Cells}",
        $"Strength, lapped columns | {Strength(direct.Where(test => test.Spliced)).Cells}",
        $"**Drift capacity, direct** | {Drift(direct).Cells}",
        $"Drift capacity, direct, all hooks 135° | {Drift(directAnchored).Cells}",
        $"Drift capacity, direct, f′c up to {HighStrengthMpa} MPa | {Drift(direct.Where(test => !IsHighStrength(test))).Cells}",
        $"Drift capacity, direct, f′c above {HighStrengthMpa} MPa | {Drift(direct.Where(IsHighStrength)).Cells}",
        $"Drift capacity, direct, where θp > 0 | {Drift(direct.Where(test => test.Capacity.Rotation.Plastic > 0)).Cells}",
        $"Drift capacity, direct, where θp = 0 | {Drift(direct.Where(test => test.Capacity.Rotation.Plastic <= 0)).Cells}",
        $"**Drift capacity, moment-curvature** | {Drift(curvature).Cells}",
        $"Drift capacity, moment-curvature, all hooks 135° | {Drift(curvatureAnchored).Cells}",
        $"**Drift at axial failure, direct** | {Axial(direct).Cells}",
        $"Drift at axial failure, direct, all hooks 135° | {Axial(directAnchored).Cells}",
        $"**Drift at axial failure, moment-curvature** | {Axial(curvature).Cells}",
        $"Drift at axial failure, moment-curvature, all hooks 135° | {Axial(curvatureAnchored).Cells}",
    ];

    private string[] Gap()
    {
        Func<ColumnTest, bool> plain = test => !test.Spliced && !test.Inconsistent;
        return
        [
            $"The separate reading | {SeparateReading}",
            Medians("Ours, as above", direct),
            Medians("On its rows", direct.Where(plain)),
            Medians("Without the lower yield drift", direct.Where(plain), test => test.YieldReduction),
            Medians("With all hooks 135°", directAnchored.Where(plain), test => test.YieldReduction),
        ];
    }
}
