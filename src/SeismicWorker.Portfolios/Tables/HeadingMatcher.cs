using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Finds the column and the unit that each of the user's headings stands for, and warns of those that are not read.</summary>
internal sealed class HeadingMatcher(Table table, ColumnMap map, SourceRow source, SheetRow headings, List<SheetRow> body, List<Problem> problems)
{
    /// <summary>Spare columns past this many are counted in one warning.</summary>
    private const int MostNamed = 100;

    private readonly HeadingLayout layout = new();
    private readonly SortedDictionary<int, HeadingReading> readings = [];
    private readonly Dictionary<Column, bool> filled = [];

    private bool IsList => table == BuildingColumns.Table;

    private string Fate => IsList ? "only carried through to the report" : "ignored";

    public HeadingLayout Match()
    {
        // A mapped heading wins over our own name for the column, that over the name with another unit, and that over a guess.
        TakeMapped();
        TakeNamed(table.Find);
        TakeNamed(table.FindInOtherUnit);
        if (IsList)
        {
            TakeGuessed();
        }

        NoteTheRest();
        layout.Readings.AddRange(readings.Select(each => (each.Key, each.Value)));
        layout.Extras.AddRange(headings.Cells.Index().Where(each => IsList && each.Item.Length > 0 && IsOwn(each.Index)));
        return layout;
    }

    private IEnumerable<(int Place, string Heading)> Open() => headings.Cells.Index().Where(each => each.Item.Length > 0 && !readings.ContainsKey(each.Index));

    private IEnumerable<string> CellsAt(int place) => body.Select(row => row[place]);

    private bool HasValues(int place) => body.Exists(row => row[place].Length > 0);

    private bool IsFilled(Column column) => filled.TryGetValue(column, out bool known) ? known
        : filled[column] = layout.Places.TryGetValue(column.Name, out var places) && places.Exists(HasValues);

    /// <summary>An address or coordinates are the user's own too, whatever they are called.</summary>
    private bool IsOwn(int place) => readings.GetValueOrDefault(place) is not { Basis: HeadingBasis.Named } reading
        || ((IsPosition(reading.Column) || reading.Note is not null) && HasValues(place));

    private bool IsPosition(string? name) => IsList && BuildingColumns.Coordinates.Append(BuildingColumns.Address).Any(column => column.Name == name);

    private void TakeMapped()
    {
        HashSet<MappedHeading> used = [];
        var found = Open().SelectMany(each => map.Find(table, each.Heading), (each, mapped) => (each.Place, Mapped: mapped));
        foreach (var (place, mapped) in found.OrderBy(each => each.Mapped.Source.Row).ToList())
        {
            used.Add(mapped);
            Take(place, mapped.Column, HeadingBasis.Mapped);
        }

        problems.AddRange(map.HeadingsOf(table).Where(mapped => !map.IsStanding && !used.Contains(mapped)).Select(absent => Problem.Warning(
            absent.Source, "heading", $"{source.Sheet} has no heading {Words.Quote(absent.Heading)}, so this row is not used.",
            $"{Words.Suggest(absent.Heading, headings.Cells.Where(name => name.Length > 0))}Spell it as the table does.")));
    }

    private void TakeNamed(Func<string, Column?> find)
    {
        HashSet<string> earlier = [.. layout.Places.Keys];
        foreach (var (place, heading) in Open().ToList())
        {
            if (find(heading) is not { } column)
            {
                continue;
            }

            // A list may well have two addresses, or two sets of coordinates.
            if (earlier.Contains(column.Name) || (IsPosition(column.Name) && layout.Places.ContainsKey(column.Name)))
            {
                Spare(place, $"Another heading gives {column.Name}, so {Words.Quote(heading)} is {Fate}.", "Check that this is meant.");
            }
            else if (column == BuildingColumns.Z && ListHeadings.IsHeight(heading, headings.Cells, CellsAt(place)))
            {
                Spare(place, $"{Words.Quote(heading)} stands beside coordinates and holds heights, not hazard factors, so it is {Fate}.",
                    "If it is the hazard factor, map it to z in a columns table.");
            }
            else
            {
                Take(place, column, HeadingBasis.Named);
            }
        }
    }

    private void TakeGuessed()
    {
        HashSet<Column> given = [.. table.Columns.Where(IsFilled)];
        var guesses = new ListHeadings((place, column) => CellsAt(place).Select(text => map.Translate(table, column, text)), given.Contains);
        foreach (var (place, column, basis, note) in guesses.Guess(Open()).ToList())
        {
            if (basis == HeadingBasis.Recognised)
            {
                // A column of our own name with nothing in it gives way.
                if (!given.Contains(column) && layout.Guessed.Add(column.Name))
                {
                    layout.Places.Remove(column.Name);
                }

                Take(place, column, basis);
                readings[place] = note is null ? readings[place] : readings[place] with { Note = note };
            }
            else if (note is not null)
            {
                Spare(place, $"{Words.Quote(headings[place])} is {Fate}. {note}", $"To use it all the same, map it to {column.Name} in a columns table.", note);
            }
            else
            {
                Doubt(place, column, isSlip: false);
            }
        }
    }

