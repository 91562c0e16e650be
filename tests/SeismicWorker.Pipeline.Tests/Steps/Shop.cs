using System.IO.Compression;
using System.Text;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Tests.Steps;

/// <summary>A synthetic one-storey frame that is quick to assess. The engine warns, naming its row, that it has no floor.</summary>
/// <param name="ColumnMm">Zero makes it invalid.</param>
internal sealed record Shop(string Id, double Kpa = 8, string Name = "Shop", string Owner = "Council", int ColumnMm = 400, string Place = "Napier")
{
    public const string FileName = "shops.zip";

    public static byte[] Upload(params Shop[] shops) => Upload(shops, "");

    /// <param name="settings">Rows of the settings table, as name,value.</param>
    public static byte[] Upload(Shop[] shops, string settings)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            Table("buildings", "building_id,name,location,soil_class,importance_level,year_designed,owner",
                shop => $"{shop.Id},{shop.Name},{shop.Place},C,2,1965,{shop.Owner}");
            Table("storeys", "building_id,storeys,height_m,weight_kpa", shop => $"{shop.Id},1,3.5,{shop.Kpa}");
            Table("lines", "building_id,line_id,kind,direction,position_m,bays_m", shop => $"{shop.Id},A,frame,X,0;5,5\n{shop.Id},N,frame,Y,0;5,5");
            Table("members", "building_id,lines,role,storeys,positions,section_id",
                shop => $"{shop.Id},all,column,all,all,C\n{shop.Id},all,beam,all,all,B");
            Table("sections", "building_id,section_id,width_mm,depth_mm,cover_mm,top_bars,bottom_bars,ties,tie_legs,fc_specified_mpa",
                shop => $"{shop.Id},C,{shop.ColumnMm},{shop.ColumnMm},40,2-D16,2-D16,R6@250,2,20\n{shop.Id},B,300,500,40,3-D20,3-D20,R10@200,2,20");
            Table("scores", "building_id,subject,score_pct,basis", shop => $"{shop.Id},foundations,900,Synthetic");
            if (settings.Length > 0)
            {
                Write("settings", $"name,value\n{settings}\n");
            }

            void Table(string name, string header, Func<Shop, string> rows) => Write(name, string.Join('\n', [header, .. shops.Select(rows)]));

            void Write(string name, string text)
            {
                using var writer = new StreamWriter(zip.CreateEntry($"{name}.csv").Open());
                writer.Write(text);
            }
        }

        return content.ToArray();
    }

    /// <summary>What 'seismic assess --summary-only' makes of an upload, with no database.</summary>
    public static PortfolioReport AssessLocally(byte[] upload, string fileName = FileName)
    {
        var portfolio = PortfolioReader.Read(new MemoryStream(upload), fileName);
        return new(fileName, [.. portfolio.Entries.Select(Summary)], portfolio.Problems) { Headings = portfolio.Guess.Headings };
    }

    public static string JsonOf(PortfolioReport report)
    {
        using var json = new MemoryStream();
        ResultsJson.Write(report, json);
        return Encoding.UTF8.GetString(json.ToArray());
    }

    public static BuildingResult Summary(PortfolioEntry entry) => entry.Assess(AssessmentDepth.Summary);
}
