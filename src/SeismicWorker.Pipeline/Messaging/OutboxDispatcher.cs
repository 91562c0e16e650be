using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Messaging;

/// <summary>Moves messages from the outbox to the broker. Every process runs one, and sends whatever any of them left.</summary>
internal sealed partial class OutboxDispatcher(Database database, IBus bus, OutboxSignal signal, ILogger<OutboxDispatcher> logger) : BackgroundService
{
    private const int BatchSize = 100;
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ConfirmTimeout = TimeSpan.FromSeconds(10);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            if (await SendBatchAsync(stoppingToken) < BatchSize)
            {
                await signal.WaitAsync(PollInterval, stoppingToken);
            }
        }
    }

    private async Task<int> SendBatchAsync(CancellationToken stopping)
    {
        try
        {
            return await database.TransactAsync(
                async transaction =>
                {
                    var messages = (await Outbox.TakeAsync(transaction, BatchSize)).ToList();
                    using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
                    deadline.CancelAfter(ConfirmTimeout);
                    await Task.WhenAll(messages.Select(message => Route.ByKind[message.Type].PublishAsync(bus, message.Body, deadline.Token)));
                    return messages.Count;
                },
                stopping);
        }
        catch (Exception fault)
        {
            stopping.ThrowIfCancellationRequested();
            LogNotSent(fault.Message);

            // Longer than the others' poll, so that a process which can reach the broker gets its turn at these messages.
            await Task.Delay(PollInterval * 2, stopping);
            return 0;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The outbox could not be sent, and will be tried again: {Reason}")]
    private partial void LogNotSent(string reason);
}
