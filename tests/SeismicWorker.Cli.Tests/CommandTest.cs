using SeismicWorker.Cli.Output;

namespace SeismicWorker.Cli.Tests;

/// <summary>Runs commands as the program does, in a folder of the test's own.</summary>
public abstract class CommandTest : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("seismic-test-");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static async Task<Outcome> Seismic(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int code = await SeismicCommand.RunAsync(args, new Terminal(output, error));
        Assert.DoesNotContain("fault of its own", error.ToString());
        return new Outcome(code, output.ToString(), error.ToString());
    }

    protected string At(params string[] parts) => Path.Combine([folder.FullName, .. parts]);

    protected string Write(string name, string content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllText(At(name), content);
        return At(name);
    }

    /// <summary>A portfolio of like two-storey, one-bay frames. A building whose id starts with "bad" has 3,500 m storeys.</summary>
    protected string Portfolio(params string[] ids)
    {
        Table("buildings", "name,location,soil_class,importance_level,year_designed", _ => ["Synthetic,Wellington,C,2,1985"]);
        Table("storeys", "storeys,height_m,weight_kpa", id => [id.StartsWith("bad", StringComparison.Ordinal) ? "1-2,3500,8" : "1-2,3.5,8"]);
        Table("lines", "line_id,kind,direction,position_m,bays_m", _ => ["A,frame,X,0,6", "B,frame,X,6,6", "1,frame,Y,0,6", "2,frame,Y,6,6"]);
        Table("members", "lines,role,storeys,section_id", _ => ["all,column,all,C1", "all,beam,all,B1"]);
        Write("in/sections.csv", """
            section_id,width_mm,depth_mm,top_bars,bottom_bars,side_bars,ties
            C1,450,450,3-D24,3-D24,1-D24,R10@100
            B1,300,550,3-D20,3-D20,,R10@100
            """);
        return At("in");

        void Table(string name, string header, Func<string, string[]> rows) => Write(
            $"in/{name}.csv", string.Join('\n', [$"building_id,{header}", .. ids.SelectMany(id => rows(id).Select(row => $"\"{id}\",{row}"))]));
    }

    protected sealed record Outcome(int Code, string Output, string Error);
}
