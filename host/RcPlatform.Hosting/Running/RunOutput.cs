using System.Text;

namespace RcPlatform.Hosting;

/// <summary>Where one run's text goes: to the application's writers, or into the result. Safe on several threads.</summary>
internal sealed class RunOutput(TextWriter? output, TextWriter? errors)
{
    /// <summary>How long the end of a run waits for a write that is under way. A writer may be stuck for good.</summary>
    private static readonly TimeSpan LastWrite = TimeSpan.FromSeconds(0.1);

    private readonly StringBuilder _kept = new();
    private readonly object _turn = new();
    private volatile bool _isClosed;

    /// <summary>Prints lines together, so that no other thread's text comes between them.</summary>
    public void Print(params string[] lines) =>
        Write(string.Join(Environment.NewLine, lines) + Environment.NewLine, isError: false);

    public void Write(string text, bool isError) => Outside(() =>
    {
        if ((isError ? errors ?? output : output) is { } writer)
        {
            writer.Write(text);
        }
        else
        {
            lock (_kept)
            {
                _kept.Append(text);
            }
        }
    });

    /// <summary>Calls the application as if no script were running, so that what it prints reaches its own console.</summary>
    public void Outside(Action action)
    {
        var run = ScriptRun.Current;
        WriterLock.Enter(_turn);
        try
        {
            ScriptRun.Current = null;
            if (!_isClosed)
            {
                action();
            }
        }
        finally
        {
            ScriptRun.Current = run;
            Monitor.Exit(_turn);
        }
    }

    /// <summary>Returns the text that was kept. Whatever the script's leftover threads print from now on is dropped.</summary>
    public string Close()
    {
        _isClosed = true;
        if (Monitor.TryEnter(_turn, LastWrite))
        {
            Monitor.Exit(_turn);
        }

        lock (_kept)
        {
            return _kept.ToString();
        }
    }
}
