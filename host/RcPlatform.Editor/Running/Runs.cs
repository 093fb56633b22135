namespace RcPlatform.Editor;

/// <summary>One page's runs, one at a time, in a process that is kept warm and replaced when a script has spoilt it.</summary>
internal sealed class Runs(string[] workerCommand, Action<string> print) : IAsyncDisposable
{
    /// <summary>Stopping costs a new process, so a run gets this long to end by itself when the next is asked for.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly SemaphoreSlim _turn = new(1);
    private WorkerProcess _worker = new(workerCommand, print);
    private CancellationTokenSource _stopAll = new();
    private CancellationTokenSource? _latest;
    private bool _isClosed;

    /// <summary><paramref name="starting"/> is called when the earlier run has ended.</summary>
    public async Task<RunOutcome> RunAsync(RunRequest request, Action starting)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(_stopAll.Token);
        Interlocked.Exchange(ref _latest, stop)?.CancelAfter(Patience);
        await _turn.WaitAsync();
        try
        {
            if (_latest != stop || stop.IsCancellationRequested)
            {
                return RunOutcome.Stopped;
            }

            starting();
            var outcome = await UsableWorker().RunAsync(request, stop.Token);
            if (!_isClosed)
            {
                _ = UsableWorker().WarmUpAsync();
            }

            return outcome;
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Stop() => Interlocked.Exchange(ref _stopAll, new CancellationTokenSource()).Cancel();

    public async ValueTask DisposeAsync()
    {
        _isClosed = true;
        await _stopAll.CancelAsync();
        await _turn.WaitAsync();
        _worker.Dispose();
    }

    private WorkerProcess UsableWorker()
    {
        if (!_worker.IsUsable)
        {
            _worker.Dispose();
            _worker = new WorkerProcess(workerCommand, print);
        }

        return _worker;
    }
}
