using System.IO.Compression;
using Microsoft.AspNetCore.Builder;
using SeismicWorker.Pipeline.Access;
using SeismicWorker.Pipeline.Tests.Support;
using SeismicWorker.Web;

namespace SeismicWorker.Pipeline.Tests.Access;

internal static class Tenants
{
    public static Uri Address(this RunningService service) => service.Http.BaseAddress!;

    public static Uri Address(this WebApplication web) => new(web.Urls.Single());

    /// <returns>Its admin, whose key is <see cref="Key"/>.</returns>
    public static async Task<Visitor> NewOrganisationAsync(this RunningService service, string name = "Council")
    {
        using var desk = new OperatorDesk(service.Settings.AsSource());
        return new Visitor(service.Address(), await desk.AddOrganisationAsync($"{name} {Guid.NewGuid():N}", default));
    }

    public static string Key(this Visitor program) => program.DefaultRequestHeaders.Authorization!.Parameter!;

    /// <summary>A second web service on the same servers, in this process, with other settings.</summary>
    public static async Task<WebApplication> AnotherWebAsync(this RunningService service, params (string Name, string Value)[] changes)
    {
        var settings = new Dictionary<string, string>(service.Settings) { ["SEISMIC_OPERATOR_KEY"] = "" };
        Array.ForEach(changes, change => settings[change.Name] = change.Value);
        var web = WebService.Build(settings.AsSource());
        await web.StartAsync();
        return web;
    }

    /// <summary>The example portfolio's first building, as a zip.</summary>
    public static byte[] SmallBuilding()
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (string table in Directory.GetFiles(Uploads.Example("portfolio")))
            {
                using var entry = new StreamWriter(zip.CreateEntry(Path.GetFileName(table)).Open());
                foreach (string line in File.ReadLines(table).Where(line => line is ['B', '0', '1', ..] or not ['B', _, _, ',', ..]))
                {
                    entry.WriteLine(line);
                }
            }
        }

        return content.ToArray();
    }
}
