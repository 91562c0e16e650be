using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Decides which sheet is which table: by its name, or else by its headings.</summary>
internal sealed class SheetMatcher
{
    /// <summary>No building can be rated without these, so a sheet that stands in for one was not left out on purpose.</summary>
    private static readonly Table[] Needed =
        [StoreyColumns.Table, LineColumns.Table, MemberColumns.Table, SectionColumns.Table, AnalysisColumns.Table, DriftColumns.Table];

    private readonly List<Problem> problems;
    private readonly ColumnMap map;

    /// <param name="mapping">A column mapping from outside the portfolio, which takes the place of its own.</param>
    public SheetMatcher(IReadOnlyList<Sheet> all, Sheet? mapping, List<Problem> problems)
    {
        this.problems = problems;
        List<Sheet> maps = [.. all.Where(sheet => ColumnMap.IsTitle(sheet.Title) && ColumnMap.IsMap(sheet))];
        if (maps.Count > 1)
        {
            throw PortfolioException.Of(maps[1].Name, null, "There are two columns tables.", "Keep one of them.");
        }

        if (mapping is not null && maps is [var replaced])
        {
            var warning = Problem.Warning(null, null, $"{Words.Quote(mapping.Name)} is used in place of this mapping.", "Keep one of them.");
            problems.Add(warning with { Sheet = replaced.Name });
        }

        var chosen = mapping ?? maps.FirstOrDefault();
        map = chosen is null ? ColumnMap.None : ColumnMap.Read(chosen, problems);
        MappingDoubts = chosen is null ? [] : Concealment.InMapping(chosen);
        var likenesses = all.Except(maps).Where(sheet => PortfolioTables.Find(sheet.Title) is null)
            .ToDictionary(sheet => sheet, sheet => SheetLikeness.Of(sheet, map));
        List<Sheet> sheets = [.. all.Except(maps).Where(sheet => !WorkbookWriter.IsGuidance(sheet.Title) || likenesses[sheet] is not null)];
        var list = FindList(sheets, likenesses);
        foreach (var sheet in sheets)
        {
            if ((sheet == list ? BuildingColumns.Table : PortfolioTables.Find(sheet.Title)) is { } table
                && !Tables.TryAdd(table, new(sheet, new(table, sheet, problems, map))))
            {
                throw PortfolioException.Of(sheet.Name, null, $"There are two {table.Name} tables.", "Keep one of them.");
            }
        }

        var others = sheets.FindAll(sheet => sheet != list && likenesses.ContainsKey(sheet));
        foreach (var table in PortfolioTables.All.Where(table => !HasRows(table)))
        {
            Adopt(table, others, likenesses);
        }

        foreach (var sheet in others)
        {
            SetAside(sheet, likenesses[sheet], quietly: list is not null && sheet.Rows.Count == 0);
        }
    }

    public Dictionary<Table, MatchedSheet> Tables { get; } = [];

    /// <summary>Not yet reported, since what is said of them depends on the rows that are read.</summary>
    public List<SpareSheet> Spares { get; } = [];

    /// <summary>These bear on every building.</summary>
    public Problem[] MappingDoubts { get; }

    public static Problem Ignored(Sheet sheet)
    {
        string[] names = [.. PortfolioTables.All.Select(known => known.Name)];
        var warning = Problem.Warning(null, null, $"{Words.Quote(sheet.Name)} is not one of the tables, so it is ignored.",
            $"{Words.Suggest(sheet.Title, names)}To have it read, name it {Words.Either(names)}.");
        return warning with { Sheet = sheet.Name };
    }

    private bool HasRows(Table table) => Tables.TryGetValue(table, out var found) && found.Header.Rows.Any();

