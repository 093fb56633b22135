namespace RcPlatform;

/// <summary>Lines in order, of which the next few can be seen before they are taken.</summary>
internal sealed class LookAhead(IEnumerable<Line> lines) : IDisposable
{
    private readonly IEnumerator<Line> _source = lines.GetEnumerator();
    private readonly Queue<Line> _ahead = new();
    private Line? _current;

    /// <summary>The line before the one that was taken last.</summary>
    public Line? Previous { get; private set; }

    /// <summary>Takes a line; null at the end.</summary>
    public Line? Next()
    {
        Previous = _current;
        return _current = _ahead.TryDequeue(out var line) ? line : _source.MoveNext() ? _source.Current : null;
    }

    public Line[] Peek(int count)
    {
        while (_ahead.Count < count && _source.MoveNext())
        {
            _ahead.Enqueue(_source.Current);
        }

        return [.. _ahead];
    }

    public void Dispose() => _source.Dispose();
}
