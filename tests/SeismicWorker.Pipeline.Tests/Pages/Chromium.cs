using Microsoft.Playwright;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Pages;

/// <summary>The installed Chromium, shared by the tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Find(),
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--no-proxy-server"],
        });
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
    }

    /// <summary>A new visitor on a phone, who has opened the service and signed in.</summary>
    internal async Task<IPage> SignInAsync(RunningService service, string key, bool script = true)
    {
        var context = await browser!.NewContextAsync(new()
        {
            BaseURL = service.Settings["SEISMIC_URL"],
            JavaScriptEnabled = script,
            ViewportSize = new() { Width = 375, Height = 740 },
        });
        context.SetDefaultTimeout((float)Eventually.Patience.TotalMilliseconds);
        var page = await context.NewPageAsync();
        await page.GotoAsync("/");
        await page.Locator("input[type=password]").FillAsync(key);
        await page.Keyboard.PressAsync("Enter");
        await page.GetByRole(AriaRole.Heading, new() { Name = "Assess a list of concrete buildings" }).WaitForAsync();
        return page;
    }

    private static string Find() =>
        Environment.GetEnvironmentVariable("SEISMIC_TEST_CHROMIUM")
        ?? Names.SelectMany(name => Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException("This test needs Chromium. Put it on the PATH, or set SEISMIC_TEST_CHROMIUM to it.");
}
