using System.Net.Security;
using System.Security.Authentication;
using MassTransit;
using RabbitMQ.Client;

namespace SeismicWorker.Pipeline.Messaging;

/// <summary>How the bus and the health check reach the broker. Under amqps, both use TLS and verify the broker's certificate.</summary>
internal static class BrokerConnection
{
    public static void Configure(IRabbitMqHostConfigurator host, Uri broker)
    {
        host.PublisherConfirmation = true;

        // Left alone, MassTransit uses TLS only on port 5671, only in version 1.2, and with a certificate that anyone has signed.
        if (broker.Scheme == "amqps")
        {
            host.UseSsl(tls =>
            {
                tls.Protocol = SslProtocols.None;
                tls.EnforcePolicyErrors(SslPolicyErrors.RemoteCertificateChainErrors);
            });
        }
    }

    public static ConnectionFactory ForHealthCheck(Uri broker)
    {
        var factory = new ConnectionFactory { Uri = broker, AutomaticRecoveryEnabled = false };
        if (factory.VirtualHost.Length == 0)
        {
            factory.VirtualHost = ConnectionFactory.DefaultVHost;
        }

        // Given an address, the client accepts a certificate that was issued to any other host.
        factory.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
        return factory;
    }
}
