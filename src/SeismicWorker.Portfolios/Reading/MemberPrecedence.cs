using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>
/// The assessment settles overlaps within a line, where it cannot see how many lines a row named. This settles the part that depends on that:
/// a row for some lines is an exception to a row for more.
/// </summary>
internal static class MemberPrecedence
{
    public static MemberGroup[] Resolve(string lineId, List<Placement> placements)
    {
        var kept = placements.FindAll(general => !placements.Exists(own => own.IsExceptionTo(general) && own.Covers(general) && general.Covers(own)));
        foreach (var own in kept)
        {
            var overriding = kept.FindAll(general => own.IsExceptionTo(general) && own.Covers(general));
            if (overriding.Count == 0)
            {
                continue;
            }

            int winner = overriding[0].Row.Source.Row;
            string message = $"On line {Words.Quote(lineId)}, row {winner} names more lines but fewer members, so it overrides this row";
            const string Mend = "If this row is meant to win, leave its lines out of the other row.";
            if (own.Group.Storeys.All(storey => own.Group.Positions.All(position => overriding.Exists(general => general.Covers(storey, position)))))
            {
                own.Row.Error(MemberColumns.Lines, message + ", and such rows leave it no members.", Mend);
            }
            else
            {
                own.Row.Doubt(MemberColumns.Lines, message + " where they overlap.", Mend);
            }
        }

        return [.. kept.Select(placement => placement.Group)];
    }
}

/// <summary>A row of members as it falls on one line.</summary>
/// <param name="lines">All the lines that the row names, by their places in the building.</param>
internal sealed class Placement(Row row, MemberGroup group, int[] lines)
{
    // Sets of bits, since every pair of rows is compared. The limits on lines, storeys and bays keep each within 128.
    private readonly UInt128 lineSet = SetOf(lines);
    private readonly UInt128 storeySet = SetOf(group.Storeys);
    private readonly UInt128 positionSet = SetOf(group.Positions);

    public Row Row { get; } = row;

    public MemberGroup Group { get; } = group;

    public bool IsExceptionTo(Placement other) => Group.Role == other.Group.Role && lineSet != other.lineSet && Holds(other.lineSet, lineSet);

    public bool Covers(Placement other) => Holds(storeySet, other.storeySet) && Holds(positionSet, other.positionSet);

    public bool Covers(int storey, int position) => Holds(storeySet, UInt128.One << storey) && Holds(positionSet, UInt128.One << position);

    private static bool Holds(UInt128 whole, UInt128 part) => (whole & part) == part;

    private static UInt128 SetOf(IEnumerable<int> numbers) => numbers.Aggregate(UInt128.Zero, (set, number) => set | (UInt128.One << number));
}
