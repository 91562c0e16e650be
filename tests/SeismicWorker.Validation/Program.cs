using SeismicWorker.Validation;
using SeismicWorker.Validation.Examples;
using SeismicWorker.Validation.Laboratory;

if (args.Length is < 1 or > 2)
{
    Console.Error.WriteLine("Run scripts/validate.sh, alone or with the folder of the laboratory data.");
    return 2;
}

try
{
    string page = Path.Combine(args[0], "validation.md");
    var laboratory = args.Length == 2 ? LaboratorySection.Calculate(args[1]) : LaboratorySection.KeptFrom(page);
    Source[] sources = [.. PeerCases.All(), .. FenwickAnalyses.All(), .. FenwickFloors.All(), .. FenwickTables.All(), .. SeminarExamples.All()];

    File.WriteAllText(page, ValidationPage.Write(sources, laboratory.Text).ReplaceLineEndings("\n"));
    foreach (var (name, svg) in laboratory.Plots)
    {
        File.WriteAllText(Path.Combine(args[0], "images", name), svg.ReplaceLineEndings("\n"));
    }

    string[] unexplained =
    [
        .. from source in sources
           from row in source.Rows
           where row.IsUnexplained
           select $"{source.Title}: {row.Quantity} is {row.Ours:G5}, but is published as {row.Published}.",
    ];
    Array.ForEach(unexplained, Console.Error.WriteLine);
    Console.WriteLine($"Wrote {page}: {sources.Sum(source => source.Rows.Count)} comparisons, {unexplained.Length} unexplained.");
    return unexplained.Length == 0 ? 0 : 1;
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
