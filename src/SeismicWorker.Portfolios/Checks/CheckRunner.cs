using System.Globalization;
using CsvHelper;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Rounds;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class CheckRunner
{
    public static List<Problem> Run(CheckTable check, string path, TextWriter output, TimeProvider? clock = null)
    {
        List<Problem> problems = [];
        var header = new Header(check.Inputs, Choose(SheetSource.Read(path, _ => true, check.Inputs.Name), check.Inputs.Name), problems);
        Problem[] missing = [.. check.Inputs.Columns.Where(column => column.IsRequired && header.PlaceOf(column) < 0).Select(header.Missing)];
        if (missing.Length > 0)
        {
            throw new PortfolioException([.. missing, .. problems]);
        }

        if (!header.Rows.Any())
        {
            problems.Add(Problem.Warning(header.Source, null, "The table has no rows.", "Add a row for each calculation, under the headings."));
        }

        using var csv = CsvWriter.Create(output, new() { NewLine = "\n" }, leaveOpen: true);
        csv.WriteRecord(check.Outputs.Select(column => column.Name).Prepend(CheckTable.Id.Name).ToArray());
        foreach (var row in header.Rows)
        {
            string? id = row.Get(CheckTable.Id);
            if (check.Inputs.Find(BuildingColumns.YearDesigned.Name) is Column<int?> year
                && FutureYear.Of(row.Get(year), row.Source, clock ?? TimeProvider.System) is { } future)
            {
                row.Doubt(year, future.Message, future.Mend);
            }

            var values = Calculate(check, row) ?? new object?[check.Outputs.Count];
            csv.WriteRecord(values.Prepend(row.Text(CheckTable.Id)).Select(Format).ToArray());
            problems.AddRange(row.Problems.Distinct().Select(problem => problem with { BuildingId = id }));
        }

        return problems;
    }

    private static Sheet Choose(List<Sheet> sheets, string kind) =>
        sheets.Find(sheet => Words.Key(sheet.Title) == Words.Key(kind))
        ?? (sheets.FindAll(sheet => sheet.Rows.Count > 0) is [var only]
            ? only
            : throw PortfolioException.Of($"There is no table called {kind}, and not exactly one table with rows.",
                $"Give one CSV file, or name the sheet {kind}."));

    private static object?[]? Calculate(CheckTable check, Row row)
    {
        const string Mend = "Check the row's values and their units. If they are right, report the fault with the row.";
        try
        {
            var values = check.Calculate(row);
            if (values is null || !values.Any(value => value is double number && !double.IsFinite(number)))
            {
                return values;
            }

            row.Error(null, "The calculation has no finite answer.", Mend);
        }
        catch (Exception fault)
        {
            row.Error(null, $"The calculation stopped on an unexpected {fault.GetType().Name}: {fault.Message}", Mend);
        }

        return null;
    }

    private static string Format(object? value) => value switch
    {
        null => "",
        bool flag => flag ? "yes" : "no",
        double number => (number + 0.0).ToString("G8", CultureInfo.InvariantCulture), // Adding zero turns -0 into 0.
        _ => AsText(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>A leading apostrophe stops a spreadsheet from running the text as a formula. Signed numbers, alone or in a list, need none.</summary>
    private static string AsText(string text)
    {
        string plain = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return plain.TrimStart() is ['=' or '+' or '-' or '@', ..] && !plain.Split(';').All(part => NumberType.TryRead(part, out _)) ? "'" + plain : plain;
    }
}
