using System.Net;
using System.Net.Sockets;

namespace SeismicWorker.Pipeline.Tests.Support;

/// <summary>A loopback port that is ours and refuses every connection, like a server that is down.</summary>
internal sealed class ClosedPort : IDisposable
{
    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public ClosedPort() => socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));

    public int Number => ((IPEndPoint)socket.LocalEndPoint!).Port;

    public void Dispose() => socket.Dispose();
}
