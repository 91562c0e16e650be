using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SeismicWorker.Pipeline.Tests.Access;

/// <summary>A program with a key, or a browser with cookies. It follows no redirect by itself.</summary>
internal sealed partial class Visitor : HttpClient
{
    public Visitor(Uri service, string? key = null, CookieContainer? cookies = null)
        : base(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false, CookieContainer = cookies ?? new() })
    {
        BaseAddress = service;
        DefaultRequestHeaders.Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key);
    }

    public static async Task<Visitor> SignedInAsync(Uri service, string key, CookieContainer? cookies = null)
    {
        var browser = new Visitor(service, cookies: cookies);
        Assert.Equal("/", (await browser.SendFormAsync("/sign-in", ("key", key))).Headers.Location?.OriginalString);
        return browser;
    }

    public static string WithoutTokens(string page) => Token().Replace(page, "");

    public async Task<string> FormTokenAsync() => Token().Match(await GetStringAsync("/sign-in")).Groups[1].Value;

    public async Task<HttpResponseMessage> SendFormAsync(string path, params (string Name, string Value)[] fields) => await PostAsync(
        path,
        new FormUrlEncodedContent(fields.Append((Name: "__RequestVerificationToken", Value: await FormTokenAsync())).ToDictionary()));

    public async Task<HttpStatusCode> StatusOfAsync(string path) => (await GetAsync(path)).StatusCode;

    public async Task<JsonNode> ReadAsync(string route) => JsonNode.Parse(await GetStringAsync($"/api/v1/{route}"))!;

    public async Task<JsonNode> WriteAsync(string route, object? body = null) => await JsonOf(await this.PostAsJsonAsync($"/api/v1/{route}", body));

    public Task<HttpResponseMessage> TryUploadAsync(byte[] content, string fileName = "buildings.csv") =>
        PostAsync("/api/v1/jobs", new MultipartFormDataContent { { new ByteArrayContent(content), "file", fileName } });

    public async Task<string> UploadAsync(byte[] content, string fileName = "buildings.csv") =>
        (string)(await JsonOf(await TryUploadAsync(content, fileName)))["id"]!;

    public async Task<string> CompleteAsync(byte[] content, string fileName = "buildings.csv")
    {
        string id = await UploadAsync(content, fileName);
        await Support.Eventually.HoldsAsync(async () => (await ReadAsync($"jobs/{id}"))["finished_at"] is not null, () => "The job never finished.");
        return id;
    }

    public async Task<(string Id, string Secret)> NewKeyAsync(string role, string? name = null)
    {
        var key = await WriteAsync("keys", new { name = name ?? role, role });
        return ((string)key["id"]!, (string)key["key"]!);
    }

    private static async Task<JsonNode> JsonOf(HttpResponseMessage response)
    {
        string body = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{response.StatusCode}: {body}");
        return JsonNode.Parse(body)!;
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" type=\"hidden\" value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
