using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Microsoft.Playwright;
using SeismicWorker.Pipeline.Tests.Support;
using static SeismicWorker.Pipeline.Tests.Pages.PageActions;

namespace SeismicWorker.Pipeline.Tests.Pages;

[Collection(nameof(RunningService))]
public sealed class BrowserTests(RunningService service, Chromium chromium) : IClassFixture<Chromium>
{
    private const string Markup = "<b>Shops</b> & <i>flats</i>";

    [Fact]
    public async Task Someone_on_a_phone_gets_from_sign_in_to_a_downloaded_report()
    {
        var page = await chromium.SignInAsync(service, service.Key);
        List<string> complaints = [];
        page.PageError += (_, error) => complaints.Add(error);
        page.Console += (_, message) => complaints.Add(message.Text);
        await FitsAsync(page);

        await UploadAsync(page, "portfolio.zip", MixedPortfolio());
        string id = page.Url.Split('/')[^1];

        // Nothing reloads the page: its script brings the link.
        using var report = new XLWorkbook(await DownloadAsync(page, "Download the report"));
        Assert.Contains(report.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.GetString() == Markup);
        var results = JsonNode.Parse(await DownloadAsync(page, "Download the data"))!["buildings"]!;
        string rating = $"at most {results[0]!["rating"]}";

        Assert.Equal([$"M1: {Markup}"], await page.Locator("#rated tbody th").AllInnerTextsAsync());
        Assert.Equal(rating, await page.Locator("#rated .tag.incomplete").InnerTextAsync());
        Assert.Contains("marked \"at most\": 1 rating", await TextAsync(page));
        Assert.Equal(["L1: Depot"], await page.Locator("#screened tbody th").AllInnerTextsAsync());
        Assert.Equal(["X1: Typo"], await page.Locator("#not_assessed tbody th").AllInnerTextsAsync());
        Assert.Contains("buildings.csv, row 4, column year_designed", await TextAsync(page));
        Assert.Contains("outside the statutory earthquake-prone building process", await TextAsync(page));
        await FitsAsync(page);

        await FollowAsync(page, "M1:");
        using var workbook = new XLWorkbook(await DownloadAsync(page, "Download this building's workbook"));
        Assert.Contains(workbook.Worksheet("Summary").CellsUsed(), cell => cell.GetString() == rating);
        Assert.Contains(rating, await page.Locator(".headline").InnerTextAsync());
        Assert.Contains("foundations", await TextAsync(page));
        Assert.Contains((string)results[0]!["to_complete"]![0]!["mend"]!, await page.Locator("#incomplete").InnerTextAsync());
        Assert.Equal(7, await page.Locator("figure > svg").CountAsync());
        await page.Locator("summary").First.PressAsync("Enter");
        Assert.True(await page.Locator(".steps > li").First.IsVisibleAsync());
        await FitsAsync(page);

        await page.GotoAsync($"/jobs/{id}/buildings/1");
        Assert.Contains($"Likely range: {(double)results[1]!["score_low"]!:0} to {(double)results[1]!["score_high"]!:0}%NBS", await TextAsync(page));
        Assert.DoesNotContain("Grade", await TextAsync(page));
        await page.GotoAsync($"/jobs/{id}/buildings/2");
        Assert.Contains("This is not a pass", await TextAsync(page));

        Assert.Empty(complaints);
        Assert.Equal(["download", "download", "download", "upload"], await AuditedAsync(id));
    }

    [Fact]
    public async Task A_warning_that_may_change_a_result_stands_beside_it()
    {
        var page = await chromium.SignInAsync(service, service.Key);
        await UploadAsync(page, "portfolio.zip", MixedPortfolio(beamBars: "4XD28"));
        await service.FinishedAsync(page.Url.Split('/')[^1]);
        await page.ReloadAsync();

        Assert.Equal("in doubt", await page.Locator("#rated .tag.doubt").InnerTextAsync());
        Assert.StartsWith("sections.csv, row 2, top_bars: ", await page.Locator("#rated .reason").InnerTextAsync());
        Assert.Equal(0, await page.Locator("#screened .tag.doubt").CountAsync());
        await FitsAsync(page);

        await FollowAsync(page, "M1:");
        Assert.Contains("4-XD24 for high yield", await page.Locator("#doubts").InnerTextAsync());
        Assert.Contains("may change the result", await TextAsync(page));
        await FitsAsync(page);
    }

