using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Etabs;

/// <summary>The size of one drift or shear, in one storey and step of one load case.</summary>
/// <param name="Step">Blank for a case with no numbered steps.</param>
/// <param name="Kind">The Case Type, which older exports do not give.</param>
internal sealed record EtabsResult(string Storey, string Case, string Kind, string Step, bool IsModeShape, Axis Direction, double Size)
{
    /// <summary>The drift table's Z, in the export's unit.</summary>
    public double? Level { get; init; }

    /// <summary>Why the row cannot be read, which matters only if its case is asked for. Only its case and step are then to be trusted.</summary>
    public PortfolioException? Fault { get; init; }

    /// <summary>As ratios.</summary>
    public static List<EtabsResult> Drifts(EtabsTable table)
    {
        int direction = table.Required("Direction"), drift = table.Required("Drift"), level = table.Place("Z");
        if (table.Unit(drift) is not "" and var unit && Words.Key(unit) != "unitless" && !(unit.Split('/') is [var over, var under] && over == under))
        {
            throw table.Refusal(null, drift, $"The drifts are in {Words.Quote(unit)}, and not ratios.", "Export the Story Drifts table unchanged.");
        }

        var read = Reader(table);
        return [.. table.Rows.Select(row => read(row, result => result with
        {
            Direction = AxisOf(row),
            Size = Math.Abs(table.Number(row, drift)),
            Level = row[level] == "" ? null : table.Number(row, level),
        }))];

        Axis AxisOf(SheetRow row) => Words.Key(table.Text(row, direction)) switch
        {
            "x" or "maxdriftx" => Axis.X,
            "y" or "maxdrifty" => Axis.Y,
            _ => throw table.Refusal(row, direction, $"{Words.Quote(row[direction])} is not X or Y.", "Export the Story Drifts table unchanged."),
        };
    }

    /// <summary>In kN, at the top and bottom of each storey alike. Null if the table does not give a unit that we know.</summary>
    public static List<EtabsResult>? Shears(EtabsTable table)
    {
        int x = table.Required("VX"), y = table.Required("VY");
        if ((EtabsUnits.InKilonewtons(table.Unit(x)), EtabsUnits.InKilonewtons(table.Unit(y))) is not ({ } scaleX, { } scaleY))
        {
            return null;
        }

        var read = Reader(table);
        return [.. table.Rows.SelectMany(row => new[] { Shear(row, Axis.X, x, scaleX), Shear(row, Axis.Y, y, scaleY) })];

        EtabsResult Shear(SheetRow row, Axis direction, int place, double scale) =>
            read(row, result => result with { Direction = direction, Size = scale * Math.Abs(table.Number(row, place)) });
    }

    /// <returns>A function that reads a row's names, and has the rest filled in.</returns>
    private static Func<SheetRow, Func<EtabsResult, EtabsResult>, EtabsResult> Reader(EtabsTable table)
    {
        int storey = table.Required("Story"), name = table.Required("Output Case", "Load Case/Combo");
        int kind = table.Place("Case Type"), stepType = table.Place("Step Type"), step = table.Place("Step Number");
        bool suffixed = table.Place("Load Case/Combo") >= 0;
        return (row, fill) =>
        {
            string loadCase = table.Text(row, name);
            loadCase = suffixed && loadCase is [_, .., ' ', 'M', _, _] && loadCase[^3..] is "Max" or "Min" ? loadCase[..^4].TrimEnd() : loadCase;
            bool isMode = row[stepType] == "Mode" || row[kind] is "LinModEigen" or "LinModRitz";
            var result = new EtabsResult("", loadCase, row[kind], row[step], isMode, default, 0);
            try
            {
                return fill(result with { Storey = table.Text(row, storey) });
            }
            catch (PortfolioException fault)
            {
                return result with { Fault = fault };
            }
        };
    }
}
