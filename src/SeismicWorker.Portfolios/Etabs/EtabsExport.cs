using System.Globalization;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Etabs;

/// <summary>The Story Drifts and Story Forces tables of an ETABS export, in the layout of 2016 or of 21 and 22.</summary>
public sealed class EtabsExport
{
    private const string DriftsTitle = "Story Drifts";

    // The ranges of the drifts table.
    private const double LeastDriftPct = 0.0001, GreatestDriftPct = 15, LeastShearKn = 0.1;

    /// <summary>Our choice: few buildings drift less than this in a design earthquake, even at reduced forces.</summary>
    private const double DoubtfulDriftPct = 0.02;

    /// <summary>Our choice: a case that drifts less than this share of what it does the other way shakes the building only that way.</summary>
    private const double OneWayShare = 0.2;

    private readonly List<EtabsResult> drifts;
    private readonly List<EtabsResult>? shears;
    private readonly List<EtabsResult> unread;
    private readonly List<string> defined;
    private readonly double? metres;
    private readonly bool hasForces;

    private EtabsExport(EtabsTable table, EtabsTable? forces, EtabsTable? storeys)
    {
        (drifts, metres) = (EtabsResult.Drifts(table), EtabsUnits.InMetres(table.Unit(table.Place("Z"))));
        (hasForces, shears) = (forces is not null, forces is null ? null : EtabsResult.Shears(forces));
        defined = storeys?.Place("Name") is >= 0 and int name ? [.. storeys.Rows.Select(row => row[name]).Where(text => text != "")] : [];
        Cases =
        [
            .. drifts.GroupBy(drift => drift.Case).Select(rows => new EtabsCase(
                rows.Key, rows.First().Kind, Steps(rows), Greatest(rows, Axis.X), Greatest(rows, Axis.Y))),
        ];
        unread = [.. drifts.Concat(shears ?? []).Where(row => row.Fault is not null)];
        shears?.RemoveAll(row => row.Fault is not null);
        if (drifts.RemoveAll(row => row.Fault is not null) > 0 && drifts.Count == 0)
        {
            throw unread[0].Fault!;
        }
    }

    /// <summary>Max and Min are one case.</summary>
    public IReadOnlyList<EtabsCase> Cases { get; }

    /// <exception cref="PortfolioException">The file cannot be read, or has no drifts.</exception>
    public static EtabsExport Read(string path)
    {
        // A whole model's export has far larger tables than these, so the other sheets are read only if they must be.
        var sheets =
            SheetSource.Read(path, name => Words.Key(name) is "storydrifts" or "storyforces" or "storydefinitions" or "storydata", DriftsTitle);
        sheets = EtabsTable.Find(sheets, DriftsTitle) is null ? SheetSource.Read(path, _ => true, DriftsTitle) : sheets;
        return EtabsTable.Find(sheets, DriftsTitle) is { Rows.Count: > 0 } table
            ? new(table, EtabsTable.Find(sheets, "Story Forces"), EtabsTable.Find(sheets, "Story Definitions", "Story Data"))
            : throw PortfolioException.Of($"{Words.Quote(Path.GetFileName(path))} has no {DriftsTitle} table with rows in it.",
                "In ETABS, run the analysis and export the Story Drifts and Story Forces tables to Excel.");
    }

    /// <summary>Each storey's greatest drift and shear over the cases named for a direction, with their Max, Min and steps.</summary>
    /// <exception cref="PortfolioException">A case or storey cannot be used, or the order of the storeys cannot be told.</exception>
    public EtabsImport Import(EtabsRequest request)
    {
        List<Problem> warnings = [];
        var order = StoreyOrder.Of(drifts, defined, request, warnings);
        List<ImportedDrift> rows = [];
        foreach (var (direction, names) in new[] { (Axis.X, request.CasesX), (Axis.Y, request.CasesY) })
        {
            if (names.Count == 0)
            {
                Warn(warnings, $"No case is named for {direction}, so it has no rows.",
                    $"Add --case-{Words.Key($"{direction}")}, or import it separately.");
                continue;
            }

            var chosen = names.Select(name => Choose(name, direction, order, request, warnings)).ToList();
            rows.AddRange(Envelope(direction, chosen, order, warnings));
        }

        if (shears is null)
        {
            string cause = hasForces ? "The unit of VX and VY in Story Forces cannot be told" : "The export has no Story Forces table";
            Warn(warnings, $"{cause}, so shear_kn is blank.",
                "Export that table with its row of units, or type the shears. They are needed with a strength, and to calculate P-delta.");
        }

        return new(rows, [.. warnings.Distinct()]);
    }

    private static int Steps(IEnumerable<EtabsResult> rows) => rows.Select(row => row.Step).Where(step => step != "").Distinct().Count();

    private static double? Greatest(IEnumerable<EtabsResult> rows, Axis direction) =>
        rows.Where(row => row.Fault is null && row.Direction == direction).Max(row => (double?)row.Size);

    private static double Rounded(double value) => double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static void Warn(List<Problem> warnings, string message, string mend) => warnings.Add(Problem.Warning(null, null, message, mend));