    [Fact]
    public async Task With_no_script_a_job_is_filtered_paged_rerun_and_deleted()
    {
        var page = await chromium.SignInAsync(service, service.Key, script: false);
        await UploadAsync(page, "empty.csv", []);
        Assert.Contains("The file is empty", await page.GetByRole(AriaRole.Alert).InnerTextAsync());

        await UploadAsync(page, "list.csv", Uploads.BareBuildings(52));
        string id = page.Url.Split('/')[^1];
        await service.FinishedAsync(id);
        await page.ReloadAsync();
        var rows = page.Locator("#not_assessed tbody th");
        Assert.Equal(50, await rows.CountAsync());
        await FollowAsync(page, "Next");
        Assert.Equal(["B50: Bare", "B51: Bare"], await rows.AllInnerTextsAsync());
        await page.GetByLabel("Name or id").FillAsync("b37");
        await PressAsync(page, "Filter");
        Assert.Equal(["B37: Bare"], await rows.AllInnerTextsAsync());

        await FollowAsync(page, "Run again");
        await PressAsync(page, "Run it again");
        string again = page.Url.Split('/')[^1];
        Assert.NotEqual(id, again);
        Assert.Equal(52, (int)(await service.FinishedAsync(again))["buildings"]!["total"]!);

        await page.GotoAsync($"/jobs/{id}");
        await FollowAsync(page, "Delete");
        Assert.NotNull(await service.GetAsync($"/{id}"));
        await PressAsync(page, "Delete the job");
        Assert.Equal((0, 1), (await page.Locator($"a[href$='{id}']").CountAsync(), await page.Locator($"a[href$='{again}']").CountAsync()));
        Assert.Equal(404, (await page.GotoAsync($"/jobs/{id}"))!.Status);
        Assert.Equal("There is no such page", await page.Locator("h1").InnerTextAsync());
        Assert.Equal(["delete", "upload"], await AuditedAsync(id));
    }

    [Fact]
    public async Task A_waiting_page_follows_its_job_and_keeps_the_focus_when_it_is_cancelled()
    {
        var page = await chromium.SignInAsync(service, service.Key);
        using var template = new XLWorkbook(await DownloadAsync(page, "the full template"));
        Assert.True(template.Worksheets.Contains("buildings"));

        // With no worker the job cannot finish first. It is cancelled in a second tab, so the first has a change to show.
        service.KillWorkers();
        try
        {
            await PressAsync(page, "Try a council's list");
            await Link(page, "Refresh").FocusAsync();
            var other = await page.Context.NewPageAsync();
            await other.GotoAsync($"{page.Url}/cancel");
            await PressAsync(other, "Cancel the job");
            await other.CloseAsync();
        }
        finally
        {
            await service.StartWorkersAsync();
        }

        await page.GetByRole(AriaRole.Heading, new() { Name = "Cancelled" }).WaitForAsync();
        Assert.Equal("Cancelled", await page.GetByRole(AriaRole.Status).TextContentAsync());
        Assert.Equal("live", await page.EvaluateAsync<string>("document.activeElement.id"));
        Assert.Equal(0, await Link(page, "Download").CountAsync());
    }

    [Fact]
    public async Task A_viewer_is_offered_nothing_that_they_cannot_do()
    {
        string id = await service.SubmitAsync(Uploads.BareBuildings(1));
        await service.FinishedAsync(id);
        using var made = await service.Http.PostAsJsonAsync("/api/v1/keys", new { name = "Reader of pages", role = "viewer" });
        var page = await chromium.SignInAsync(service, (string)JsonNode.Parse(await made.Content.ReadAsStringAsync())!["key"]!, script: false);
        Assert.Equal(0, await page.Locator("main form").CountAsync());

        await page.GotoAsync($"/jobs/{id}");
        Assert.Equal(["Download the report (Excel)", "Download the data (JSON)"], await page.Locator(".actions a").AllInnerTextsAsync());
        Assert.Equal(403, (await page.GotoAsync($"/jobs/{id}/delete"))!.Status);
        Assert.Equal("Your role does not allow this", await page.Locator("h1").InnerTextAsync());
    }

    /// <summary>A synthetic building to rate, one to screen, and one with a mistake.</summary>
    private static byte[] MixedPortfolio(string beamBars = "4-D28")
    {
        Dictionary<string, string> tables = new()
        {
            ["buildings"] = "building_id,name,location,soil_class,importance_level,year_designed,storeys,system\n"
                + $"M1,{Markup},Wellington,C,2,1984,,\nL1,Depot,Napier,C,2,1970,1,wall\nX1,Typo,Napier,C,2,197O,1,wall",
            ["storeys"] = "building_id,storeys,height_m,weight_kpa\nM1,1-2,3.5,8",
            ["lines"] = "building_id,line_id,kind,direction,position_m,bays_m\nM1,A,frame,X,0;8,6\nM1,B,frame,Y,0;6,8",
            ["members"] = "building_id,lines,role,storeys,section_id\nM1,all,beam,all,B700\nM1,all,column,all,C600",
            ["sections"] = "section_id,width_mm,depth_mm,top_bars,bottom_bars,side_bars,ties\n"
                + $"B700,400,700,{beamBars},4-D24,,R10@125\nC600,600,600,4-HD28,4-HD28,2-HD28,R12@100",
        };
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, rows) in tables)
            {
                using var writer = new StreamWriter(zip.CreateEntry($"{name}.csv").Open());
                writer.Write(rows);
            }
        }

        return stream.ToArray();
    }

    private Task<List<string>> AuditedAsync(string id) =>
        service.QueryAsync<string>($"SELECT lower(action) FROM audit_log WHERE job_id = '{id}' ORDER BY 1");
}
