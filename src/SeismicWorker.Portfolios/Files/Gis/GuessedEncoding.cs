using System.Text;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Files.Gis;

/// <summary>What a layer's text is taken to be in when it is not Unicode, and does not say.</summary>
internal static class GuessedEncoding
{
    public static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static Problem Warning(Sheet sheet) =>
        Problem.Warning(null, null, "The attributes are not UTF-8, so their accented letters are read as Western European (Windows-1252).",
            "If names look wrong, export the layer again as UTF-8.") with
        { Sheet = sheet.Name };
}