    private void NoteTheRest()
    {
        foreach (int place in Enumerable.Range(0, headings.Cells.Length).Where(place => headings[place].Length == 0 && HasValues(place)).Take(MostNamed))
        {
            problems.Add(Problem.Warning(source, null, $"Column {place + 1} has values but no heading, so it is ignored.", "Name it or clear it."));

            // A first column with no heading is a program's row number.
            layout.Suspects.AddRange(place > 0 && !IsList ? [new Suspect(place, "", null, IsSlip: false)] : []);
        }

        var near = new NearHeadings(table.Columns, IsFilled);
        int spare = 0;
        foreach (var (place, heading) in Open().ToList())
        {
            var column = near.Find(heading, CellsAt(place)) ?? (IsList ? OrdinaryHeadings.Misspelt(heading).FirstOrDefault(each => !IsFilled(each)) : null);
            if (column is not null && HasValues(place))
            {
                Doubt(place, column, isSlip: true);
            }
            else if (++spare <= MostNamed)
            {
                Spare(place, $"{Words.Quote(heading)} is not a column of {table.Name}, so it is {Fate}.",
                    $"{(column is null ? "" : $"Did you mean {Words.Quote(column.Name)}? ")}Rename it if it is meant to be read.");
            }
        }

        if (spare > MostNamed)
        {
            problems.Add(Problem.Warning(source, null, $"{spare - MostNamed:N0} more headings are not columns of {table.Name}, so they are {Fate}.",
                "Rename any that are meant to be read."));
        }
    }

    private void Take(int place, Column? column, HeadingBasis basis)
    {
        string heading = headings[place];
        string? unit = column is null ? null : UnitOf(column, heading);
        readings.TryAdd(place, new(heading, column?.Name, basis)
        {
            Order = column is null ? 0 : layout.Places.GetValueOrDefault(column.Name)?.Count ?? 0,
            Unit = unit is null || TypedUnits.Factor(unit, column!.Type.Unit) == 1 ? null : unit,
            Note = basis == HeadingBasis.Recognised && column == BuildingColumns.YearDesigned && !heading.Contains("design", StringComparison.OrdinalIgnoreCase)
                ? "It is taken as the year of the design, which may really be a year or two earlier."
                : column == BuildingColumns.FloorArea && heading != column.Name ? "It is taken as the area of one floor, and not of the whole building."
                : null,
        });
        if (column is null)
        {
            return;
        }

        filled.Remove(column);
        if (basis == HeadingBasis.Mapped)
        {
            layout.Mapped.Add(column.Name);
        }

        if (!layout.Places.TryAdd(column.Name, [place]))
        {
            layout.Places[column.Name].Add(basis == HeadingBasis.Recognised || (basis == HeadingBasis.Mapped && ListHeadings.MayRepeat(column)) ? place : throw new PortfolioException(
            [
                Problem.Error(source, column.Name,
                    $"There are two {column.Name} columns: {Words.Quote(headings[layout.Places[column.Name][0]])} and {Words.Quote(heading)}.", "Keep one of them."),
            ]));
        }

        if (unit is not null)
        {
            layout.Units[column.Name] = unit;
        }
    }

    private string? UnitOf(Column column, string heading)
    {
        string? unit = map.UnitOf(table, column);
        if (unit is not null || column.Type.Unit.Length == 0 || table.Find(heading) == column)
        {
            return unit;
        }

        unit = TypedUnits.OfHeading(heading)?.Unit;
        if (unit is null && heading.AsSpan().ContainsAny('(', '['))
        {
            layout.UnitDoubts[column.Name] = Problem.Doubt(source, column.Name,
                $"{Words.Quote(heading)} names no known unit, so it is read in {column.Type.Unit}.",
                "Check that this is its unit, and give the unit in the heading or in a columns table.");
        }

        return unit;
    }

    private void Spare(int place, string message, string mend, string? note = null)
    {
        readings[place] = new(headings[place], null, HeadingBasis.Spare) { Note = note };
        problems.Add(Problem.Warning(source, headings[place], message, mend));
    }

    /// <summary>The rows that have a value under it are told. The file is told too, in case none of them is.</summary>
    private void Doubt(int place, Column column, bool isSlip)
    {
        readings[place] = new(headings[place], column.Name, HeadingBasis.Unsure);
        layout.Suspects.Add(new(place, headings[place], column, isSlip));
        problems.Add(Problem.Warning(source, headings[place], $"{Words.Quote(headings[place])} is not a column of {table.Name}, so it is {Fate}.",
            $"Did you mean {Words.Quote(column.Name)}? Rename it if it is meant to be read."));
    }
}
