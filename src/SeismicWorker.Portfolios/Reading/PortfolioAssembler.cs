using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Matches sheets to tables and rows to buildings.</summary>
internal sealed class PortfolioAssembler
{
    /// <summary>Finding the nearest id means looking at all of them, so it is done only for the first unknown ones.</summary>
    private const int MostSuggestions = 100;

    private readonly List<Problem> problems = [];
    private readonly OrderedDictionary<string, BuildingRows> buildings = [];
    private readonly BuildingRows shared = new("");
    private readonly List<(string Id, Table Table, Problem Error, BuildingRows? Likely)> lost = [];
    private ILookup<string, BuildingRows>? byLooseId;
    private int suggestions;

    /// <param name="mapping">A column mapping from outside the portfolio.</param>
    public static Portfolio Assemble(IReadOnlyList<Sheet> sheets, Sheet? mapping = null) => new PortfolioAssembler().Read(sheets, mapping);

    private Portfolio Read(IReadOnlyList<Sheet> sheets, Sheet? mapping)
    {
        var headers = SheetMatcher.Match(sheets, mapping, problems);
        bool isAlone = headers.Values.All(header => header.Table == BuildingColumns.Table || header.Table == SettingColumns.Table || !header.Rows.Any());
        ListBuildings(headers.GetValueOrDefault(BuildingColumns.Table), sheets, isAlone);
        foreach (var header in headers.Values.Where(header => header.Table != BuildingColumns.Table))
        {
            Distribute(header);
        }

        RefuseLikelyOwners();

        var sections = new SectionLibrary(shared[SectionColumns.Table]);
        var settings = SettingsReader.Read(shared[SettingColumns.Table]);
        var list = headers[BuildingColumns.Table];
        bool isList = isAlone && ListGuesser.IsList(list);
        PortfolioEntry[] entries = [.. buildings.Values.Select(rows => EntryReader.Read(rows, sections, settings, isList))];
        return new(entries, [.. problems.Concat(sections.UnusedProblems).Distinct()]) { Guess = ListGuesser.Of(list, isAlone) };
    }

    private void ListBuildings(Header? header, IReadOnlyList<Sheet> sheets, bool isAlone)
    {
        if (header is null)
        {
            throw Fatal(Problem.Error(null, null, sheets.Count == 0 ? "There are no CSV files to read." : "There is no buildings table.",
                "Add a sheet called buildings, or a file called buildings.csv. `seismic template` writes an empty portfolio."));
        }

        if (!header.Rows.Any())
        {
            throw Fatal(Problem.Error(header.Source, null, "The buildings table has no rows.", "Add a row for each building, under the headings."));
        }

        if (header.Rows.Skip(Limits.Buildings).Any())
        {
            throw Fatal(Problem.Error(header.Source, null, $"There are more than {Limits.Buildings:N0} buildings.",
                "Split them into smaller portfolios."));
        }

        if (!header.Has(BuildingColumns.BuildingId) && !isAlone)
        {
            throw Fatal(header.Missing(BuildingColumns.BuildingId));
        }

        foreach (var row in header.Rows)
        {
            string id = row.Has(BuildingColumns.BuildingId) ? row.Text(BuildingColumns.BuildingId) : $"(row {row.Source.Row})";
            buildings.TryAdd(id, new(id));
            buildings[id][BuildingColumns.Table].Add(row);
        }
    }

    private void Distribute(Header header)
    {
        var idColumn = (Column<string?>)header.Table.Find(BuildingColumns.BuildingId.Name)!;
        if (idColumn.IsRequired && header.PlaceOf(idColumn) < 0 && header.Rows.Any())
        {
            // Any building might own these rows, and would be scored without them.
            throw Fatal(header.Missing(idColumn));
        }

        List<(Row Row, BuildingRows? Above)> strays = [];
        BuildingRows? above = null;
        foreach (var row in header.Rows)
        {
            string? id = row.Get(idColumn);
            if (buildings.TryGetValue(row.Text(idColumn), out var owner))
            {
                owner[header.Table].Add(row);
                above = owner;
            }
            else if (id is not null)
            {
                strays.Add((row, above));
            }
            else if (!idColumn.IsRequired && !row.Has(idColumn))
            {
                shared[header.Table].Add(row);
            }
            else
            {
                problems.AddRange(row.Problems);
                above?.Inherited.Add(Problem.Error(row.Source, idColumn.Name,
                    "A row that follows this building's rows has no usable building_id, and may be its own.", "Give every row its building_id."));
            }
        }

        foreach (var group in strays.GroupBy(stray => stray.Row.Text(idColumn)))
        {
            ReportStrays(group.Key, header.Table, [.. group.Select(stray => stray.Row)], group.First().Above);
        }
    }

    private void ReportStrays(string id, Table table, Row[] rows, BuildingRows? above)
    {
        // Of ids that are equally near, that of the row above is the likeliest.
        string? likely = ++suggestions <= MostSuggestions ? Words.Nearest(id, above is null ? buildings.Keys : buildings.Keys.Prepend(above.Id)) : null;
        string nearest = likely is null ? "" : Words.Suggest(id, [likely]);
        string these = rows.Length == 1 ? "this row is" : $"this row and {rows.Length - 1} more are";
        var error = Problem.Error(rows[0].Source, BuildingColumns.BuildingId.Name,
            $"No building has the id {Words.Quote(id)}, so {these} left out.",
            $"{nearest}Correct the id, or add the building to the buildings table.");
        problems.Add(error);
        lost.Add((id, table, error, likely is null ? null : buildings[likely]));

        // An id that differs only in case, spacing or leading zeros is surely that building's, which must not be scored without the row.
        byLooseId ??= buildings.Values.ToLookup(building => Loosely(building.Id));
        foreach (var building in byLooseId[Loosely(id)])
        {
            building.Inherited.Add(error);
        }
    }

    /// <summary>
    /// A building that has probably lost a row to a mistyped id must not be scored without it. An id with storeys, and lines or drifts, is instead
    /// a whole building that was left off the list.
    /// </summary>
    private void RefuseLikelyOwners()
    {
        var mistyped = lost.GroupBy(rows => rows.Id)
            .Where(id => !(id.Any(rows => rows.Table == StoreyColumns.Table)
                && id.Any(rows => rows.Table == LineColumns.Table || rows.Table == DriftColumns.Table)));
        foreach (var (_, _, error, likely) in mistyped.SelectMany(id => id).Where(rows => rows.Likely?.Inherited.Contains(rows.Error) == false))
        {
            likely!.Inherited.Add(error);
        }
    }

    private static string Loosely(string id) => Words.Key(id).TrimStart('0');

    private PortfolioException Fatal(Problem error) => new([error, .. problems]);
}
