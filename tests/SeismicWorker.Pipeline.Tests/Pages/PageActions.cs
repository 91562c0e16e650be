using Microsoft.Playwright;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Pages;

/// <summary>What a person does on any page.</summary>
internal static class PageActions
{
    public static ILocator Link(IPage page, string name) => page.GetByRole(AriaRole.Link, new() { Name = name });

    public static Task<string> TextAsync(IPage page) => page.Locator("main").InnerTextAsync();

    public static Task FollowAsync(IPage page, string link) => EnterAsync(page, Link(page, link));

    public static Task PressAsync(IPage page, string button) => EnterAsync(page, page.GetByRole(AriaRole.Button, new() { Name = button }));

    /// <summary>Everything is worked by the keyboard.</summary>
    public static async Task EnterAsync(IPage page, ILocator control)
    {
        var loaded = new TaskCompletionSource();
        page.Load += (_, _) => loaded.TrySetResult();
        await control.PressAsync("Enter");
        await loaded.Task.WaitAsync(Eventually.Patience);
    }

    public static async Task UploadAsync(IPage page, string name, byte[] content)
    {
        await page.GetByLabel("Your spreadsheet").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = content });
        await PressAsync(page, "Upload and assess");
    }

    public static async Task<MemoryStream> DownloadAsync(IPage page, string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Link(page, link).PressAsync("Enter"));
        return new MemoryStream(await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public static async Task FitsAsync(IPage page) =>
        Assert.Equal(0, await page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
}
