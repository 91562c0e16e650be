using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Whether a row at the edge of one building's rows is odd there, and is just what its neighbour's rows lack. It goes by the cells as typed.</summary>
internal static class RowFit
{
    public static bool SuitsNeighbour(Table table, Row row, BuildingRows owner, BuildingRows neighbour) =>
        table == StoreyColumns.Table ? IsNextStorey(row, owner[table], neighbour[table])
        : table == MemberColumns.Table && IsMissingMember(row, owner[table], neighbour);

    /// <summary>An upper storey stands before its owner's ground storey, and goes on from where the rows above it stop.</summary>
    private static bool IsNextStorey(Row row, List<Row> own, List<Row> above) => own.Count > 1 && own[0] == row && above[^1].Source.Row < row.Source.Row
        && Storeys(own[1]) is [1, ..] && Storeys(row) is [var first, ..] && Storeys(above[^1]) is [.., var top]
        && first == top + 1 && above.SelectMany(Storeys).Max() == top;

    /// <summary>The neighbour has columns and no beams on these lines, or the reverse, and the owner has such members there already.</summary>
    private static bool IsMissingMember(Row row, List<Row> own, BuildingRows neighbour)
    {
        var theirs = neighbour[MemberColumns.Table];
        string? partner = Role(row) switch { "beam" => "column", "column" => "beam", _ => null };
        bool IsTwin(Row other) => other != row && Role(other) == Role(row)
            && (Lines(other).Intersect(Lines(row)).Any() || Lines(other) is ["all"] || Lines(row) is ["all"]);

        // A flat plate needs no beams, and coupling beams no columns.
        return own.Exists(IsTwin) && !theirs.Exists(IsTwin)
            && theirs.Exists(other => Role(other) == partner && Lines(other).SequenceEqual(Lines(row)))
            && !theirs.Exists(other => Role(other) == "wall" && (Lines(other) is ["all"] || Lines(other).SequenceEqual(Lines(row))))
            && !neighbour[FloorColumns.Table].Exists(floor => floor.Text(FloorColumns.Type).Contains("plate", StringComparison.OrdinalIgnoreCase));
    }

    private static int[] Storeys(Row row) => [.. row.Text(StoreyColumns.Storeys).Split('-', ';').Select(part => int.TryParse(part, out int storey) ? storey : 0)];

    private static string Role(Row row) => Words.Key(row.Text(MemberColumns.Role));

    private static string[] Lines(Row row) => Words.Key(row.Text(MemberColumns.Lines)).Split(';');
}
