using Microsoft.Extensions.Diagnostics.HealthChecks;
using RabbitMQ.Client;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Messaging;

/// <summary>Holds a connection open to the broker. The bus cannot tell: one that only sends does not connect until it has a message.</summary>
internal sealed class BrokerHealthCheck(PipelineSettings settings) : IHealthCheck, IDisposable
{
    private readonly SemaphoreSlim gate = new(1);
    private IConnection? connection;

    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        await gate.WaitAsync(cancellationToken);
        try
        {
            if (connection is not { IsOpen: true })
            {
                connection?.Dispose();
                connection = null;
                connection = await BrokerConnection.ForHealthCheck(settings.Broker).CreateConnectionAsync("seismic health check", cancellationToken);
            }

            return HealthCheckResult.Healthy();
        }
        finally
        {
            gate.Release();
        }
    }

    public void Dispose()
    {
        connection?.Dispose();
        gate.Dispose();
    }
}
