using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Assessment.Tests.Sensitivities;

internal static class Checkout
{
    public static string PathOf(params string[] parts)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "SeismicWorker.sln")))
        {
            root = root.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the checkout.");
        }

        return Path.Combine([root.FullName, .. parts]);
    }

    public static Building[] BuildingsIn(string folder) => [.. PortfolioReader.Read(folder).Entries.Select(entry => entry.Building!)];
}
