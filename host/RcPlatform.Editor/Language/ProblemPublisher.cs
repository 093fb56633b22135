using RcPlatform.Editor.Protocol;
using RcPlatform.Hosting;
using StreamJsonRpc;

namespace RcPlatform.Editor;

/// <summary>Sends each open script's errors and warnings, and drops the work on a version that has been replaced.</summary>
internal sealed class ProblemPublisher(JsonRpc rpc) : IDisposable
{
    private readonly Dictionary<string, CancellationTokenSource> _pending = [];

    public void Start(OpenScript script, TimeSpan delay)
    {
        var replaced = Restart(script.Uri);
        _ = Task.Run(
            async () =>
            {
                await Task.Delay(delay, replaced);
                Publish(new PublishedProblems(script.Uri, script.Version, Diagnose(script, replaced)), replaced);
            },
            replaced);
    }

    public void Clear(string uri) => Publish(new PublishedProblems(uri, null, []), Restart(uri));

    public void Dispose()
    {
        lock (_pending)
        {
            _pending.Values.ToList().ForEach(work => work.Cancel());
        }
    }

    private static List<Problem> Diagnose(OpenScript script, CancellationToken replaced)
    {
        try
        {
            return script.Diagnose(replaced);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Silence would read as "no errors".
            return [new Problem(TextRange.Of(script.Text, script.Text.Lines[0].Span), Severity.Error, error.Summary(), null)];
        }
    }

    private CancellationToken Restart(string uri)
    {
        lock (_pending)
        {
            _pending.GetValueOrDefault(uri)?.Cancel();
            return (_pending[uri] = new CancellationTokenSource()).Token;
        }
    }

    private void Publish(PublishedProblems problems, CancellationToken replaced)
    {
        lock (_pending)
        {
            if (!replaced.IsCancellationRequested)
            {
                _ = rpc.TellAsync("textDocument/publishDiagnostics", problems);
            }
        }
    }
}
