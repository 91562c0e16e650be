using System.Net;
using System.Net.Http.Json;
using System.Text.RegularExpressions;
using SeismicWorker.Pipeline.Tests.Support;
using SeismicWorker.Web;

namespace SeismicWorker.Pipeline.Tests.Access;

[Collection(nameof(RunningService))]
public sealed partial class EveryRouteTests(RunningService service) : IAsyncLifetime
{
    // In the name of everything that the owner has, so that a leak of any of it shows.
    private const string Mark = "kereru";

    private static readonly Needs[] Roles = [Needs.Viewer, Needs.Submitter, Needs.Admin];

    private readonly List<string> faults = [];
    private readonly List<Visitor> visitors = [];

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync()
    {
        visitors.ForEach(visitor => visitor.Dispose());
        return Task.CompletedTask;
    }

    [Fact]
    public async Task The_table_of_routes_is_the_hosts_own()
    {
        await using var web = WebService.Build(service.Settings.AsSource());
        var mapped = KnownRoutes.Of(web).ToList();

        Assert.True(mapped.All(KnownRoutes.All.ContainsKey), $"Add to KnownRoutes: {string.Join(", ", mapped.Except(KnownRoutes.All.Keys))}");
        Assert.Empty(KnownRoutes.All.Keys.Except(mapped));
    }

    [Fact]
    public async Task Every_route_is_tried_with_no_key_another_organisations_key_and_each_role()
    {
        using var owner = await service.NewOrganisationAsync(Mark);
        using var other = await service.NewOrganisationAsync();
        string job = await owner.CompleteAsync(Tenants.SmallBuilding(), $"{Mark}.zip");
        await Eventually.HoldsAsync(
            async () => await owner.StatusOfAsync($"/api/v1/jobs/{job}/buildings/0/workbook.xlsx") != HttpStatusCode.Accepted, () => "No workbook.");
        await owner.WriteAsync("members", new { email = $"{Mark}@example.org", role = "viewer" });
        var stranger = new Person("a stranger", Keep(new(service.Address())), Keep(new(service.Address())));
        var running = new Person(
            "the operator", Keep(new(service.Address(), service.OperatorKey)), Keep(new(service.Address(), service.OperatorKey)));
        var outsider = await PersonAsync("another organisation", other.Key());
        var insiders = new Dictionary<Needs, Person>();
        foreach (var role in Roles)
        {
            insiders[role] = await PersonAsync($"the {role}", (await owner.NewKeyAsync(role.ToString(), $"{Mark} {role}")).Secret);
        }

        var swapped = new Person("a key and cookie swapped", insiders[Needs.Admin].Browser, insiders[Needs.Admin].Program);
        foreach (var (route, needs) in KnownRoutes.All)
        {
            if (needs == Needs.Nothing)
            {
                // Some have nothing to give on this service, but none asks who is there or tells of the owner.
                Expect(await SendAsync(route, stranger, job), answer => answer.Status is 200 or 302 or 400 or 404 && !answer.Tells(job), "be open");
                continue;
            }

            string id = await SubjectAsync(route, owner, job);
            Person[] unknown = needs == Needs.Operator ? [stranger, swapped, outsider, .. insiders.Values] : [stranger, swapped, running];
            foreach (var person in unknown)
            {
                Expect(await SendAsync(route, person, id), answer => IsPage(route) ? answer.AsksToSignIn : answer.Status == 401, "ask who it is");
            }

            if (needs == Needs.Operator)
            {
                Expect(await SendAsync(route, running, id), answer => answer.Status == 200, "work");
                continue;
            }

            await TryOutsiderAsync(route, outsider, id);
            if (IsPage(route) && !IsRead(route))
            {
                Expect(await SendAsync(route, insiders[Needs.Admin], id, withToken: false), answer => answer.Status == 400, "need the form's token");
            }

            // The first role that is let in finds its subject unharmed by all who were refused.
            foreach (var (role, person) in insiders)
            {
                var answer = await SendAsync(route, person, id);
                Expect(answer, _ => role < needs ? answer.Status == 403 : answer.Worked, role < needs ? "be forbidden" : "work");
                id = role < needs ? id : await SubjectAsync(route, owner, job);
            }
        }

        // The example that the pages started would keep the workers from the next test.
        foreach (var admin in (Visitor[])[owner, other])
        {
            foreach (var unfinished in (await admin.ReadAsync("jobs"))["jobs"]!.AsArray().Where(each => each!["finished_at"] is null))
            {
                await admin.WriteAsync($"jobs/{unfinished!["id"]}/cancel");
            }
        }

        Assert.True(faults is [], string.Join('\n', faults));
    }

