using System.CommandLine;
using SeismicWorker.Cli.Output;

namespace SeismicWorker.Cli.Service;

internal static class KeysCommand
{
    public static Command Create(Terminal terminal) => new("keys", "List, create and revoke your organisation's keys. Needs an admin's key.")
    {
        List(terminal), CreateKey(terminal), Revoke(terminal),
    };

    private static Command List(Terminal terminal)
    {
        var command = new Command("list", "List the keys, without their secrets.");
        command.SetAction(async (_, cancellation) =>
        {
            using var client = new ServiceClient(terminal, cancellation);
            var keys = await client.ListKeysAsync();
            foreach (var key in keys)
            {
                string state = key.RevokedAt is null ? "active" : "revoked";
                terminal.Print($"{key.Id}  {StatusCommand.Time(key.CreatedAt)}  {key.Role,-9}  {state,-7}  {key.Name}");
            }

            if (keys.Count == 0)
            {
                terminal.Tell("There are no stored keys yet. seismic keys create makes one.");
            }

            return ExitCodes.Done;
        });
        return command;
    }

    private static Command CreateKey(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "Who or what will hold the key. The audit log shows it." };
        var role = new Option<string>("--role") { Description = "What the key may do.", Required = true }
            .AcceptOnlyFromAmong("viewer", "submitter", "admin");
        var command = new Command("create", "Make a key, and print it this once.") { name, role };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var client = new ServiceClient(terminal, cancellation);
            var key = await client.CreateKeyAsync(parsed.GetRequiredValue(name), parsed.GetRequiredValue(role));
            terminal.Tell($"Made the {key.Role} key {key.Id}. Copy it now: it cannot be shown again.");
            terminal.Print(key.Key!);
            return ExitCodes.Done;
        });
        return command;
    }

    private static Command Revoke(Terminal terminal)
    {
        var id = new Argument<Guid>("ID") { Description = "The key's id, which keys list prints.", CustomParser = JobCommands.ParseId };
        var command = new Command("revoke", "Stop a key from working, for good.") { id };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var client = new ServiceClient(terminal, cancellation);
            await client.RevokeKeyAsync(parsed.GetRequiredValue(id));
            terminal.Print($"Revoked key {parsed.GetRequiredValue(id)}.");
            return ExitCodes.Done;
        });
        return command;
    }
}
