namespace SeismicWorker.Cli.Output;

/// <summary>Writes files whole or not at all, and explains a refusal.</summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write) => Explaining(path, () =>
    {
        string draft = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = File.Create(draft))
            {
                write(stream);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    });

    public static void CreateFolder(string path) => Explaining(path, () => Directory.CreateDirectory(path));

    /// <summary>Fails now, and changes nothing, if the file is open in another program or cannot be replaced.</summary>
    public static void RequireReplaceable(string path) => Explaining(path, () =>
    {
        if (Path.Exists(path))
        {
            File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        }
    });

    public static void Explaining(string path, Action change)
    {
        try
        {
            change();
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(
                $"Cannot write {path}. Close it if it is open in Excel, or choose a place that you can write to. ({refusal.Message})", refusal);
        }
    }
}