    private Choice Find(string typed)
    {
        int mark = typed.LastIndexOf('#');
        return Named(typed) is { } whole ? new Choice(whole, null)
            : mark > 0 && Named(typed[..mark]) is { } stepped ? new Choice(stepped, typed[(mark + 1)..])
            : throw PortfolioException.Of($"The export has no load case {Words.Quote(typed)}.",
                $"{Words.Suggest(typed, Cases.Select(each => each.Name))}Leave off Max and Min. Name no case to see them all.");
    }

    private Choice Choose(string typed, Axis direction, List<string?> order, EtabsRequest request, List<Problem> warnings)
    {
        var choice = Find(typed);
        if (unread.Find(choice.Holds) is { Fault: { } fault })
        {
            throw fault;
        }

        var rows = drifts.FindAll(row => choice.Holds(row) && order.Contains(row.Storey));
        string name = Words.Quote(typed);
        if (rows.Exists(row => row.IsModeShape))
        {
            string message = $"{name} holds mode shapes, whose size is arbitrary. They are not the drifts of an earthquake.";
            Warn(warnings,
                request.AllowModeShapes ? message : throw PortfolioException.Of(message, "Name an equivalent static, response spectrum or time history case."),
                "Any score from these rows is meaningless. Use them only to try out the import.");
        }
        else if (Steps(rows) > 1)
        {
            Warn(warnings, $"{name} has {Steps(rows)} steps, and the greatest over all of them is taken.",
                "For one step, such as a pushover's target, write NAME#STEP.");
        }

        double greatest = Units.ToPercent(Greatest(rows, direction) ?? 0);
        if (greatest is < LeastDriftPct or > GreatestDriftPct)
        {
            throw PortfolioException.Of(
                greatest < LeastDriftPct ? $"{name} has no drift in {direction}."
                    : $"{name} drifts {Words.Number(Rounded(greatest))}% in {direction}, which is collapse.",
                $"Name a case, and a step that it has, for the design earthquake in {direction}. Name no case to see them all.");
        }

        // A case that is named both ways, as a history of two components is, cannot have been swapped.
        var (own, others) = direction == Axis.X ? (request.CasesX, request.CasesY) : (request.CasesY, request.CasesX);
        double eitherWay = rows.Max(row => row.Size);
        if (others.Select(Find).Contains(choice))
        {
            var fellows = own.Select(Find).ToList();
            if (Greatest(drifts.Where(row => order.Contains(row.Storey) && fellows.Exists(each => each.Holds(row))), direction) < OneWayShare * eitherWay)
            {
                Warn(warnings, $"{name} is named for both directions, but hardly moves the building in {direction}.",
                    $"Name a case that shakes the building in {direction}.");
            }
        }
        else if (Units.ToPercent(eitherWay) > 1.5 * greatest)
        {
            Warn(warnings, $"{name} is named for {direction}, but drifts much more the other way.",
                "Check that --case-x and --case-y are not swapped.");
        }

        if (greatest < DoubtfulDriftPct)
        {
            Warn(warnings, $"{name} drifts only {Words.Number(Rounded(greatest))}% in {direction}.",
                "Check that it is the design earthquake at full scale.");
        }

        return choice;
    }

    private string? Named(string name) =>
        (Cases.FirstOrDefault(each => each.Name == name)
            ?? Cases.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))?.Name;

    private IEnumerable<ImportedDrift> Envelope(Axis direction, List<Choice> chosen, List<string?> order, List<Problem> warnings)
    {
        var (driftsIn, shearsIn) = (ByStorey(drifts), shears is null ? null : ByStorey(shears));
        foreach (var (index, name) in order.Index())
        {
            string storey = $"Storey {index + 1}{(name is null ? "" : $" ({Words.Quote(name)})")}";
            var worst = driftsIn[name].MaxBy(row => row.Size);
            if (worst is null || Units.ToPercent(worst.Size) < LeastDriftPct)
            {
                Warn(warnings, $"{storey} has no drift in {direction}, so it has no row and will not be assessed that way.",
                    "Type its row if you have the drift.");
                continue;
            }

            if (Lacking(driftsIn[name]) is { } partial)
            {
                Warn(warnings, $"{storey} has no drift in {direction} for {Words.Quote(partial.Case)}.", "Check that the export is whole.");
            }

            double? shear = shearsIn is null || Lacking(shearsIn[name]) is not null ? null : shearsIn[name].Max(row => row.Size);
            if (shearsIn is not null && shear is not >= LeastShearKn)
            {
                shear = null;
                Warn(warnings, $"{storey} lacks a shear in {direction} in Story Forces, so shear_kn is blank.",
                    "Export the same cases in both tables.");
            }

            yield return new(direction, index + 1, name!, worst.Level * metres, Rounded(Units.ToPercent(worst.Size)),
                shear is { } size ? Rounded(size) : null, worst.Case);
        }

        ILookup<string?, EtabsResult> ByStorey(List<EtabsResult> results) =>
            results.Where(row => row.Direction == direction && chosen.Exists(choice => choice.Holds(row))).ToLookup(row => (string?)row.Storey);

        Choice? Lacking(IEnumerable<EtabsResult> rows) => chosen.Find(choice => !rows.Any(choice.Holds));
    }

    /// <param name="Step">Null for every step.</param>
    private sealed record Choice(string Case, string? Step)
    {
        public bool Holds(EtabsResult row) => row.Case == Case && (Step is null || row.Step == Step);
    }
}
