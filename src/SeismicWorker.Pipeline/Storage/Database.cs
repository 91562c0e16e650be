using Microsoft.Extensions.Logging;
using Npgsql;
using Polly;
using Polly.Retry;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>Runs work again after a passing fault. The reply to a commit can be lost, so all work must be safe to repeat.</summary>
internal sealed partial class Database(NpgsqlDataSource source, ILogger<Database> logger)
{
    private readonly ResiliencePipeline retry = new ResiliencePipelineBuilder()
        .AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = new PredicateBuilder().Handle<NpgsqlException>(fault => fault.IsTransient),
            MaxRetryAttempts = 5,
            Delay = TimeSpan.FromMilliseconds(200),
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = true,
            OnRetry = attempt =>
            {
                LogRetry(logger, attempt.Outcome.Exception?.Message);
                return default;
            },
        })
        .Build();

    public async Task<T> RunAsync<T>(Func<NpgsqlConnection, Task<T>> work, CancellationToken cancellation) =>
        await retry.ExecuteAsync(
            async token =>
            {
                await using var connection = await source.OpenConnectionAsync(token);
                return await work(connection);
            },
            cancellation);

    public Task<T> TransactAsync<T>(Func<NpgsqlConnection, Task<T>> work, CancellationToken cancellation) =>
        RunAsync(
            async connection =>
            {
                await using var transaction = await connection.BeginTransactionAsync(cancellation);
                var result = await work(connection);
                await transaction.CommitAsync(cancellation);
                return result;
            },
            cancellation);

    [LoggerMessage(LogLevel.Warning, "The database will be tried again after: {Reason}")]
    private static partial void LogRetry(ILogger logger, string? reason);
}
