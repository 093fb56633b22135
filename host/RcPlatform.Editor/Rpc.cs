using System.Net.WebSockets;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;

namespace RcPlatform.Editor;

/// <summary>JSON-RPC as the Language Server Protocol writes it. The page and the script's process speak it too.</summary>
internal static class Rpc
{
    public static JsonRpc Over(Stream input, Stream output) => new(new HeaderDelimitedMessageHandler(output, input, Formatter()));

    public static JsonRpc Over(WebSocket socket) => new(new WebSocketMessageHandler(socket, Formatter()));

    /// <summary>Sends a notification, which is dropped if the other side has gone.</summary>
    public static async Task TellAsync(this JsonRpc rpc, string method, object? parameters = null)
    {
        try
        {
            await rpc.NotifyWithParameterObjectAsync(method, parameters);
        }
        catch (Exception error) when (error.IsLostConnection())
        {
            // Whoever owns the connection learns of its end from JsonRpc.Completion.
        }
    }

    public static bool IsLostConnection(this Exception error) =>
        error is ConnectionLostException or ObjectDisposedException or IOException or WebSocketException;

    private static SystemTextJsonFormatter Formatter() => new()
    {
        JsonSerializerOptions =
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        },
    };
}

/// <summary>A method whose one parameter is the message's whole <c>params</c>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class HandlesAttribute : JsonRpcMethodAttribute
{
    public HandlesAttribute(string method) : base(method) => UseSingleObjectParameterDeserialization = true;
}
