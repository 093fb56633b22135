using System.Text;

namespace RcPlatform.Hosting;

/// <summary>Where one run's text goes: to the application's writers, or into the result. Safe on several threads.</summary>
internal sealed class RunOutput(TextWriter? output, TextWriter? errors)
{
    private readonly StringBuilder _kept = new();
    private bool _isClosed;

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
            _kept.Append(text);
        }
    });

    /// <summary>Calls the application as if no script were running, so that what it prints reaches its own console.</summary>
    public void Outside(Action action)
    {
        // A script's Console.WriteLine arrives with this lock held, so a second lock could deadlock with it.
        lock (Console.Out)
        {
            var run = ScriptRun.Current;
            ScriptRun.Current = null;
            try
            {
                if (!_isClosed)
                {
                    action();
                }
            }
            finally
            {
                ScriptRun.Current = run;
            }
        }
    }

    /// <summary>Returns the text that was kept. Whatever the script's leftover threads print from now on is dropped.</summary>
    public string Close()
    {
        lock (Console.Out)
        {
            _isClosed = true;
            return _kept.ToString();
        }
    }
}
