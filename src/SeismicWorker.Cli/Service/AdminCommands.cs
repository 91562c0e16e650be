using System.CommandLine;
using System.Data.Common;
using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Access;
using SeismicWorker.Pipeline.Hosting;
using Spectre.Console;

namespace SeismicWorker.Cli.Service;

/// <summary>The operator's commands. They go straight to the database, so they work before there is any key.</summary>
internal static class AdminCommands
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "The organisation's name." };
        var keyName = new Option<string>("--name") { Description = "Who or what will use the key.", DefaultValueFactory = _ => "admin" };
        return new Command("admin", "Manage the organisations that share the service. Needs SEISMIC_DATABASE.")
        {
            AtDesk(
                new Command("add-organisation", "Add an organisation, and print its first admin key.") { name },
                async (desk, parsed, cancellation) => Show(await desk.AddOrganisationAsync(parsed.GetRequiredValue(name), cancellation))),
            AtDesk(
                new Command("add-key", "Print a new admin key for an organisation that has lost its own.") { name, keyName },
                async (desk, parsed, cancellation) =>
                    Show(await desk.AddAdminKeyAsync(parsed.GetRequiredValue(name), parsed.GetRequiredValue(keyName), cancellation))),
            AtDesk(
                new Command("organisations", "List the organisations."),
                async (desk, _, cancellation) => terminal.Print(ToTable(await desk.ListAsync(cancellation)))),
        };

        void Show(string key)
        {
            terminal.Tell("Keep this admin key now. It is not stored, and cannot be shown again.");
            terminal.Print(key);
        }
    }

    private static Table ToTable(IEnumerable<OrganisationSummary> organisations)
    {
        var table = new Table().Border(TableBorder.None).AddColumns("Organisation", "Added", "Keys", "Members", "Jobs");
        foreach (var (name, added, keys, members, jobs) in organisations)
        {
            table.AddRow(Markup.Escape(Terminal.Printable(name)), $"{added:yyyy-MM-dd}", $"{keys}", $"{members}", $"{jobs}");
        }

        return table;
    }

    private static Command AtDesk(Command command, Func<OperatorDesk, ParseResult, CancellationToken, Task> work)
    {
        command.SetAction(async (parsed, cancellation) =>
        {
            try
            {
                using var desk = new OperatorDesk(SettingSource.Environment);
                await desk.PrepareAsync(cancellation);
                await work(desk, parsed, cancellation);
                return ExitCodes.Done;
            }
            catch (StartupException refusal)
            {
                throw new CommandException(refusal.Message, refusal);
            }
            catch (DbException fault)
            {
                throw new CommandException($"The database cannot be used: {fault.Message}. Check SEISMIC_DATABASE.", fault);
            }
        });
        return command;
    }
}
