using System.CommandLine;
using System.Globalization;
using SeismicWorker.Assessment;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios.Etabs;
using Spectre.Console;

namespace SeismicWorker.Cli.Commands;

internal static class ImportEtabsCommand
{
    public static Command Create(Terminal terminal)
    {
        var export = CommonArguments.Path("EXPORT", "A workbook exported from ETABS, with Story Drifts and, for shears, Story Forces.");
        var building = new Option<string>("--building") { Description = "The building_id to give the rows.", HelpName = "ID" };
        var casesX = Names("--case-x", "The load cases for the earthquake in X. NAME#STEP takes one step. With no cases, they are listed.");
        var casesY = Names("--case-y", "The same for Y.");
        var output = new Option<string>("--out") { Description = "The drifts table to write, or to add to.", HelpName = "FILE.csv" };
        var first = new Option<string>("--first-storey") { Description = "ETABS's name for storey 1. Those below are left out.", HelpName = "NAME" };
        var storeys = Names("--storeys", "ETABS's names from storey 1 up, with - for one that the export leaves out.");
        var modeShapes = new Option<bool>("--allow-mode-shapes") { Description = "Accept a modal case, only to try out the import." };
        var force = new Option<bool>("--force") { Description = "Replace the rows that this building already has in these directions." };
        var command = new Command("import-etabs", "Write rows of the drifts table from an ETABS export.")
        {
            export, building, casesX, casesY, output, first, storeys, modeShapes, force,
        };
        command.SetAction(parsed =>
        {
            var source = EtabsExport.Read(parsed.GetRequiredValue(export));
            var request = new EtabsRequest(parsed.GetValue(casesX) ?? [], parsed.GetValue(casesY) ?? [])
            {
                FirstStorey = parsed.GetValue(first),
                Storeys = parsed.GetValue(storeys) ?? [],
                AllowModeShapes = parsed.GetValue(modeShapes),
            };
            return request is { CasesX: [], CasesY: [] }
                ? ListCases(source, terminal)
                : Run(source, request, parsed.GetValue(building), parsed.GetValue(output), parsed.GetValue(force), terminal);
        });
        return command;
    }

    private static Option<string[]> Names(string name, string description) =>
        new(name) { Description = description, HelpName = "NAME", AllowMultipleArgumentsPerToken = true, Arity = ArgumentArity.OneOrMore };

    private static int ListCases(EtabsExport source, Terminal terminal)
    {
        Print(terminal, ["Load case", "Type", "Steps", "Greatest drift in X (%)", "Greatest drift in Y (%)"], source.Cases.Select(each =>
            new[] { each.Name, each.Kind, Number(each.Steps > 1 ? each.Steps : null, "0"), Percent(each.DriftX), Percent(each.DriftY) }));
        terminal.Tell("Nothing was written. Name the cases of the design earthquake with --case-x and --case-y.");
        return ExitCodes.NothingDone;

        static string Percent(double? ratio) => Number(ratio * Units.ToPercent(1), "0.0000");
    }

    private static int Run(EtabsExport source, EtabsRequest request, string? building, string? path, bool force, Terminal terminal)
    {
        if (building is null || path?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) != true)
        {
            throw new CommandException(
                "Give the building's id with --building, and a file that ends in .csv with --out, such as portfolio/drifts.csv.");
        }

        var import = source.Import(request);
        byte[] content = DriftsFile.With(path, building, import.Rows, force);
        OutputFile.CreateFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        OutputFile.RequireReplaceable(path);
        OutputFile.Write(path, stream => stream.Write(content));
        Print(terminal, ["Direction", "Storey", "In ETABS", "Level (m)", "Drift (%)", "From case", "Shear (kN)"], import.Rows.Select(row => new[]
        {
            $"{row.Direction}", Number(row.Storey, "0"), row.Name, Number(row.LevelM, "0.00"), Number(row.DriftPct, "0.0000"), row.Case,
            Number(row.ShearKn, "0.0"),
        }));
        terminal.Print($"Drifts: {path}");
        terminal.Tell(import.Warnings);
        terminal.Tell("Check that storey 1 stands on the ground, and that X and Y are the axes of your floors table.");
        terminal.Tell($"The export does not say what its drifts include. For {building}, fill in a row of the analyses table for each direction:");
        foreach (var (name, meaning) in DriftsFile.AnalysisCells)
        {
            terminal.Tell($"  {name}: {meaning}");
        }

        if (import.Rows.Any(row => row.ShearKn is not null))
        {
            terminal.Tell(
                "shear_kn must be at the forces of the analysis. If a combination scales the drifts up, divide its shears by the same factor.");
        }

        return ExitCodes.Done;
    }

    private static string Number(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture) ?? "";

    private static void Print(Terminal terminal, string[] headers, IEnumerable<string[]> rows)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns(headers);
        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Terminal.Printable(cell))));
        }

        terminal.Print(table);
    }
}
