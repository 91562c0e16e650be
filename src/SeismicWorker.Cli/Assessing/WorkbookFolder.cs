using System.Security.Cryptography;
using SeismicWorker.Cli.Output;

namespace SeismicWorker.Cli.Assessing;

/// <summary>
/// The folder of building workbooks. A ledger in it holds the hash of each one written, so that the next run can tell
/// an untouched workbook, which it deletes, from a user's work, which it never does.
/// </summary>
internal sealed class WorkbookFolder(string path)
{
    private const string LedgerName = ".seismic-workbooks";

    private readonly Lock ledgerGate = new();

    /// <summary>Where a user's file goes when it would pass for one of this run's.</summary>
    public string KeptPath => $"{path}-kept";

    private string LedgerPath => Path.Combine(path, LedgerName);

    /// <summary>Works out what an earlier run left, and that all of it can be cleared, without changing anything.</summary>
    /// <param name="names">The names that this run's workbooks have, whether or not it writes them.</param>
    public Leftovers Survey(IEnumerable<string> names)
    {
        var leftovers = new Leftovers([], [], []);
        if (!Directory.Exists(path))
        {
            return leftovers;
        }

        var ledger = File.Exists(LedgerPath) ? File.ReadLines(LedgerPath).ToHashSet() : [];
        var ours = ledger.Select(line => line[(line.IndexOf(' ') + 1)..]).Concat(names).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (string file in Directory.EnumerateFiles(path, "*.xlsx", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }))
        {
            string name = Path.GetFileName(file);
            if (!ours.Contains(name))
            {
                leftovers.Others.Add(file);
                continue;
            }

            OutputFile.RequireReplaceable(file);
            (ledger.Contains(LedgerLine(name, File.ReadAllBytes(file))) ? leftovers.Untouched : leftovers.Changed).Add(file);
        }

        return leftovers;
    }

    public void Clear(Leftovers leftovers) => OutputFile.Explaining(path, () =>
    {
        leftovers.Changed.ForEach(Keep);
        leftovers.Untouched.ForEach(File.Delete);
        if (File.Exists(LedgerPath))
        {
            File.Delete(LedgerPath);
        }
    });

    public void Create() => OutputFile.CreateFolder(path);

    /// <summary>Safe to call from many threads.</summary>
    public void Write(string name, byte[] workbook)
    {
        // The ledger comes first, so that a run that is killed leaves no workbook unaccounted for.
        string line = LedgerLine(name, workbook);
        lock (ledgerGate)
        {
            OutputFile.Explaining(path, () => File.AppendAllLines(LedgerPath, [line]));
        }

        OutputFile.Write(Path.Combine(path, name), stream => stream.Write(workbook));
    }

    private static string LedgerLine(string name, byte[] content) => $"{Convert.ToHexStringLower(SHA256.HashData(content))} {name}";

    private void Keep(string file)
    {
        Directory.CreateDirectory(KeptPath);
        string target = Path.Combine(KeptPath, Path.GetFileName(file));
        for (int copy = 2; Path.Exists(target); copy++)
        {
            target = Path.Combine(KeptPath, $"{Path.GetFileNameWithoutExtension(file)} ({copy}).xlsx");
        }

        File.Move(file, target);
    }
}

/// <param name="Untouched">As an earlier run wrote them.</param>
/// <param name="Changed">Named like a run's workbook, but holding something else.</param>
/// <param name="Others">Workbooks under names of the user's own.</param>
internal sealed record Leftovers(List<string> Untouched, List<string> Changed, List<string> Others);
