using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;

namespace RcPlatform.Editor.Tests;

/// <summary>Every request goes to the one server that these tests start, on the loopback address.</summary>
public sealed class RefusalTests(RefusalTests.Server server) : IClassFixture<RefusalTests.Server>
{
    [Theory]
    [InlineData(101, "http://HOST", "rcplatform, TOKEN")]
    [InlineData(403, "http://HOST", null)]
    [InlineData(403, "http://HOST", "rcplatform")]
    [InlineData(403, "http://HOST", "rcplatform, 0123")]
    [InlineData(403, "http://HOST", "rcplatform, TOKEN0")]
    [InlineData(403, null, "rcplatform, TOKEN")]
    [InlineData(403, "null", "rcplatform, TOKEN")]
    [InlineData(403, "http://127.0.0.1", "rcplatform, TOKEN")]
    [InlineData(403, "http://HOST.other.test", "rcplatform, TOKEN")]
    [InlineData(403, "https://HOST", "rcplatform, TOKEN")]
    public async Task The_socket_opens_only_to_the_page_with_its_token(int status, string? origin, string? protocols) =>
        Assert.Equal(status, await OpenSocket("HOST", origin, protocols));

    [Theory]
    [InlineData("other.test:PORT")]
    [InlineData("localhost:PORT")]
    [InlineData("127.0.0.1")]
    public async Task Any_other_host_name_is_refused(string host)
    {
        // The listener itself answers some of these, with a status that depends on the system.
        Assert.InRange(await StatusOf("GET /", $"Host: {host}"), 400, 404);
        Assert.InRange(await OpenSocket(host, "http://HOST", "rcplatform, TOKEN"), 400, 404);
    }

    [Theory]
    [InlineData(200, "GET /", null)]
    [InlineData(200, "GET /vs/loader.js", null)]
    [InlineData(403, "GET /", "Origin: http://other.test")]
    [InlineData(403, "GET /socket", "Origin: http://HOST")]
    [InlineData(405, "POST /", "Content-Length: 0")]
    [InlineData(404, "GET /beam.csx", null)]
    [InlineData(404, "GET /RcPlatform.Editor.dll", null)]
    [InlineData(404, "GET /vs/../beam.csx", null)]
    [InlineData(404, "GET /vs/", null)]
    public async Task Only_the_files_of_the_page_are_served(int status, string request, string? header) =>
        Assert.Equal(status, await StatusOf(request, "Host: HOST", header));

    [Fact]
    public async Task It_listens_on_loopback_and_each_session_has_its_own_token()
    {
        var (_, other) = await server.Tool.Edit("beam.csx");

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/#[0-9a-f]{64}$", server.Address.AbsoluteUri);
        Assert.NotEqual(server.Address.Fragment, other.Fragment);
        if (!OperatingSystem.IsWindows())
        {
            var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
            Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, each => each.Port == server.Address.Port).Address);
        }
    }

    private Task<int> OpenSocket(string host, string origin, string protocols) => StatusOf(
        "GET /socket", $"Host: {host}", "Connection: Upgrade", "Upgrade: websocket", "Sec-WebSocket-Version: 13",
        $"Sec-WebSocket-Key: {Convert.ToBase64String(new byte[16])}", origin is null ? null : $"Origin: {origin}",
        protocols is null ? null : $"Sec-WebSocket-Protocol: {protocols}");

    private async Task<int> StatusOf(string request, params string[] headers)
    {
        var address = server.Address;
        string text = new StringBuilder($"{request} HTTP/1.1\r\n{string.Join("\r\n", headers.OfType<string>())}\r\n\r\n")
            .Replace("HOST", address.Authority).Replace("PORT", $"{address.Port}").Replace("TOKEN", address.Fragment[1..])
            .ToString();
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, address.Port, server.Tool.Patience);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(text), server.Tool.Patience);
        using var response = new StreamReader(client.GetStream());
        return int.Parse((await response.ReadLineAsync(server.Tool.Patience)).Split(' ')[1], CultureInfo.InvariantCulture);
    }

    public sealed class Server : IAsyncLifetime
    {
        internal Tool Tool { get; } = new();

        internal Uri Address { get; private set; }

        public async ValueTask InitializeAsync() => (_, Address) = await Tool.Edit("beam.csx");

        public ValueTask DisposeAsync()
        {
            Tool.Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
