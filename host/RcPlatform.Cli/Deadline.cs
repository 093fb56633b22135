using System.Diagnostics;

namespace RcPlatform.Cli;

/// <summary>
/// Ends the process when <c>--timeout</c> is over, whatever it is at: loading a plugin, drawing a report, or writing to a pipe
/// that nobody reads. The run is cancelled first, and has a moment to end in good order.
/// </summary>
internal sealed class Deadline : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.4), TimeToExit = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource _timeUp = new();
    private readonly ManualResetEventSlim _done = new();
    private readonly RunJob _job;
    private int _ends;

    public Deadline(RunJob job, TimeSpan limit)
    {
        _job = job;

        // A thread of its own, since a script can keep the whole pool busy.
        new Thread(() => Watch(limit)) { IsBackground = true, Name = "Deadline" }.Start();
    }

    public CancellationToken Token => _timeUp.Token;

    /// <summary>Does not return if the deadline is already ending the process.</summary>
    public void Dispose()
    {
        _done.Set();
        if (Interlocked.Increment(ref _ends) > 1)
        {
            Thread.Sleep(Timeout.Infinite);
        }
    }

    private static Thread Aside(Action action)
    {
        var thread = new Thread(action.Invoke) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void Watch(TimeSpan limit)
    {
        if (_done.Wait(limit))
        {
            return;
        }

        Aside(_timeUp.Cancel);
        if (_done.Wait(Grace) || Interlocked.Increment(ref _ends) > 1)
        {
            return;
        }

        AtomicFile.DeleteDrafts();
        Terminal.TryBriefly(() => _job.Files.Abandon(_job.TimedOut));

        // Exit first runs the handlers that a script has added, and one of those may never return.
        Aside(() => ProcessGuard.Exit(ExitCode.Error)).Join(TimeToExit);
        Process.GetCurrentProcess().Kill();
    }
}
