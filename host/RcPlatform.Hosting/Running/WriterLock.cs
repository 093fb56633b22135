namespace RcPlatform.Hosting;

/// <summary>
/// Takes the lock of a writer. On Unix whoever holds that lock goes on to lock <see cref="Console.Out"/>, so a thread that is
/// inside <c>lock (Console.Out)</c> must let go of it while it waits.
/// </summary>
internal static class WriterLock
{
    public static void Enter(object writer)
    {
        var console = Console.Out;
        if (!Monitor.IsEntered(console))
        {
            Monitor.Enter(writer);
            return;
        }

        while (!Monitor.TryEnter(writer))
        {
            Monitor.Wait(console, millisecondsTimeout: 1);
        }
    }
}