    /// <summary>
    /// Where no sheet is called buildings: the only one with rows, or else the only one of no known name that has a list's headings and is not another
    /// table. Among several, the one that is nearly called buildings, or the only one with our own headings.
    /// </summary>
    private Sheet? FindList(List<Sheet> sheets, Dictionary<Sheet, SheetLikeness?> likenesses)
    {
        if (sheets.Exists(sheet => PortfolioTables.Find(sheet.Title) == BuildingColumns.Table))
        {
            return null;
        }

        bool IsId(string heading) =>
            (map.Find(BuildingColumns.Table, heading) is [var mapped, ..] ? mapped.Column : BuildingColumns.Table.Find(heading)) == BuildingColumns.BuildingId;
        bool HasIds(Sheet sheet) => sheet.Rows.Take(Limits.TitleRows + 1).Any(row => row.Cells.Any(IsId));
        bool HasHeadings(Sheet sheet) => sheet.Rows.Take(Limits.TitleRows + 1).Any(row => HeadingRows.Known(BuildingColumns.Table, row, map) > 2);
        bool IsList(Sheet sheet) => likenesses[sheet]?.Table == BuildingColumns.Table;
        var filled = sheets.FindAll(sheet => sheet.Rows.Count > 0);
        var lists = filled.FindAll(sheet => likenesses.ContainsKey(sheet) && (filled.Count == 1 || IsList(sheet)
            || (likenesses[sheet]?.IsWhole != true && (HasIds(sheet) || HasHeadings(sheet)))));
        var found = Only(lists) ?? Only(lists.FindAll(sheet => SheetNames.Misspelt(sheet.Title) == BuildingColumns.Table))
            ?? Only(lists.FindAll(sheet => IsList(sheet) && likenesses[sheet]!.IsWhole)) ?? Only(lists.FindAll(HasIds));
        return found is not null || lists.Count == 0 ? found : throw PortfolioException.Of(lists[0].Name, null,
            $"There is no buildings table, and it could be {Words.Either([.. lists.Take(5).Select(sheet => Words.Quote(sheet.Name))])}.",
            "Put all the buildings on one sheet, and name it buildings.");
    }

    private static Sheet? Only(List<Sheet> sheets) => sheets is [var only] ? only : null;

    /// <summary>Reads a sheet as a table that has no rows under its own name, if just one has its headings and nothing says that it was put by.</summary>
    private void Adopt(Table table, List<Sheet> others, Dictionary<Sheet, SheetLikeness?> likenesses)
    {
        var able = others.FindAll(sheet => likenesses[sheet] is { } likeness && likeness.Table == table
            && (likeness.IsWhole || SheetNames.Misspelt(sheet.Title) == table)
            && sheet.Rows[^1] != likeness.Headings && !sheet.Marks.IsHidden && !SheetNames.IsParked(sheet.Title) && IsAboutListed(sheet, likeness));
        if ((Only(able) ?? Only(able.FindAll(sheet => SheetNames.Misspelt(sheet.Title) == table))) is not { } chosen)
        {
            return;
        }

        bool sure = table == BuildingColumns.Table || Needed.Contains(table) || SheetNames.Misspelt(chosen.Title) == table;
        var note = Problem.Warning(null, null, $"{Words.Quote(chosen.Name)} has the headings of the {table.Name} table, so it is read as that table.",
            $"Name it {table.Name}. If it is not meant to be read, move it out of the portfolio.");
        note = note with { Sheet = chosen.Name, MayChangeResult = !sure };
        problems.Add(note);
        Tables[table] = new(chosen, new(table, chosen, problems, map), sure ? null : note);
        others.Remove(chosen);
    }

    /// <summary>A sheet that is left from another job names none of these buildings.</summary>
    private bool IsAboutListed(Sheet sheet, SheetLikeness likeness)
    {
        if (likeness.Table == BuildingColumns.Table || SheetNames.Misspelt(sheet.Title) == likeness.Table)
        {
            return true;
        }

        var ids = sheet.Rows.Select(likeness.IdOf).ToHashSet();
        return (ids.Contains("") && !likeness.Table.Find(BuildingColumns.BuildingId.Name)!.IsRequired)
            || (Tables.TryGetValue(BuildingColumns.Table, out var list) && list.Header.Rows.Any(row => ids.Contains(row.Text(BuildingColumns.BuildingId))));
    }

    private void SetAside(Sheet sheet, SheetLikeness? likeness, bool quietly)
    {
        var named = SheetNames.Mentioned(sheet.Title);
        if (likeness is not null && (likeness.IsWhole || named == likeness.Table || !HasRows(likeness.Table)))
        {
            Spares.Add(new(sheet, likeness.Table, likeness, HasRows(likeness.Table) ? Tables[likeness.Table].Sheet : null));
        }
        else if (named is not null && !HasRows(named))
        {
            Spares.Add(new(sheet, named, null, null));
        }
        else if (named is not null && !sheet.IsUnopened
            && (SheetNames.Misspelt(sheet.Title) == named || (named != BuildingColumns.Table && SpareSheet.HeadingsOf(named, sheet) > 1)))
        {
            Spares.Add(new(sheet, named, null, Tables[named].Sheet));
        }
        else if (!quietly && !sheet.IsUnopened)
        {
            problems.Add(Ignored(sheet));
        }
    }
}
