using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SeismicWorker.Pipeline.Tests.Access;
using SeismicWorker.Pipeline.Tests.Choices;
using SeismicWorker.Pipeline.Tests.Support;
using static SeismicWorker.Pipeline.Tests.Pages.PageActions;

namespace SeismicWorker.Pipeline.Tests.Pages;

/// <summary>Each test has an organisation of its own, so that what it remembers reaches no other.</summary>
[Collection(nameof(RunningService))]
public sealed class CouncilListBrowserTests(RunningService service, Chromium chromium) : IClassFixture<Chromium>
{
    private const string Question = "Check how your list is read";

    [Fact]
    public async Task A_list_with_its_own_headings_suburbs_and_year_bands_reaches_a_ranking_unedited()
    {
        string[] places = ["Karori,Wellington", "Newtown,Wellington", "Kilbirnie,Wellington", "Ponsonby,Auckland", "Mount Eden,Auckland"];
        string[] years = ["Pre-1935", "1960s", "1935-1965"];
        string[] kinds = ["1,Concrete frame", "1,RC shear wall"];
        string list = "Property No,Suburb,Town,Year Built,No. of Storeys,Construction\n"
            + string.Concat(Enumerable.Range(0, 30).Select(row => $"S{row:00},{places[row % 5]},{years[row % 3]},{kinds[row % 2]}\n"));
        using var council = await service.NewOrganisationAsync();
        var page = await chromium.SignInAsync(service, council.Key());

        await UploadAsync(page, "Synthetic list.csv", Lists.Bytes(list));

        var results = JsonNode.Parse(await DownloadAsync(page, "Download the data"))!;
        var buildings = results["buildings"]!.AsArray().ToDictionary(building => (string)building!["id"]!, building => building!);
        var ranked = await page.Locator("#screened tbody th").AllInnerTextsAsync();
        Assert.Equal(Enumerable.Range(0, 30).Select(row => $"S{row:00}"), ranked.Order());
        Assert.Equal(Enumerable.Range(1, 30).Select(rank => $"{rank}"), await page.Locator("#screened td[data-label=Priority]").AllTextContentsAsync());
        Assert.EndsWith("Wellington", (string)buildings[ranked[0]]["extra"]!["Town"]!);

        // These two differ only in their place, and Auckland has under a third of Wellington's hazard.
        Assert.True((double)buildings["S00"]["score_median"]! < (double)buildings["S18"]["score_median"]!);
        Assert.Equal(
            ["building_id", "location", "location", "year_designed", "storeys", "system"],
            results["headings"]!.AsArray().Select(heading => (string?)heading!["column"]));
        await page.Locator("#headings summary").PressAsync("Enter");
        Assert.Contains("Year designed or built", await page.Locator("#headings tr", new() { HasText = "Year Built" }).InnerTextAsync());
        await FitsAsync(page);
    }

    [Fact]
    public async Task With_no_script_an_unclear_list_is_settled_and_the_choices_are_remembered_and_forgotten()
    {
        using var council = await service.NewOrganisationAsync();
        var page = await chromium.SignInAsync(service, council.Key(), script: false);
        await UploadAsync(page, Lists.FileName, Lists.Bytes(Lists.Unclear));
        await SettleAsync(page, council);
        Assert.Equal(Question, await page.Locator("h1").InnerTextAsync());
        Assert.Equal(("storeys", ""), (await Control(page, "No. of Storeys").InputValueAsync(), await Control(page, "Date Finished").InputValueAsync()));
        Assert.Contains("<b>Water</b>", await TextAsync(page));

        await Control(page, "Date Finished").SelectOptionAsync("storeys");
        await Control(page, "Type K").SelectOptionAsync("wall");
        await Control(page, "lowish").FillAsync("1");
        await page.GetByLabel("Place (suburb or town), for every building").FillAsync("Napier");
        await PressAsync(page, "Assess with these choices");
        Assert.Contains("cannot both be read as Number of storeys", await page.GetByRole(AriaRole.Alert).InnerTextAsync());
        Assert.Equal(("wall", "1"), (await Control(page, "Type K").InputValueAsync(), await Control(page, "lowish").InputValueAsync()));

        await Control(page, "Date Finished").SelectOptionAsync("year_designed");
        await PressAsync(page, "Assess with these choices");
        await SettleAsync(page, council);
        Assert.Equal(["P1", "P2", "P3"], (await page.Locator("#screened tbody th").AllInnerTextsAsync()).Order());

        // The next upload is asked only for its town, which is offered and not filled in.
        await page.GotoAsync("/upload");
        await UploadAsync(page, Lists.FileName, Lists.Bytes(Lists.Unclear));
        await SettleAsync(page, council);
        Assert.Equal(("year_designed", "wall"), (await Control(page, "Date Finished").InputValueAsync(), await Control(page, "Type K").InputValueAsync()));
        Assert.Equal("", await page.GetByLabel("for every building").InputValueAsync());
        Assert.Contains("Last time it was Napier", await TextAsync(page));
        await PressAsync(page, "Go on with the guess");
        Assert.Equal(3, await page.Locator("#not_assessed tbody th").CountAsync());

        await FollowAsync(page, "Change how the list is read");
        await page.GetByLabel("for every building").FillAsync("Nelson");
        await page.GetByLabel("Remember what I change").UncheckAsync();
        await PressAsync(page, "Assess with these choices");
        await SettleAsync(page, council);
        Assert.Equal(3, await page.Locator("#screened tbody th").CountAsync());

        await page.GotoAsync("/choices");
        Assert.Contains("Napier", await TextAsync(page));
        await PressAsync(page, "Forget: The heading");
        Assert.Equal(3, await page.Locator("tbody tr").CountAsync());
        await PressAsync(page, "Forget them all");
        Assert.Contains("Nothing is remembered", await TextAsync(page));
        Assert.Equal(
            ["upload", "choose_columns", "remember_choices", "upload", "accept_guess", "choose_columns", "forget_choices", "forget_choices"],
            (await council.ReadAsync("audit"))["entries"]!.AsArray().Select(entry => (string)entry!["action"]!)
                .Reverse().SkipWhile(action => action != "upload"));
    }

    [Fact]
    public async Task A_changed_heading_brings_up_its_values_but_nothing_is_asked_twice()
    {
        using var council = await service.NewOrganisationAsync();
        var page = await chromium.SignInAsync(service, council.Key());
        await UploadAsync(page, Lists.FileName, Lists.Bytes("Town,Year Built,Tiers,Hazard rating\nNapier,1972,1,0.3\nNapier,1972,lowish,0.3"));

        await Control(page, "Tiers").SelectOptionAsync("storeys");
        await FitsAsync(page);
        await PressAsync(page, "Assess with these choices");
        await Control(page, "lowish").FillAsync("1");
        await PressAsync(page, "Assess with these choices");

        await Link(page, "Download the report").WaitForAsync();
        Assert.Equal(2, await page.Locator("#screened tbody th").CountAsync());
    }

    private static ILocator Control(IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    /// <summary>With no script, a person refreshes the page until its job is done.</summary>
    private static async Task SettleAsync(IPage page, Visitor council)
    {
        string id = new Uri(page.Url).Segments[2].TrimEnd('/');
        await Eventually.HoldsAsync(async () => (await council.ReadAsync($"jobs/{id}"))["finished_at"] is not null, () => "The job never finished.");
        await page.ReloadAsync();
    }
}
