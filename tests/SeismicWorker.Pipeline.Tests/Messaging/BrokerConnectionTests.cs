using System.Net.Security;
using MassTransit.RabbitMqTransport;
using MassTransit.RabbitMqTransport.Configuration;
using RabbitMQ.Client;
using SeismicWorker.Pipeline.Messaging;

namespace SeismicWorker.Pipeline.Tests.Messaging;

/// <summary>These read the settings that a connection would be made with, and make none.</summary>
public sealed class BrokerConnectionTests
{
    [Theory]
    [InlineData("amqps://user:word@localhost/", 5671)]
    [InlineData("amqps://user:word@localhost:5671/", 5671)]
    [InlineData("amqps://user:word@localhost:25671/", 25671)]
    public void Amqps_verifies_the_certificate_on_any_port(string address, int port) => Assert.All(Factories(address), factory =>
    {
        Assert.Equal((true, "localhost", port), (factory.Ssl.Enabled, factory.Ssl.ServerName, factory.Endpoint.Port));
        Assert.Equal(SslPolicyErrors.None, factory.Ssl.AcceptablePolicyErrors);
    });

    [Theory]
    [InlineData("amqp://user:p%40ss@localhost:5672/", "/")]
    [InlineData("amqp://user:p%40ss@localhost/seismic", "seismic")]
    public void The_bus_and_the_health_check_read_a_plain_address_alike(string address, string virtualHost) =>
        Assert.All(Factories(address), factory => Assert.Equal(
            (false, 5672, "p@ss", virtualHost), (factory.Ssl.Enabled, factory.Endpoint.Port, factory.Password, factory.VirtualHost)));

    private static ConnectionFactory[] Factories(string address)
    {
        var broker = new Uri(address);
        var host = new RabbitMqHostConfigurator(broker);
        BrokerConnection.Configure(host, broker);
        return [host.Settings.GetConnectionFactory(), BrokerConnection.ForHealthCheck(broker)];
    }
}
