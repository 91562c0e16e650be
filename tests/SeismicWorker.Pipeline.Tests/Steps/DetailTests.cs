using ClosedXML.Excel;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Steps;

public sealed class DetailTests
{
    [Fact]
    public async Task A_workbook_is_made_once_on_request_and_only_if_it_agrees_with_the_report()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var id = await pipeline.SubmitAsync(Shop.Upload(new("A"), new("Bad", ColumnMm: 0), new("C", 9)), Shop.FileName);
        await pipeline.DeliverAsync();
        Assert.Equal(DetailState.Pending, (await RequestAsync(0))!.State);
        await pipeline.DrainAsync();

        Assert.Null(await RequestAsync(3));
        Assert.Equal(DetailState.Unavailable, (await RequestAsync(1))!.State);
        Assert.Equal(DetailState.Pending, (await RequestAsync(0))!.State);
        Assert.Equal(DetailState.Pending, (await RequestAsync(0))!.State);
        Assert.Null(await pipeline.Jobs.FindWorkbookAsync(id, 0, default));
        await pipeline.RunAsync(Assert.Single(await pipeline.TakeMessagesAsync(), step => step.Kind == StepKind.Detail));

        var result = (await RequestAsync(0))!.Result!;
        Assert.NotEmpty(result.Modes.SelectMany(mode => mode.Trail));
        Assert.NotEmpty(result.Detail!.Sensitivities!);
        Assert.Equal(5000, result.Detail.Diagrams!.Plan.Floor.To.X);
        using var workbook = new XLWorkbook(new MemoryStream((await pipeline.Jobs.FindWorkbookAsync(id, 0, default))!));
        Assert.True(workbook.Worksheet("Checks").RowsUsed().Count() > 10);

        // An engine that has changed its mind about C.
        await using var upgraded = await StorePipeline.StartAsync(sharing: pipeline, engine: new("next", (_, _, _) => result));
        await RequestAsync(2);
        await upgraded.DrainAsync();
        Assert.Contains("scores the building differently", (await RequestAsync(2))!.Reason, StringComparison.Ordinal);

        await pipeline.Jobs.DeleteAsync(id, default);
        var tables = await pipeline.QueryAsync<string>(
            "SELECT table_name FROM information_schema.tables WHERE table_name ~ '^(job|building|steps|outbox)' AND table_schema = 'public'");
        Assert.Equal(7, tables.Count);
        Assert.Empty(await pipeline.QueryAsync<string>(string.Join(" UNION ", tables.Select(table => $"SELECT '{table}' FROM {table}"))));

        Task<BuildingDetail?> RequestAsync(int position) => pipeline.Jobs.RequestDetailAsync(id, position, default);
    }
}
