using System.Diagnostics;
using System.Runtime.InteropServices;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>
/// Shows long work as a bar, if standard error is a terminal. While the work lasts Ctrl+C cancels the run and does not end
/// the process, so that a half-written file is removed.
/// </summary>
internal sealed class ProgressBar(CancellationTokenSource run) : IProgress<ScriptProgress>, IDisposable
{
    private const int Cells = 30, LongestTitle = 40;

    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.3);

    private PosixSignalRegistration? _interrupt;
    private long _start;
    private string _shown = "";

    public bool WasInterrupted { get; private set; }

    public void Report(ScriptProgress value)
    {
        if (value.Fraction >= 1)
        {
            Dispose();
        }
        else if (_interrupt is null)
        {
            (_interrupt, _start) = (PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt), Stopwatch.GetTimestamp());
        }
        else if (!Console.IsErrorRedirected && Stopwatch.GetElapsedTime(_start) > Delay)
        {
            string bar = new string('█', (int)(Cells * value.Fraction)).PadRight(Cells, '░');
            Show($"{value.Activity[..Math.Min(value.Activity.Length, LongestTitle)]} {bar} {(int)(100 * value.Fraction),2} %");
        }
    }

    public void Dispose()
    {
        _interrupt?.Dispose();
        _interrupt = null;
        Show("");
    }

    private void Interrupt(PosixSignalContext context)
    {
        context.Cancel = WasInterrupted = true;
        run.Cancel();
    }

    private void Show(string line)
    {
        if (line != _shown)
        {
            Terminal.Error.Write($"\r{line.PadRight(_shown.Length)}\r");
            _shown = line;
        }
    }
}
