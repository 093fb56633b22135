using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RcPlatform.Editor.Protocol;
using StreamJsonRpc;

namespace RcPlatform.Editor;

/// <summary>The Language Server Protocol for one editor. Messages start in order; the compiler works beside them.</summary>
internal sealed class LanguageServer(JsonRpc rpc, LiveHost host) : IDisposable
{
    /// <summary>A package's name or version that is still being typed must not be fetched.</summary>
    private static readonly TimeSpan PauseBeforeRestore = TimeSpan.FromSeconds(1.5);

    private readonly Dictionary<string, OpenScript> _scripts = [];
    private readonly ProblemPublisher _problems = new(rpc);
    private readonly TaskCompletionSource _exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Completions _lastOffered = Completions.None;

    public Task ExitAsked => _exit.Task;

    public bool WasShutDown { get; private set; }

    [Handles("initialize")]
    public static object Initialize(JsonElement _) => new
    {
        ServerInfo = new { Name = "rcplatform", Version = Provenance.ProductVersion },
        Capabilities = new
        {
            TextDocumentSync = new { OpenClose = true, Change = 1, Save = true },
            CompletionProvider = new { TriggerCharacters = new List<string> { ".", "\"" }, ResolveProvider = true },
            SignatureHelpProvider = new { TriggerCharacters = new List<string> { "(", "," } },
            HoverProvider = true,
        },
    };

    [JsonRpcMethod("shutdown")]
    public void ShutDown() => WasShutDown = true;

    [JsonRpcMethod("exit")]
    public void Exit() => _exit.TrySetResult();

    [Handles("textDocument/didOpen")]
    public void Open(DocumentParams opened)
    {
        var (uri, version, text) = opened.TextDocument;
        Keep(new OpenScript(uri, version, SourceText.From(text ?? ""), host), TimeSpan.Zero);
    }

    [Handles("textDocument/didChange")]
    public void Change(DocumentParams change)
    {
        if (_scripts.TryGetValue(change.TextDocument.Uri, out var before))
        {
            var after = before.With(change.TextDocument.Version, change.ContentChanges ?? []);
            Keep(after, after.PackageLines.Except(before.PackageLines).Any() ? PauseBeforeRestore : TimeSpan.Zero);
        }
    }

    /// <summary>Any open script may load the file that was saved.</summary>
    [Handles("textDocument/didSave")]
    public void Save(DocumentParams _) =>
        _scripts.Values.ToList().ForEach(script => Keep(script.With(script.Version, []), TimeSpan.Zero));

    [Handles("textDocument/didClose")]
    public void Close(DocumentParams closed)
    {
        _scripts.Remove(closed.TextDocument.Uri);
        _problems.Clear(closed.TextDocument.Uri);
    }

    [Handles("textDocument/completion")]
    public async Task<ItemList> CompleteAsync(PositionParams place, CancellationToken cancellation)
    {
        var offered = await AskAsync(
            place, (document, caret, token) => Completions.AtAsync(document, caret, host.Current.Plugins, token)!, cancellation);
        _lastOffered = offered ?? Completions.None;

        // A quotation mark asks for class names only, and a closing one for nothing.
        bool isQuote = place.Context?.TriggerCharacter == "\"";
        return new ItemList([.. _lastOffered.Items.Where(item => !isQuote || item.TextEdit is not null)]);
    }

    [Handles("completionItem/resolve")]
    public Task<Item> DescribeAsync(Item item, CancellationToken cancellation) =>
        Task.Run(() => _lastOffered.DescribeAsync(item, cancellation), cancellation);

    [Handles("textDocument/hover")]
    public Task<Hover?> HoverAsync(PositionParams place, CancellationToken cancellation) =>
        AskAsync(place, Hovers.AtAsync, cancellation);

    [Handles("textDocument/signatureHelp")]
    public Task<SignatureHelp?> SignaturesAsync(PositionParams place, CancellationToken cancellation) =>
        AskAsync(place, Signatures.AtAsync, cancellation);

    public void Dispose() => _problems.Dispose();

    private void Keep(OpenScript script, TimeSpan delay)
    {
        _scripts[script.Uri] = script;
        _problems.Start(script, delay);
    }

    private async Task<T?> AskAsync<T>(
        PositionParams place, Func<Document, int, CancellationToken, Task<T?>> question, CancellationToken cancellation)
        where T : class
    {
        if (!_scripts.TryGetValue(place.TextDocument.Uri, out var script))
        {
            return null;
        }

        int offset = place.Position.OffsetIn(script.Text);
        return script.IsInPackageLine(offset)
            ? null
            : await Task.Run(() => question(script.Document, offset, cancellation), cancellation);
    }
}
