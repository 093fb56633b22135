using System.Text;

namespace RcPlatform.Editor;

/// <summary>Passes a run's output on in batches, up to a limit, so that a loop which prints cannot drown the page.</summary>
internal sealed class OutputRelay : TextWriter
{
    private const int MostCharacters = 200_000;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    private readonly StringBuilder _batch = new();
    private readonly Action<string> _send;
    private readonly PeriodicTimer _timer = new(Interval);
    private int _room = MostCharacters;

    public OutputRelay(Action<string> send)
    {
        _send = send;
        _ = FlushOnEachTickAsync();
    }

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value)
    {
        lock (_batch)
        {
            if (value is null || _room < 0)
            {
                return;
            }

            _batch.Append(value, 0, Math.Min(value.Length, _room));
            _room -= value.Length;
            if (_room < 0)
            {
                _batch.Append("\n… The rest is left out. 'rcplatform run' prints it all.\n");
            }
        }
    }

    public override void Flush()
    {
        lock (_batch)
        {
            if (_batch.Length > 0)
            {
                _send(_batch.ToString());
                _batch.Clear();
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        _timer.Dispose();
        Flush();
        base.Dispose(disposing);
    }

    /// <summary>One at a time: ticks that queued up behind a slow send would take the threads that it needs to end.</summary>
    private async Task FlushOnEachTickAsync()
    {
        while (await _timer.WaitForNextTickAsync().ConfigureAwait(false))
        {
            Flush();
        }
    }
}
