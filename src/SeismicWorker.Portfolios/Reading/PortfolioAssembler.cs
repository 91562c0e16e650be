using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Matches sheets to tables and rows to buildings.</summary>
internal sealed class PortfolioAssembler
{
    private readonly List<Problem> problems = [];
    private readonly OrderedDictionary<string, BuildingRows> buildings = [];
    private readonly BuildingRows shared = new("");
    private readonly HashSet<BuildingRows> repeats = [];

    /// <param name="mapping">A column mapping from outside the portfolio.</param>
    public static Portfolio Assemble(IReadOnlyList<Sheet> sheets, Sheet? mapping = null) => new PortfolioAssembler().Read(sheets, mapping);

    private Portfolio Read(IReadOnlyList<Sheet> sheets, Sheet? mapping)
    {
        problems.AddRange(sheets.SelectMany(sheet => sheet.Warnings));
        var matcher = new SheetMatcher(sheets, mapping, problems);
        if (!matcher.Tables.ContainsKey(BuildingColumns.Table))
        {
            problems.AddRange(matcher.Spares.Select(spare => SheetMatcher.Ignored(spare.Sheet)));
        }

        bool isAlone = matcher.Tables.All(each => each.Key == BuildingColumns.Table || each.Key == SettingColumns.Table || !each.Value.Header.Rows.Any());
        ListBuildings(matcher.Tables.GetValueOrDefault(BuildingColumns.Table)?.Header, sheets, isAlone);
        var (strays, misplaced) = (new StrayRows(buildings, problems), new MisplacedRows(buildings));
        foreach (var (table, matched) in matcher.Tables)
        {
            if (table != BuildingColumns.Table)
            {
                var rows = Distribute(matched.Header);
                strays.Add(table, rows);
                misplaced.Add(table, rows);
            }

            Remark(matched);
        }

        foreach (var building in buildings.Values)
        {
            building.Inherited.AddRange(matcher.MappingDoubts);
        }

        strays.Report();
        misplaced.DoubtGapsAndOrder();
        problems.AddRange(matcher.Spares.Select(spare => spare.CastDoubt(buildings, shared) ?? SheetMatcher.Ignored(spare.Sheet)));
        var list = matcher.Tables[BuildingColumns.Table].Header;
        return ReadEntries(misplaced, isAlone && ListGuesser.IsList(list)) with { Guess = ListGuesser.Of(list, isAlone) };
    }

    private Portfolio ReadEntries(MisplacedRows misplaced, bool isList)
    {
        var sections = new SectionLibrary(shared[SectionColumns.Table]);
        var settings = SettingsReader.Read(shared[SettingColumns.Table]);
        PortfolioEntry[] entries = [.. buildings.Values.Select(Read)];
        Problem[] ofFile = [.. problems.Concat(sections.UnusedProblems).Distinct()];

        var refused = buildings.Values.Where((_, index) => Errors(entries[index]) > 0).ToHashSet();
        foreach (var (building, doubt) in misplaced.TryNeighbours(refused, rows => Errors(Read(rows))))
        {
            ref var entry = ref entries[buildings.IndexOf(building.Id)];
            if (!entry.Problems.Any(told => (told.Sheet, told.Row, told.Column) == (doubt.Sheet, doubt.Row, doubt.Column)))
            {
                entry = entry with { Problems = [doubt with { BuildingId = entry.Id }, .. entry.Problems] };
            }
        }

        return new(entries, ofFile);

        static int Errors(PortfolioEntry entry) => entry.Problems.Count(problem => problem.Severity == Severity.Error);

        // The rows of other tables went to the first building of that id, so a repeat has nothing to be read from.
        PortfolioEntry Read(BuildingRows rows) => repeats.Contains(rows) && rows[BuildingColumns.Table][0] is var row
            && buildings[row.Text(BuildingColumns.BuildingId)].IsDescribed
            ? new(rows.Id, row.Text(BuildingColumns.Name), null, rows.OwnProblems()) { Extras = row.Extras }
            : EntryReader.Read(rows, sections, settings, isList);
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

        List<Row> rows = [.. header.Rows];
        var typed = rows.Select(row => row.Text(BuildingColumns.BuildingId)).ToHashSet();
        foreach (var row in rows)
        {
            string id = row.Text(BuildingColumns.BuildingId);
            var first = buildings.GetValueOrDefault(id);
            if (id.Length == 0 || first is not null)
            {
                // Every row is counted, so each needs an id that no other has.
                id = $"{id} (row {row.Source.Row})".TrimStart();
                while (typed.Contains(id))
                {
                    id += "'";
                }
            }

            buildings.Add(id, new(id));
            buildings[id][BuildingColumns.Table].Add(row);
            if (first is not null)
            {
                RefuseRepeat(first, buildings[id]);
            }
        }
    }

    private void RefuseRepeat(BuildingRows first, BuildingRows repeat)
    {
        const string Mend = "Give each building its own id.";
        var (earlier, later) = (first[BuildingColumns.Table][0], repeat[BuildingColumns.Table][0]);
        repeats.Add(repeat);
        later.Error(BuildingColumns.BuildingId, $"Row {earlier.Source.Row} already has the id {Words.Quote(first.Id)}, so neither is assessed.", Mend);
        if (!earlier.Problems.Any(problem => problem.Mend == Mend))
        {
            earlier.Error(BuildingColumns.BuildingId, $"Row {later.Source.Row} also has the id {Words.Quote(first.Id)}, so neither is assessed.", Mend);
        }
    }

    private void Remark(MatchedSheet matched)
    {
        var concealment = new Concealment(matched);
        shared[matched.Header.Table].ForEach(row => concealment.Remark([row]));
        foreach (var building in buildings.Values)
        {
            concealment.Remark(building[matched.Header.Table]);
        }
    }

    /// <returns>The rows that are not shared, in order, each with its building if it has one.</returns>
    private List<(Row Row, BuildingRows? Owner)> Distribute(Header header)
    {
        var idColumn = (Column<string?>)header.Table.Find(BuildingColumns.BuildingId.Name)!;
        if (idColumn.IsRequired && header.PlaceOf(idColumn) < 0 && header.Rows.Any())
        {
            // Any building might own these rows, and would be scored without them.
            throw Fatal(header.Missing(idColumn));
        }

        List<(Row, BuildingRows?)> rows = [];
        foreach (var row in header.Rows)
        {
            row.Get(idColumn);
            if (!idColumn.IsRequired && !row.Has(idColumn))
            {
                shared[header.Table].Add(row);
                continue;
            }

            var owner = buildings.GetValueOrDefault(row.Text(idColumn));
            owner?[header.Table].Add(row);
            rows.Add((row, owner));
        }

        return rows;
    }

    private PortfolioException Fatal(Problem error) => new([error, .. problems]);
}
