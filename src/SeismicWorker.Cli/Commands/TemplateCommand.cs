using System.CommandLine;
using SeismicWorker.Cli.Output;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Cli.Commands;

internal static class TemplateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonArguments.Path("FILE", "The workbook to write, ending in .xlsx.");
        var force = CommonArguments.Force();
        var command = new Command("template", "Write an empty portfolio with guidance and drop-down lists.") { file, force };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(file), parsed.GetValue(force), terminal));
        return command;
    }

    private static int Run(string path, bool force, Terminal terminal)
    {
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException($"The template is an Excel workbook, but {path} does not end in .xlsx. Give a name such as portfolio.xlsx.");
        }

        if (File.Exists(path) && !force)
        {
            throw new CommandException($"{path} is already there, and may hold your work. Choose another name, or add --force to replace it.");
        }

        OutputFile.CreateFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        OutputFile.RequireReplaceable(path);
        OutputFile.Write(path, PortfolioTemplate.Write);
        terminal.Print($"Template: {path}");
        return ExitCodes.Done;
    }
}
