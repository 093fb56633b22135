using System.Text.Json.Nodes;

namespace RcPlatform.Editor.Tests;

/// <summary>A script in an editor that speaks to a language server. A <c>‸</c> in its text marks the caret.</summary>
internal sealed class EditorBuffer(RpcClient server, string path)
{
    private readonly string _uri = new Uri(path).AbsoluteUri;
    private object _caret;
    private int _version;

    public static async Task<EditorBuffer> Start(RpcClient server, string path)
    {
        await server.Ask("initialize", new { processId = Environment.ProcessId, capabilities = new { } });
        server.Tell("initialized", new { });
        return new EditorBuffer(server, path);
    }

    public EditorBuffer Type(string marked)
    {
        string[] before = marked.Split('‸')[0].Split('\n');
        _caret = new { line = before.Length - 1, character = before[^1].Length };
        string text = marked.Replace("‸", "", StringComparison.Ordinal);
        if (++_version == 1)
        {
            var textDocument = new { uri = _uri, languageId = "csharp", version = 1, text };
            server.Tell("textDocument/didOpen", new { textDocument });
        }
        else
        {
            var textDocument = new { uri = _uri, version = _version };
            server.Tell("textDocument/didChange", new { textDocument, contentChanges = new[] { new { text } } });
        }

        return this;
    }

    public Task<JsonNode> Ask(string method, object context = null) =>
        server.Ask($"textDocument/{method}", new { textDocument = new { uri = _uri }, position = _caret, context });

    public async Task<JsonArray> Completions(string trigger = null) =>
        (await Ask("completion", new { triggerKind = trigger is null ? 1 : 2, triggerCharacter = trigger }))["items"].AsArray();

    public async Task<JsonArray> Problems() =>
        (await server.Next("textDocument/publishDiagnostics", sent => (int?)sent["version"] == _version))
        ["diagnostics"].AsArray();
}
