using System.Text;

namespace SeismicWorker.Pipeline.Tests.Support;

internal static class Uploads
{
    /// <summary>Buildings B0, B1 and so on with no structure. They come back invalid, so they pass through every step at no cost.</summary>
    public static byte[] BareBuildings(int count, string name = "Bare") => Encoding.UTF8.GetBytes(
        "building_id,name,location,soil_class,importance_level,year_designed\n"
        + string.Concat(Enumerable.Range(0, count).Select(number => $"B{number},{name},Wellington,C,2,1985\n")));

    public static string Example(string name) => Path.Combine(AppContext.BaseDirectory, "examples", name);
}
