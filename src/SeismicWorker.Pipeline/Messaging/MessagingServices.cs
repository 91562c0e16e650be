using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Steps;

namespace SeismicWorker.Pipeline.Messaging;

internal static class MessagingServices
{
    public static void AddMessaging(this IServiceCollection services, PipelineSettings settings, bool consumes)
    {
        services.AddMassTransit(transit =>
        {
            // It is on by default, and would report each start to MassTransit's authors.
            transit.DisableUsageTelemetry();
            transit.UsingRabbitMq((context, bus) =>
            {
                bus.Host(settings.Broker, host => BrokerConnection.Configure(host, settings.Broker));
                foreach (var route in Route.ByKind.Values)
                {
                    route.Declare(bus);
                    if (consumes)
                    {
                        // The other kinds take far more memory than a chunk, so a worker does one of each at a time.
                        route.Consume(bus, context.GetRequiredService<StepRunner>(), route.Kind == StepKind.Assess ? settings.Concurrency : 1);
                    }
                }
            });
        });

        // Steps in hand get this long to finish at shutdown. They are then cancelled, and go back to the queue.
        services.Configure<MassTransitHostOptions>(options => options.ConsumerStopTimeout = TimeSpan.FromSeconds(15));
        services.AddHostedService<OutboxDispatcher>();
    }
}
