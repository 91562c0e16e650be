using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Finds the column and the unit that each of the user's headings stands for, and warns of those that are not read.</summary>
internal sealed class HeadingMatcher(Table table, ColumnMap map, SourceRow source, SheetRow headings, List<SheetRow> body)
{
    private readonly Dictionary<Column, int> places = [];
    private readonly Dictionary<Column, string> units = [];
    private readonly List<(int Place, string Heading)> unknown = [];

    public (Dictionary<Column, int> Places, Dictionary<Column, string> Units, List<(int Place, string Heading)> Unknown) Match(List<Problem> problems)
    {
        var mapped = Array.ConvertAll(headings.Cells, name => map.Find(table, name));
        var named = Array.ConvertAll(headings.Cells, table.Find);
        for (int place = 0; place < headings.Cells.Length; place++)
        {
            string name = headings[place];

            // A mapped heading wins over our own name for the column, and that over the name with another unit.
            var column = mapped[place] is { } own ? own.Column : named[place] ?? table.FindInOtherUnit(name) ?? table.FindSynonym(name);
            bool displaced = column is not null && mapped[place] is null
                && (Array.Exists(mapped, other => other?.Column == column) || (named[place] is null && named.Contains(column)));
            if (name.Length == 0)
            {
                WarnIfFilled(place, problems);
            }
            else if (column is null || displaced)
            {
                unknown.Add((place, name));
                problems.AddRange(mapped[place] is null ? [Unread(name, column)] : []);
            }
            else if (!places.TryAdd(column, place))
            {
                throw new PortfolioException([Problem.Error(source, column.Name,
                    $"There are two {column.Name} columns: {Words.Quote(headings[places[column]])} and {Words.Quote(name)}.", "Keep one of them.")]);
            }
            else if (named[place] != column && column.Type.Unit.Length > 0)
            {
                TakeUnit(column, name, problems);
            }
        }

        problems.AddRange(map.HeadingsOf(table).Except(mapped).Select(absent => Problem.Warning(absent!.Source, "heading",
            $"{source.Sheet} has no heading {Words.Quote(absent.Heading)}, so this row is not used.",
            $"{Words.Suggest(absent.Heading, headings.Cells.Where(name => name.Length > 0))}Spell it as the table does.")));
        return (places, units, unknown);
    }

    private Problem Unread(string name, Column? taken)
    {
        string fate = table == BuildingColumns.Table ? "only carried through to the report" : "ignored";
        return taken is null
            ? Problem.Warning(source, name, $"{Words.Quote(name)} is not a column of {table.Name}, so it is {fate}.",
                $"{Words.Suggest(name, table.Columns.Except(headings.Cells.Select(table.Find)).Select(known => known!.Name))}Rename it if it is meant to be read.")
            : Problem.Warning(source, name, $"Another heading gives {taken.Name}, so {Words.Quote(name)} is {fate}.", "Check that this is meant.");
    }

    private void TakeUnit(Column column, string heading, List<Problem> problems)
    {
        if (TypedUnits.OfHeading(heading) is { } found)
        {
            units[column] = found.Unit;
        }
        else if (heading.AsSpan().ContainsAny('(', '['))
        {
            problems.Add(Problem.Warning(source, column.Name, $"{Words.Quote(heading)} names no known unit, so it is read in {column.Type.Unit}.",
                "Check that this is its unit."));
        }
    }

    private void WarnIfFilled(int place, List<Problem> problems)
    {
        if (body.Exists(row => row[place].Length > 0))
        {
            problems.Add(Problem.Warning(source, null, $"Column {place + 1} has values but no heading, so it is ignored.", "Name it or clear it."));
        }
    }
}
