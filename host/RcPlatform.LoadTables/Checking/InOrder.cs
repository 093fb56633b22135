namespace RcPlatform;

/// <summary>
/// A parallel map that keeps the order and holds a few batches at most. Unlike PLINQ it reads its source on the caller's
/// thread, so a script's own code never runs on two threads and its errors arrive as they were thrown.
/// </summary>
internal static class InOrder
{
    private const int LargestBatch = 128, BatchesPerThread = 3;

    /// <summary>For many quick items.</summary>
    public static IEnumerable<TOut> Map<TIn, TOut>(
        IEnumerable<TIn> source, Func<TIn, TOut> map, int threads, CancellationToken cancellation) =>
        Map(Batches(source, cancellation), map, threads, BatchesPerThread * threads, cancellation);

    /// <summary>For items that take long, and some far longer than others: all are queued, so none holds up the rest.</summary>
    public static IEnumerable<TOut> MapSlow<TIn, TOut>(
        TIn[] source, Func<TIn, TOut> map, int threads, CancellationToken cancellation) =>
        Map(source.Chunk(1), map, threads, int.MaxValue, cancellation);

    private static IEnumerable<TOut> Map<TIn, TOut>(
        IEnumerable<TIn[]> source, Func<TIn, TOut> map, int threads, int mostPending, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var token = stop.Token;
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        var pending = new Queue<Task<TOut[]>>();
        TOut Map(TIn item)
        {
            token.ThrowIfCancellationRequested();
            return map(item);
        }

        try
        {
            using var batches = source.GetEnumerator();
            while (true)
            {
                while (pending.Count < mostPending && batches.MoveNext())
                {
                    var batch = batches.Current;
                    pending.Enqueue(Task.Factory.StartNew(() => Array.ConvertAll(batch, Map), token, default, scheduler));
                }

                if (!pending.TryDequeue(out var first))
                {
                    yield break;
                }

                Finish(first);
                cancellation.ThrowIfCancellationRequested();
                foreach (var result in first.GetAwaiter().GetResult())
                {
                    yield return result;
                }
            }
        }
        finally
        {
            // No work may outlive the call, however it ends.
            stop.Cancel();
            Finish(Task.WhenAll(pending));
        }
    }

    private static void Finish(Task task) => task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    /// <summary>The first batches are small, so that a short table with a slow check still fills all cores.</summary>
    private static IEnumerable<T[]> Batches<T>(IEnumerable<T> source, CancellationToken cancellation)
    {
        var batch = new List<T>();
        int size = 1;
        foreach (var item in source)
        {
            cancellation.ThrowIfCancellationRequested();
            batch.Add(item);
            if (batch.Count == size)
            {
                yield return [.. batch];
                batch.Clear();
                size = Math.Min(size + 1, LargestBatch);
            }
        }

        yield return [.. batch];
    }
}
