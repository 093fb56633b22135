using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace RcPlatform.Editor.Tests;

/// <summary>A JSON-RPC client that shares no code with the server.</summary>
internal sealed class RpcClient
{
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> _pending = [];
    private readonly Channel<JsonNode> _notifications = Channel.CreateUnbounded<JsonNode>();
    private readonly Action<byte[]> _send;
    private readonly CancellationToken _patience;
    private readonly Task _reading;
    private int _lastId;

    private RpcClient(Action<byte[]> send, Func<Task<byte[]>> receive, CancellationToken patience)
    {
        (_send, _patience) = (send, patience);
        _reading = Task.Run(() => ReadAll(receive), patience);
    }

    public static RpcClient Over(Process server, CancellationToken patience)
    {
        Stream input = server.StandardInput.BaseStream, output = new BufferedStream(server.StandardOutput.BaseStream);
        void Send(byte[] message)
        {
            input.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {message.Length}\r\n\r\n"), .. message]);
            input.Flush();
        }

        async Task<byte[]> Receive()
        {
            string header = "";
            for (var next = new byte[1]; !header.EndsWith("\r\n\r\n", StringComparison.Ordinal); header += (char)next[0])
            {
                await output.ReadExactlyAsync(next, patience);
            }

            var message = new byte[int.Parse(header["Content-Length:".Length..], CultureInfo.InvariantCulture)];
            await output.ReadExactlyAsync(message, patience);
            return message;
        }

        return new RpcClient(Send, Receive, patience);
    }

    /// <summary>Connects to <c>rcplatform edit</c> as its page does.</summary>
    public static async Task<RpcClient> OverSocket(ClientWebSocket socket, Uri address, CancellationToken patience)
    {
        socket.Options.Proxy = null;
        socket.Options.SetRequestHeader("Origin", $"http://{address.Authority}");
        socket.Options.AddSubProtocol("rcplatform");
        socket.Options.AddSubProtocol(address.Fragment[1..]);
        await socket.ConnectAsync(new Uri($"ws://{address.Authority}/socket"), patience);

        var buffer = new byte[1 << 16];
        async Task<byte[]> Receive()
        {
            using var message = new MemoryStream();
            WebSocketReceiveResult part;
            do
            {
                part = await socket.ReceiveAsync(buffer, patience);
                message.Write(buffer, 0, part.Count);
            }
            while (!part.EndOfMessage);
            return message.ToArray();
        }

        void Send(byte[] message) => socket.SendAsync(message, WebSocketMessageType.Text, true, patience).Wait(patience);
        return new RpcClient(Send, Receive, patience);
    }

    public void Tell(string method, object parameters = null) => Send(new { jsonrpc = "2.0", method, @params = parameters });

    /// <summary>The result. An error from the server is thrown, with its message.</summary>
    public async Task<JsonNode> Ask(string method, object parameters = null)
    {
        int id = Interlocked.Increment(ref _lastId);
        var answer = (_pending[id] = new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
        Send(new { jsonrpc = "2.0", id, method, @params = parameters });
        await await Task.WhenAny(answer, _reading).WaitAsync(_patience);
        var response = (await answer).AsObject();
        return response.ContainsKey("result") ? response["result"] : throw new InvalidOperationException($"{response["error"]}");
    }

    /// <summary>The parameters of the next such notification. Others before it are dropped.</summary>
    public async Task<JsonNode> Next(string method, Func<JsonNode, bool> isWanted)
    {
        while (true)
        {
            var message = await _notifications.Reader.ReadAsync(_patience);
            if ((string)message["method"] == method && isWanted(message["params"]))
            {
                return message["params"];
            }
        }
    }

    private void Send(object message) => _send(JsonSerializer.SerializeToUtf8Bytes(message, JsonSerializerOptions.Web));

    private async Task ReadAll(Func<Task<byte[]>> receive)
    {
        while (JsonNode.Parse(await receive()) is { } message)
        {
            _ = message["method"] is null
                ? _pending[(int)message["id"]].TrySetResult(message)
                : _notifications.Writer.TryWrite(message);
        }
    }
}
