namespace SeismicWorker;

/// <summary>The checkout that these tests were built in.</summary>
internal static class Repository
{
    public static string PathOf(string relative)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "SeismicWorker.sln")))
        {
            root = root.Parent ?? throw new InvalidOperationException("This test must be run from within the repository.");
        }

        return Path.Combine(root.FullName, relative);
    }
}
