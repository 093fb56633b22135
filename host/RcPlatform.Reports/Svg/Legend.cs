namespace RcPlatform;

/// <summary>The key below a drawing. Its entries flow from left to right, and long names wrap.</summary>
internal sealed class Legend(Canvas canvas, double left, double width)
{
    private const double SampleWidth = 22, Gap = 9;

    private readonly double _left = left;
    private Point _next = (left, canvas.Bottom + 13);

    /// <summary>Adds an entry, whose sample is drawn about the point that it is given.</summary>
    public void Add(string name, Action<Point> sample)
    {
        var lines = TextMetrics.Wrap(name, width - SampleWidth);
        double needed = SampleWidth + lines.Select(line => TextMetrics.Width(line)).DefaultIfEmpty().Max();
        if (_next.X > _left && _next.X + needed > _left + width)
        {
            _next = (_left, canvas.Bottom + 8);
        }

        sample(_next + (9, 0));
        canvas.Lines(lines, _next + (SampleWidth, 0), Anchor.Start);
        _next += (needed + Gap, 0);
    }

    public void AddArea(string name, Pen pen) => Add(name, at => canvas.Box(pen, at + (-7, -4.5), at + (7, 4.5)));

    public void AddLine(string name, Pen pen) => Add(name, at => canvas.Line(pen, at + (-9, 0), at + (9, 0)));

    public void AddDot(string name, Pen pen) => Add(name, at => canvas.Circle(pen, at, 3.5));

    /// <summary>Adds a remark below the entries.</summary>
    public void Note(string text)
    {
        foreach (string line in TextMetrics.Wrap(text, width))
        {
            canvas.Text(line, (_left, canvas.Bottom + 8), Anchor.Start, colour: Pen.Grey);
        }
    }
}
