using System.Runtime;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.CodeAnalysis.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>
/// The entries so far. Each is checked as a script is, and then run. One that fails declares nothing: its variables would
/// hold zeros that look like results.
/// </summary>
internal sealed class ReplSession : IDisposable
{
    private const int StackSize = 8 << 20;

    private readonly string _path = Path.GetFullPath("repl.csx");
    private readonly List<ScriptCompilation> _kept = [];
    private readonly List<Document> _documents = [];
    private readonly ScriptHost _host;
    private readonly ScriptRun _run;
    private readonly Evaluator _evaluator;
    private readonly TextWriter _output, _errors;

    public ReplSession(ScriptHost host, TextWriter output, TextWriter errors)
    {
        (_host, _output, _errors) = (host, output, errors);
        _run = new ScriptRun(new RunOptions { Output = output, ErrorOutput = errors }, host.Composer, CancellationToken.None);
        _evaluator = new Evaluator(host.Environment.Map, new ScriptGlobals(_run));

        // The first entry brings the references and the imports, so it must be one that cannot fail.
        _kept.Add(ScriptCompilation.Of(_path, ";", host.Environment, CancellationToken.None));
        _evaluator.Keep(_evaluator.Prepare(_kept[0])());
    }

    public void Enter(string text, CancellationToken interrupt)
    {
        var thread = new Thread(() => EnterOnThisThread(text, interrupt), StackSize) { IsBackground = true, Name = "Script" };
        thread.Start();
        thread.Join();
    }

    public Task<Completions> CompleteAsync(string text, int caret, CancellationToken cancellation)
    {
        foreach (var entry in _kept.Skip(_documents.Count))
        {
            _documents.Add(ScriptDocument.Of(entry, entry.Tree.GetText(cancellation), _documents.LastOrDefault()));
        }

        // The text is left out of the compilation, or a package's name would be fetched while it is being typed.
        var document = ScriptDocument.Of(_kept[^1].Next(";", cancellation), SourceText.From(text), _documents[^1]);
        return Completions.AtAsync(document, caret, _host.Plugins, cancellation);
    }

    public void Dispose() => _evaluator.Dispose();

    private void EnterOnThisThread(string text, CancellationToken interrupt)
    {
        try
        {
            var entry = _kept[^1].Next(Entries.Finish(text), interrupt);
            var diagnostics = entry.Diagnose(interrupt);
            diagnostics.ForEach(Show);
            if (!diagnostics.Exists(found => found.IsError))
            {
                Run(entry, interrupt);
            }
        }
        catch (Exception) when (interrupt.IsCancellationRequested)
        {
            _errors.WriteLine("Interrupted.");
        }
        catch (Exception error)
        {
            Show(ScriptErrors.Describe(error, null, _host.Plugins));
        }
    }

    private void Run(ScriptCompilation entry, CancellationToken interrupt)
    {
        var run = _evaluator.Prepare(entry);
        int earlierChecks = _run.Report.Checks.Count, earlierWarnings = _run.Warnings.All.Length;
        ScriptState? state = null;
        string? value = null;
        void Work()
        {
            state = run();

            // Check(...) has printed its result already. A query is only now worked out, and may throw or never end.
            bool isPrinted = _run.Report.Checks.Skip(earlierChecks).Any(check => check.Result == state.ReturnValue);
            value = state.ReturnValue is null || isPrinted ? null : new ValueText(_run.Report.Units).Of(state.ReturnValue);
        }

        // Given a token that cannot be cancelled, ControlledExecution never returns.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        ScriptContext.Enter(_run);
#pragma warning disable SYSLIB0046 // The only way to end a tight loop and keep the session.
        ControlledExecution.Run(Work, stop.Token);
#pragma warning restore SYSLIB0046
        _evaluator.Keep(state!);
        _kept.Add(entry);
        Array.ForEach(_run.Warnings.All[earlierWarnings..], Show);
        if (value is not null)
        {
            _output.WriteLine(value);
        }
    }

    private void Show(HostDiagnostic found) =>
        _errors.WriteLine(found.File == _path ? new HostDiagnostic(found.IsError, found.Message) : found);
}
