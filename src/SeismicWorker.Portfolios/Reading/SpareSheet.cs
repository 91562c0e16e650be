using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>A sheet that is not read, though by its headings or its name it may hold rows of a table.</summary>
/// <param name="Likeness">Null if only its name suggests the table.</param>
/// <param name="ReadInstead">The sheet that is read as the table, if any.</param>
internal sealed record SpareSheet(Sheet Sheet, Table Table, SheetLikeness? Likeness, Sheet? ReadInstead)
{
    /// <summary>Finding the near ids means looking at all of them, so past this many unknown ones every building is doubted.</summary>
    private const int MostSearches = 100;

    /// <summary>The most of the table's headings that any of the sheet's first rows has.</summary>
    public static int HeadingsOf(Table table, Sheet sheet) => (sheet.Glimpse ?? sheet).Rows.Take(Limits.TitleRows + 1)
        .Select(row => row.Cells.Count(cell => table.Find(cell) is not null)).DefaultIfEmpty().Max();

    /// <summary>Casts doubt on each building of which the sheet says something that was not read.</summary>
    /// <returns>The problem of the file, or null if the sheet bears on no building.</returns>
    public Problem? CastDoubt(IReadOnlyDictionary<string, BuildingRows> buildings, BuildingRows shared)
    {
        var doubt = Doubt();
        var owners = Likeness is null ? Mentioned(buildings) : Unread(buildings, shared);
        foreach (var (building, row) in owners.DistinctBy(owner => owner.Building))
        {
            building?.Inherited.Add(doubt with { Row = row });
        }

        return owners.Count > 0 ? doubt : null;
    }

    private Problem Doubt()
    {
        string name = Words.Quote(Sheet.Name);
        var (message, mend) = this switch
        {
            { Sheet.IsUnopened: true } => ($"{name} may hold the {Table.Name} table, but a workbook inside a folder or zip is not read.",
                $"Save it as {Table.Name}.csv, or move it away."),
            { ReadInstead: { } read, Likeness: null } => ($"{name} may hold more rows of {Table.Name}, but only {Words.Quote(read.Name)} is read.",
                $"Move the rows that count to {Words.Quote(read.Name)}. If none does, give the sheet another name."),
            { ReadInstead: { } read } => ($"{name} has the headings of {Table.Name}, and rows that {Words.Quote(read.Name)} lacks. It is not read.",
                $"Move the rows that count to {Words.Quote(read.Name)}, and delete the rest."),
            _ => ($"{name} looks like the {Table.Name} table, but is not read, and no other sheet gives that table.",
                $"Name it {Table.Name} to have it read, or delete it."),
        };
        return Problem.Doubt(null, null, message, mend) with { Sheet = Sheet.Name };
    }

    /// <summary>With no headings to go by: the buildings whose ids it shows, or all of them where the rest of it was not seen.</summary>
    private List<(BuildingRows? Building, int? Row)> Mentioned(IReadOnlyDictionary<string, BuildingRows> buildings)
    {
        List<(BuildingRows? Building, int? Row)> named =
        [
            .. (Sheet.Glimpse ?? Sheet).Rows.SelectMany(row => row.Cells.Where(buildings.ContainsKey).Select(id => (buildings[id], (int?)row.Number))),
        ];
        bool isNamesake = SheetNames.Misspelt(Sheet.Title) == Table;
        var rows = (Sheet.Glimpse ?? Sheet).Rows;

        // Under the table's own headings, a row that shows no id may be anyone's.
        bool hasStrays = HeadingsOf(Table, Sheet) > (isNamesake ? 0 : 1) && (isNamesake || ReadInstead is not null)
            && rows.Where(row => row.Cells.Count(cell => cell.Length > 0) > 1).Skip(1).Any(row => !row.Cells.Any(buildings.ContainsKey));
        bool unseen = hasStrays || (named.Count > 0 ? Sheet.Glimpse?.Rows.Count >= Sheet.GlimpsedRows
            : isNamesake && ReadInstead is null && (Sheet.IsUnopened || rows.Count > 1));
        return unseen ? [.. named, .. Everyone(buildings, null)] : named;
    }

    /// <summary>The owners of its rows, but for rows that only repeat what was read. Null stands for a building that is not in the list.</summary>
    private List<(BuildingRows? Building, int? Row)> Unread(IReadOnlyDictionary<string, BuildingRows> buildings, BuildingRows shared)
    {
        List<(BuildingRows?, int?)> owners = [];
        Dictionary<BuildingRows, HashSet<string>> read = [];
        OrderedDictionary<string, int> unknown = [];
        var byLooseId = buildings.Values.ToLookup(building => IdSpelling.Loosely(building.Id));
        bool sharedRowsCount = !Table.Find(BuildingColumns.BuildingId.Name)!.IsRequired || Likeness!.IdOf(Likeness.Headings).Length == 0;
        foreach (var row in Sheet.Rows.Where(row => row.Number > Likeness!.Headings.Number))
        {
            string id = Likeness!.IdOf(row);
            var owner = id.Length == 0 && sharedRowsCount ? shared : buildings.GetValueOrDefault(id) ?? byLooseId[IdSpelling.Loosely(id)].FirstOrDefault();
            if (owner is null)
            {
                owners.AddRange(Table == BuildingColumns.Table && id.Length > 0 ? [(null, row.Number)] : []);
                if (Table != BuildingColumns.Table && Likeness.Places.Values.Count(place => row[place].Length > 0) > 1
                    && !row.Cells.SequenceEqual(Likeness.Headings.Cells))
                {
                    unknown.TryAdd(id, row.Number);
                }

                continue;
            }

            if (!read.TryGetValue(owner, out var known))
            {
                read[owner] = known = [.. owner[Table].Select(own => Content(own.Text))];
            }

            if (!known.Contains(Content(column => row[Likeness.Places[column]])))
            {
                owners.Add((owner, row.Number));
            }
        }

        owners.AddRange(MayOwn(unknown, buildings));
        var forAll = owners.Find(owner => owner.Item1 == shared);
        return forAll.Item1 is null ? owners : [.. owners, .. Everyone(buildings, forAll.Item2)];
    }

    /// <summary>The buildings with a near id. Where there is none, any may own a row of a sheet that is named for the table.</summary>
    /// <param name="unknown">The first row of each id that no building has.</param>
    private List<(BuildingRows?, int?)> MayOwn(OrderedDictionary<string, int> unknown, IReadOnlyDictionary<string, BuildingRows> buildings)
    {
        bool isMeant = SheetNames.Mentioned(Sheet.Title) == Table && !SheetNames.IsParked(Sheet.Title);
        List<(BuildingRows?, int?)> owners = [];
        foreach (var (searches, (id, row)) in unknown.Index())
        {
            var spelling = new IdSpelling(id);
            var near = buildings.Values.Where(building => building.MayHave(Table) && spelling.SlipsFrom(building.Id) <= 1).ToList();
            if (searches == MostSearches || (near.Count == 0 && isMeant))
            {
                return [.. owners, .. Everyone(buildings, row)];
            }

            owners.AddRange(near.Select(building => ((BuildingRows?)building, (int?)row)));
        }

        return owners;
    }

    private string Content(Func<Column, string> text) => string.Join('\n', Likeness!.Places.Keys.Select(text));

    private IEnumerable<(BuildingRows?, int?)> Everyone(IReadOnlyDictionary<string, BuildingRows> buildings, int? row) =>
        buildings.Values.Where(building => building.MayHave(Table)).Select(building => ((BuildingRows?)building, row));
}
