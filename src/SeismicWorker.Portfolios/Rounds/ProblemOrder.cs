using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Rounds;

/// <summary>Puts one building's problems as a person would want them: each slip once, and the cause first.</summary>
internal static class ProblemOrder
{
    /// <param name="own">The building's row in the buildings table.</param>
    public static Problem[] Of(IEnumerable<Problem> problems, SourceRow? own)
    {
        var all = problems.Distinct().ToList();
        var errors = all.Where(problem => problem.Severity == Severity.Error)
            .GroupBy(error => (error.Sheet, error.Row, error.Column, error.Mend, error.Column == MemberColumns.Lines.Name ? error.Message : null))
            .Select(OfOneCell)
            .GroupBy(error => NamesAnotherRow(error) ? error with { Row = null } : error)
            .Select(OfManyRows);

        return [.. errors.Concat(all.Where(problem => problem.Severity != Severity.Error)).OrderByDescending(IsOfLostRow)];

        // A row that has lost its building explains why that building lacks something.
        bool IsOfLostRow(Problem problem) => problem.Column == BuildingColumns.BuildingId.Name && problem.Sheet != own?.Sheet
            && (problem.Severity == Severity.Error || problem.MayChangeResult);
    }

    /// <summary>One row stands for many members, and its slip would be found in each.</summary>
    private static Problem OfOneCell(IEnumerable<Problem> errors) => errors.ToList() switch
    {
        [var only] => only,
        var all => all[0] with { Message = $"{all[0].Message} The row has {all.Count - 1} more like it." },
    };

    private static Problem OfManyRows(IEnumerable<Problem> errors) => errors.OrderBy(error => error.Row).ToList() switch
    {
        [var only] => only,
        var all => all[0] with { Message = $"{all[0].Message} The same is in row {Words.Runs([.. all.Skip(1).Select(error => error.Row!.Value)])}." },
    };

    /// <summary>The same complaint in several such cells has one cause, in the table that they refer to.</summary>
    private static bool NamesAnotherRow(Problem error) => error.Row is not null
        && (error.Column == MemberColumns.Lines.Name || error.Column == MemberColumns.SectionId.Name || error.Column == MemberColumns.Storeys.Name)
        && (error.Message.StartsWith("There is no ", StringComparison.Ordinal) || error.Message.StartsWith("The building has no ", StringComparison.Ordinal));
}
