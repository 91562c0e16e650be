using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Checks;

namespace SeismicWorker.Portfolios;

/// <summary>The desk calculator: one calculation for each row of a table.</summary>
public static class CheckTables
{
    public static IReadOnlyList<CheckKind> Kinds { get; } = [.. CheckTable.All.Select(check => new CheckKind(check.Inputs.Name, check.Summary))];

    /// <summary>Reads a CSV file or workbook and writes CSV. A bad row keeps its line, with empty outputs, and gives an error.</summary>
    /// <returns>The errors and warnings. <see cref="Problem.BuildingId"/> is the row's id.</returns>
    /// <exception cref="PortfolioException">The kind is unknown, or no row can be read. Nothing has been written.</exception>
    public static IReadOnlyList<Problem> Run(string kind, string path, TextWriter output)
    {
        string[] names = [.. Kinds.Select(known => known.Name)];
        var check = CheckTable.All.FirstOrDefault(known => Words.Key(known.Inputs.Name) == Words.Key(kind))
            ?? throw PortfolioException.Of($"There is no check called {Words.Quote(kind)}.",
                $"{Words.Suggest(kind, names)}Use {Words.Either(names)}.");
        return CheckRunner.Run(check, path, output);
    }
}

/// <param name="Description">One line.</param>
public sealed record CheckKind(string Name, string Description);
