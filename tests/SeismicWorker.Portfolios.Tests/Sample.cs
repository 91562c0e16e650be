using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Tests;

/// <summary>Two small synthetic buildings as CSV text, for a test to alter and read.</summary>
internal sealed class Sample
{
    public const int WallRow = 6;
    public const int CouplingRow = 7;
    public const int TeeRow = 5;
    public const int RibRow = 6;

    private static readonly JsonSerializerOptions WithoutSources = new()
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(type =>
            type.Properties.Where(property => property.PropertyType == typeof(SourceRow)).ToList().ForEach(source => type.Properties.Remove(source))),
    };

    public Dictionary<string, string> Files { get; } = new()
    {
        ["buildings.csv"] = """
            building_id,name,location,z,soil_class,importance_level,year_designed
            B1,Tāwhiri House,Wellington,,C,2,1984
            007,Annex,,0.3,D,3,1962
            """,
        ["storeys.csv"] = """
            building_id,storeys,height_m,weight_kn,weight_kpa
            B1,1,4.2,,8.5
            B1,2-3,3.5,1500,
            007,1-2,3.2,,7
            """,
        ["lines.csv"] = """
            building_id,line_id,kind,direction,position_m,start_m,bays_m,base
            B1,A,frame,X,0;12,,6;7.5;6,
            B1,B,frame,Y,0;19.5,,2x6,
            B1,G,gravity,X,6,6,7.5,pinned
            007,A,frame,X,0;6,,6,
            007,B,frame,Y,0;6,,6,
            """,
        ["members.csv"] = """
            building_id,lines,role,storeys,positions,section_id,axial_kn
            B1,all,beam,all,all,BM,
            B1,A;B,column,all,all,C1,
            B1,G,column,1-3,,GC,900
            007,all,beam,,,BM,
            007,all,column,,,C1,
            """,
        ["sections.csv"] = """
            section_id,building_id,width_mm,depth_mm,diameter_mm,top_bars,bottom_bars,ring_bars,ties
            BM,,400,700,,4-D24,3-D24,,R10@150
            C1,,500,500,,3-D24,3-D24,,R10@100
            GC,,,,400,,,6-HD20,R6@250
            C1,007,400,400,,2-R1",2-R1",,R3/8"@12"
            """,
        ["floors.csv"] = """
            building_id,storeys,type,span_direction,unit_depth_mm,span_m,seating_mm,yield_drift_pct
            B1,1-3,hollow-core,Y,200,6,50,0.6
            007,all,in-situ,,,,,
            """,
        ["diaphragms.csv"] = "building_id,kind,x_min_m,x_max_m,y_min_m,y_max_m,bars",
        ["stairs.csv"] = "building_id,direction,ledge_mm",
        ["analyses.csv"] = "building_id",
        ["drifts.csv"] = "building_id",
        ["gravity_columns.csv"] = "building_id",
        ["scores.csv"] = "building_id,subject,score_pct,basis",
        ["settings.csv"] = """
            building_id,name,value
            ,sp_ductile,0.9
            007,sp_ductile,1
            """,
    };

    /// <summary>B1 also has a pair of coupled walls, a flat plate and a score of the engineer's own.</summary>
    public static Sample Walled() => new Sample()
        .Append("lines", "B1,W,wall,Y,9,3,6,")
        .Append("members", "B1,all,wall,all,all,W1,")
        .Append("members", "B1,W,beam,all,all,CB,")
        .Append("sections", "W1,,200,4500,,,,,D10@250")
        .Append("sections", "CB,,200,900,,2-D16,2-D16,,R10@150")
        .Append("scores", "B1,foundations,55%,Sheets F1 to F6")
        .Append("floors", "B1,3,flat plate,,,,,")
        .Set("floors", 4, "topping_mm", "200")
        .Set("sections", WallRow, "vertical_bars", "D12@250");

    /// <summary>B1 also has flange-hung tees, ribs and flat slabs in rows 5 to 7 of floors, an opening, a tie and a stair.</summary>
    public static Sample Floored() => Walled()
        .Append("floors", "B1,1,double-tee,Y,350,6,100,")
        .Append("floors", "B1,2,rib,Y,150,6,75,")
        .Append("floors", "B1,3,flat slab,Y,75,6,75,")
        .Set("floors", TeeRow, "flange_hung", "yes")
        .Append("diaphragms", "B1,opening,1,4.5,2,5,")
        .Append("diaphragms", "B1,tie,0,12,5,5,2-D20")
        .Append("stairs", "B1,Y,80");

    /// <summary>The buildings as JSON, without the places where they were typed.</summary>
    public static string Content(Portfolio portfolio) => JsonSerializer.Serialize(portfolio.Entries.Select(entry => entry.Building), WithoutSources);

    public static IEnumerable<Problem> AllProblems(Portfolio portfolio) =>
        portfolio.Problems.Concat(portfolio.Entries.SelectMany(entry => entry.Problems));

    public Sample Replace(string table, string old, string with)
    {
        Assert.Contains(old, Files[table + ".csv"], StringComparison.Ordinal);
        Files[table + ".csv"] = Files[table + ".csv"].Replace(old, with, StringComparison.Ordinal);
        return this;
    }

    public Sample Append(string table, string row)
    {
        Files[table + ".csv"] += "\n" + row;
        return this;
    }

    /// <summary>Sets one cell, and adds its column if need be.</summary>
    public Sample Set(string table, int row, string column, string value)
    {
        var rows = Files[table + ".csv"].Split('\n').Select(line => line.Split(',').ToList()).ToList();
        rows.ForEach(cells => cells.AddRange(Enumerable.Repeat("", Math.Max(rows[0].Count - cells.Count, 0))));
        if (!rows[0].Contains(column))
        {
            rows.ForEach(cells => cells.Add(cells == rows[0] ? column : ""));
        }

        rows[row - 1][rows[0].IndexOf(column)] = value;
        Files[table + ".csv"] = string.Join('\n', rows.Select(cells => string.Join(',', cells)));
        return this;
    }

    public MemoryStream Zip(Encoding? encoding = null)
    {
        var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, text) in Files)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open(), encoding ?? new UTF8Encoding(false));
                writer.Write(text);
            }
        }

        zip.Position = 0;
        return zip;
    }

    public PortfolioRows Rows()
    {
        var written = new PortfolioRows();
        foreach (var table in PortfolioTables.All)
        {
            string[][] rows = [.. Files[table.Name + ".csv"].Split('\n').Select(line => line.Split(','))];
            foreach (string[] row in rows.Skip(1))
            {
                (Column, object?)[] cells = [.. row.Select((cell, place) => (table.Find(rows[0][place])!, (object?)cell))];
                written.Add(table, cells);
            }
        }

        return written;
    }

    public Portfolio Read(Encoding? encoding = null) => PortfolioReader.Read(Zip(encoding), "sample.zip");
}
