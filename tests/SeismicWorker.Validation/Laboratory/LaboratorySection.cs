namespace SeismicWorker.Validation.Laboratory;

/// <summary>The last section of the page, and the plots that it shows.</summary>
internal sealed record LaboratorySection(string Text, (string Name, string Svg)[] Plots)
{
    private const string Heading = "## Laboratory tests";

    public static LaboratorySection Calculate(string folder)
    {
        var columns = new ColumnResults(Specimen.Read(Path.Combine(folder, "columns-aci369.csv")));
        var walls = new WallResults(Specimen.Read(Path.Combine(folder, "walls-tan.csv")));
        return new(
            $"""
            {Heading}

            A ratio below 1 is an overestimate, which is the unsafe side. No equation is tuned to these tests. The data belongs to its authors, and is
            not in this repository. CoV is the standard deviation of the ratio over its mean.

            {columns.Text}

            {walls.Text}
            """,
            [.. columns.Plots, walls.Plot]);
    }

    public static LaboratorySection KeptFrom(string page)
    {
        string text = File.Exists(page) ? File.ReadAllText(page) : "";
        int start = text.IndexOf(Heading, StringComparison.Ordinal);
        return start >= 0
            ? new(text[start..], [])
            : throw new InvalidDataException($"{page} has no laboratory section to keep. Restore the page, or give the folder of the data.");
    }
}
