namespace RcPlatform;

/// <summary>Stops a parser that would hold an endless row in memory.</summary>
/// <param name="text">The text, which this reader owns.</param>
/// <param name="limit">The most characters that one row may take.</param>
/// <param name="tooLong">Makes the error.</param>
internal sealed class BoundedReader(TextReader text, int limit, Func<Exception> tooLong) : TextReader
{
    // The parser reads ahead by no more than this.
    private const int Block = 1 << 14;

    private long _rowStart;

    public long Position { get; private set; }

    public void StartRow() => _rowStart = Position;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int read = text.Read(buffer[..Math.Min(buffer.Length, Block)]);
        Position += read;
        return Position - _rowStart <= limit + 4 * Block ? read : throw tooLong();
    }

    public override int Read()
    {
        Span<char> one = stackalloc char[1];
        return Read(one) == 1 ? one[0] : -1;
    }

    public override int Peek() => text.Peek();

    protected override void Dispose(bool disposing)
    {
        text.Dispose();
        base.Dispose(disposing);
    }
}
