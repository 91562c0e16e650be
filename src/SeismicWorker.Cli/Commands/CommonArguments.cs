using System.CommandLine;
using System.CommandLine.Parsing;

namespace SeismicWorker.Cli.Commands;

/// <summary>Arguments and options that mean the same in every command.</summary>
internal static class CommonArguments
{
    public static Argument<string> Portfolio() => Path("PORTFOLIO", "A workbook, a folder or zip of CSV tables, or one list of buildings (CSV, GeoJSON or a shapefile).");

    public static Option<string> Columns() => new("--columns")
    {
        Description = "A table that maps your own headings to the columns. Its headings are heading and column.",
        HelpName = "FILE",
        Validators = { NotEmpty },
    };

    public static Argument<string> Path(string name, string description) => new(name) { Description = description, Validators = { NotEmpty } };

    public static Option<string> Out(string description) =>
        new("--out") { Description = description, HelpName = "DIR", Required = true, Validators = { NotEmpty } };

    public static Option<bool> Force() => new("--force") { Description = "Replace files that are already there." };

    private static void NotEmpty(SymbolResult result)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        {
            result.AddError("A path is empty.");
        }
    }
}