    private static bool IsRead(string route) => route.StartsWith("GET", StringComparison.Ordinal);

    private static bool IsPage(string route) => route.Split('/')[1] is not ("api" or "openapi" or "metrics" or "hangfire");

    private static bool Has(string route, string part) => route.Contains(part, StringComparison.Ordinal);

    /// <summary>What the route acts on: something new each time, unless it only reads.</summary>
    private static async Task<string> SubjectAsync(string route, Visitor owner, string job) =>
        IsRead(route) ? job
        : Has(route, "/keys") ? (await owner.NewKeyAsync("viewer", Mark)).Id
        : Has(route, "/members") ? (string)(await owner.WriteAsync("members", new { email = $"{Mark}2@example.org", role = "viewer" }))["id"]!
        : await owner.UploadAsync(Uploads.BareBuildings(1, Mark), $"{Mark}.csv");

    private static async Task<Answer> SendAsync(string route, Person person, string id, bool withToken = true)
    {
        var client = IsPage(route) ? person.Browser : person.Program;
        string path = Parameter().Replace(route.Split(' ')[1], parameter => parameter.Groups[1].Value switch
        {
            "id" => id,
            "position" => "0",
            "documentName" => "v1",
            "path" => "",
            var name => throw new InvalidOperationException($"Give a value for {name} in {route}."),
        });
        using var request = new HttpRequestMessage(new HttpMethod(route.Split(' ')[0]), path);
        var fields = new Dictionary<string, string> { ["id"] = id, ["name"] = "council-list.csv", ["role"] = "viewer", ["email"] = "a@example.org" };
        if (request.Method == HttpMethod.Post && !IsPage(route) && !Has(route, "/jobs"))
        {
            request.Content = JsonContent.Create(fields);
        }
        else if (request.Method == HttpMethod.Post)
        {
            fields["__RequestVerificationToken"] = IsPage(route) && withToken ? await client.FormTokenAsync() : "";
            var form = new MultipartFormDataContent { { new ByteArrayContent(Uploads.BareBuildings(1)), "file", "buildings.csv" } };
            fields.ToList().ForEach(field => form.Add(new StringContent(field.Value), field.Key));
            request.Content = form;
        }

        using var response = await client.SendAsync(request);
        Assert.True(response.Headers.Contains("Content-Security-Policy") && response.Headers.Contains("X-Content-Type-Options"), route);
        string body = await response.Content.ReadAsStringAsync();
        return new(route, person.Name, (int)response.StatusCode, response.Headers.Location?.OriginalString, body);
    }

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Parameter();

    [GeneratedRegex("\"trace_id\":\"[^\"]*\"")]
    private static partial Regex TraceId();

    private async Task TryOutsiderAsync(string route, Person outsider, string id)
    {
        var answer = await SendAsync(route, outsider, id);
        if (!Has(route, "{id}") && !Has(route, "handler=Re"))
        {
            Expect(answer, _ => answer.Worked && !answer.Tells(id), "work, and show nothing of the owner's");
            return;
        }

        string madeUp = Guid.NewGuid().ToString();
        var nothing = await SendAsync(route, outsider, madeUp);
        Expect(answer, _ => answer.Status == 404 && nothing.Status == 404 && Plain(answer, id) == Plain(nothing, madeUp), $"be like {nothing.Body}");

        static string Plain(Answer answer, string id) => TraceId().Replace(Visitor.WithoutTokens(answer.Body), "").Replace(id, "");
    }

    private async Task<Person> PersonAsync(string name, string key) =>
        new(name, Keep(new(service.Address(), key)), Keep(await Visitor.SignedInAsync(service.Address(), key)));

    private Visitor Keep(Visitor visitor)
    {
        visitors.Add(visitor);
        return visitor;
    }

    private void Expect(Answer answer, Func<Answer, bool> holds, string what)
    {
        if (!holds(answer))
        {
            faults.Add($"{answer.Route} for {answer.Who} should {what}, but gave {answer.Status} {answer.Location}");
        }
    }

    private sealed record Person(string Name, Visitor Program, Visitor Browser);

    private sealed record Answer(string Route, string Who, int Status, string? Location, string Body)
    {
        public bool AsksToSignIn => Status == 302 && Location!.StartsWith("/sign-in", StringComparison.Ordinal);

        public bool Worked => Status is >= 200 and < 400 && !AsksToSignIn;

        public bool Tells(string id) => Has(Body, Mark) || Has(Body, id);
    }
}
