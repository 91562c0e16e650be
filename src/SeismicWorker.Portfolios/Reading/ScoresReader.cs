using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class ScoresReader
{
    public static EngineerScore[] Read(List<Row> rows)
    {
        Dictionary<string, Row> subjects = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows)
        {
            if (row.Get(ScoreColumns.Subject) is { } subject && !subjects.TryAdd(subject, row))
            {
                row.Error(ScoreColumns.Subject, $"Row {subjects[subject].Source.Row} already scores {Words.Quote(subject)}.",
                    "Keep the lower score, or give each its own subject.");
            }
        }

        return
        [
            .. rows.Select(row => new EngineerScore
            {
                Subject = row.Text(ScoreColumns.Subject),
                Score = row.Get(ScoreColumns.Score).GetValueOrDefault(),
                Basis = row.Get(ScoreColumns.Basis) ?? "",
                Source = row.Source,
            }),
        ];
    }
}
