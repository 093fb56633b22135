using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>
/// Serves the page on the loopback address. The files hold nothing of the user's. All else goes through one WebSocket,
/// which can run code, and so opens only to this page with this session's token.
/// </summary>
internal sealed class PageServer : IDisposable
{
    private const string SocketPath = "/socket", SubProtocol = "rcplatform";
    private const int PortAttempts = 10;

    private readonly string _token = RandomNumberGenerator.GetHexString(64, lowercase: true);
    private readonly EditedScript _script;
    private readonly HttpListener _listener;
    private readonly string _authority;

    public PageServer(EditedScript script)
    {
        _script = script;
        (_listener, _authority) = Listen();
    }

    /// <summary>A browser sends no fragment to any server, so the token gets into no log and no referrer.</summary>
    public string Address => $"http://{_authority}/#{_token}";

    public async Task ServeAsync(CancellationToken end)
    {
        LanguageWarmUp.Start(_script.Host);
        try
        {
            while (true)
            {
                var context = await _listener.GetContextAsync().WaitAsync(end);
                _ = Task.Run(() => AnswerAsync(context), end);
            }
        }
        catch (OperationCanceledException)
        {
            // The end was asked for.
        }
    }

    public void Dispose() => _listener.Close();

    /// <summary>HttpListener cannot choose a port, and another program may take the one that was just found free.</summary>
    private static (HttpListener Listener, string Authority) Listen()
    {
        for (int attempt = 1; ; attempt++)
        {
            string authority = $"127.0.0.1:{FreePort()}";
            var listener = new HttpListener { Prefixes = { $"http://{authority}/" } };
            try
            {
                listener.Start();
                return (listener, authority);
            }
            catch (HttpListenerException error) when (attempt == PortAttempts)
            {
                throw new InputException($"The editor cannot listen on {authority}: {error.Message}", error);
            }
            catch (HttpListenerException)
            {
                listener.Close();
            }
        }
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task AnswerAsync(HttpListenerContext context)
    {
        var (request, response) = (context.Request, context.Response);
        try
        {
            if (Refusal(request) is { } status)
            {
                response.StatusCode = (int)status;
            }
            else if (request.RawUrl == SocketPath)
            {
                using var socket = (await context.AcceptWebSocketAsync(SubProtocol)).WebSocket;
                await PageSession.ServeAsync(socket, _script);
            }
            else
            {
                await PageFiles.SendAsync(request.RawUrl!, response);
            }

            response.Close();
        }
        catch (Exception error)
        {
            if (error is not HttpListenerException && !error.IsLostConnection())
            {
                await Console.Error.WriteLineAsync($"error: {error.Summary()}");
            }

            response.Abort();
        }
    }

    private HttpStatusCode? Refusal(HttpListenerRequest request)
    {
        string? origin = request.Headers["Origin"];
        bool isOurOrigin = origin == $"http://{_authority}";
        if (!IPAddress.IsLoopback(request.RemoteEndPoint.Address) || request.Headers["Host"] != _authority)
        {
            return HttpStatusCode.Forbidden;
        }

        if (request.RawUrl == SocketPath)
        {
            return isOurOrigin && HasToken(request) && request.IsWebSocketRequest ? null : HttpStatusCode.Forbidden;
        }

        if (origin is not null && !isOurOrigin)
        {
            return HttpStatusCode.Forbidden;
        }

        return request.HttpMethod == "GET" ? null : HttpStatusCode.MethodNotAllowed;
    }

    /// <summary>The list of subprotocols is the only header that a page can set on a WebSocket.</summary>
    private bool HasToken(HttpListenerRequest request) =>
        request.Headers["Sec-WebSocket-Protocol"]?.Split(',', StringSplitOptions.TrimEntries) is [SubProtocol, var token]
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(_token));
}
