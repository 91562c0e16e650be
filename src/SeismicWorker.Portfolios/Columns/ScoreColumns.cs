using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class ScoreColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<string?> Subject = Column.Text(
        "subject", "What was assessed. One that names an entry of the building's not-assessed or incomplete list takes it off.", "foundations")
        .From<EngineerScore>(score => score.Subject);
    public static readonly Column<double?> Score = Column.Number("score_pct", "The score in %NBS.", 1, 1000, 55)
        .From<EngineerScore>(score => Units.FromPercent(score.Score));
    public static readonly Column<string?> Basis = Column.Text(
        "basis", "Where the score comes from. The reports quote it.", "Calculations F1 to F6", "None is quoted")
        .From<EngineerScore>(score => score.Basis);

    public static readonly Table Table = new(
        "scores",
        "One row is the engineer's own score for something that is not calculated here, such as foundations, parts or panels. "
        + "It counts in the rating and is marked as the engineer's. It never replaces a calculated score.",
        BuildingId, Subject, Score, Basis)
    {
        Records = building => building.EngineerScores,
        Key = [Subject],
    };
}
