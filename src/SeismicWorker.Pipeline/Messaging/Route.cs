using MassTransit;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Messaging;

/// <summary>The message and queue of one kind of step. Each kind has its own queue, so that a new upload is read while others are assessed.</summary>
internal abstract class Route(string kind)
{
    public static IReadOnlyDictionary<string, Route> ByKind { get; } = new Route[]
    {
        new Route<PortfolioSubmitted>(StepKind.Read, step => new(step.JobId)),
        new Route<LargePortfolioSubmitted>(StepKind.ReadLarge, step => new(step.JobId)),
        new Route<AssessBuildings>(StepKind.Assess, step => new(step.JobId, step.Number)),
        new Route<AssembleReport>(StepKind.Assemble, step => new(step.JobId)),
        new Route<AssembleLargeReport>(StepKind.AssembleLarge, step => new(step.JobId)),
        new Route<WriteBuildingWorkbook>(StepKind.Detail, step => new(step.JobId, step.Number)),
    }.ToDictionary(route => route.Kind);

    public string Kind => kind;

    public string Queue => $"seismic-{kind}";

    /// <summary>The message for a step, as the outbox stores it.</summary>
    public abstract string Write(Step step);

    public abstract Step Read(string stored);

    public abstract Task PublishAsync(IBus bus, string stored, CancellationToken cancellation);

    /// <summary>Has the sender declare the queue, so that a message sent before any worker has started is kept.</summary>
    public abstract void Declare(IRabbitMqBusFactoryConfigurator bus);

    public abstract void Consume(IRabbitMqBusFactoryConfigurator bus, StepRunner runner, int concurrency);
}

internal sealed class Route<TMessage>(string kind, Func<Step, TMessage> messageFor) : Route(kind)
    where TMessage : StepMessage
{
    public override string Write(Step step) => StoredJson.Write(messageFor(step));

    public override Step Read(string stored) => StoredJson.Read<TMessage>(stored).ToStep();

    public override Task PublishAsync(IBus bus, string stored, CancellationToken cancellation) =>
        bus.Publish(StoredJson.Read<TMessage>(stored), cancellation);

    public override void Declare(IRabbitMqBusFactoryConfigurator bus)
    {
        bus.Message<TMessage>(message => message.SetEntityName($"seismic:{Kind}"));
        bus.Publish<TMessage>(publish => publish.BindQueue(Queue, Queue, queue => queue.SetQuorumQueue()));
    }

    public override void Consume(IRabbitMqBusFactoryConfigurator bus, StepRunner runner, int concurrency) =>
        bus.ReceiveEndpoint(Queue, endpoint =>
        {
            endpoint.SetQuorumQueue();

            // A worker takes only what it can start, and leaves the rest to others.
            endpoint.PrefetchCount = concurrency;

            // The sweep sends an unfinished step again, so an error queue would only fill with copies.
            endpoint.UseMessageRetry(retry => retry.Interval(1, TimeSpan.FromSeconds(1)));
            endpoint.PublishFaults = false;
            endpoint.DiscardFaultedMessages();
            endpoint.DiscardSkippedMessages();

            endpoint.Handler<TMessage>(context =>
            {
                StoredJson.RequireKnown(context.Message.FormatVersion);
                return runner.RunAsync(context.Message.ToStep(), context.CancellationToken);
            });
        });
}
