namespace RcPlatform;

/// <summary>Which part of a text lies at its position.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>An SVG drawing that grows round whatever is drawn on it, so nothing is clipped. It uses no ids.</summary>
internal sealed class Canvas
{
    private const double Margin = 4;

    private readonly Markup _content = new();

    public double Left { get; private set; } = double.PositiveInfinity;

    public double Right { get; private set; } = double.NegativeInfinity;

    public double Top { get; private set; } = double.PositiveInfinity;

    public double Bottom { get; private set; } = double.NegativeInfinity;

    public void Line(Pen pen, params IEnumerable<Point> points) => Path(pen, Trace(points));

    /// <summary>Closed rings; one inside another is a hole.</summary>
    public void Area(Pen pen, params IEnumerable<IEnumerable<Point>> rings) =>
        Path(pen, $"{rings.Select(Markup (ring) => $"{Trace(ring)}Z")}");

    public void Box(Pen pen, Point a, Point b) => Area(pen, [[a, (b.X, a.Y), b, (a.X, b.Y)]]);

    public void Circle(Pen pen, Point centre, double radius)
    {
        Include(centre, radius, radius);
        _content.Add($"<circle cx=\"{centre.X}\" cy=\"{centre.Y}\" r=\"{radius}\" {pen.Attributes}/>");
    }

    /// <summary>One line of text, centred on the position across its height. Upright text reads from the bottom up.</summary>
    public void Text(
        string text, Point at, Anchor anchor = Anchor.Middle, bool upright = false, string colour = Pen.Ink,
        double size = TextMetrics.FontSize)
    {
        double half = TextMetrics.Width(text, size) / 2, shift = half * (1 - (int)anchor), across = 0.62 * size;
        Include(at + (upright ? (0, -shift) : (shift, 0)), upright ? across : half, upright ? half : across);
        Markup place = upright
            ? (Markup)$"transform=\"translate({at.X + 0.35 * size} {at.Y}) rotate(-90)\""
            : $"x=\"{at.X}\" y=\"{at.Y + 0.35 * size}\"";
        string side = anchor.ToString().ToLowerInvariant();
        _content.Add($"<text {place} text-anchor=\"{side}\" font-size=\"{size}\" fill=\"{colour}\">{text}</text>");
    }

    /// <summary>Lines of text, the first at the position.</summary>
    public void Lines(IEnumerable<string> lines, Point at, Anchor anchor = Anchor.Middle, bool upright = false)
    {
        foreach (var (index, line) in lines.Index())
        {
            Text(line, at + index * TextMetrics.LineHeight * (upright ? new Point(1, 0) : new Point(0, 1)), anchor, upright);
        }
    }

    /// <summary>The drawing as an element of an HTML page.</summary>
    public Markup Inline(string title) => $"<svg role=\"img\" aria-label=\"{title}\" {Frame(Margin)}>{_content}</svg>";

    /// <summary>The drawing as a file: under its title, and on white so that it can be read on any page.</summary>
    public Markup Document(string title)
    {
        const double Size = 14, Border = 14;
        double middle = (Left + Right) / 2, top = Top - 6;
        var lines = TextMetrics.Wrap(title, Right - Left, Size);
        foreach (var (index, line) in lines.Index())
        {
            Text(line, (middle, top - 1.3 * Size * (lines.Count - index - 0.5)), size: Size);
        }

        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" role="img" {Frame(Border)}><title>{title}</title>
            <rect x="{Left - Border}" y="{Top - Border}" width="100%" height="100%" fill="#fff"/>
            {_content}
            </svg>

            """;
    }

    /// <summary>Labels are laid out for Arial, so any other font is scaled until its digits are as wide as Arial's.</summary>
    private Markup Frame(double margin)
    {
        double width = Math.Ceiling(Right - Left + 2 * margin), height = Math.Ceiling(Bottom - Top + 2 * margin);
        return $"""
            width="{width}" height="{height}" viewBox="{Left - margin} {Top - margin} {width} {height}"
             font-family="Arial, 'Liberation Sans', Helvetica, sans-serif" fill-rule="evenodd" stroke-linejoin="round"
             style="font-size-adjust: ch-width 0.556"
            """;
    }

    private void Path(Pen pen, Markup data) => _content.Add($"<path d=\"{data}\" {pen.Attributes}/>");

    private Markup Trace(IEnumerable<Point> points)
    {
        var data = new Markup();
        foreach (var (index, point) in points.Index())
        {
            Include(point, 0, 0);
            data.Add($"{(index == 0 ? "M" : " ")}{point.X} {point.Y}");
        }

        return data;
    }

    private void Include(Point centre, double halfWidth, double halfHeight)
    {
        Require.Finite(centre.X + centre.Y, "a coordinate of the figure");
        (Left, Right) = (Math.Min(Left, centre.X - halfWidth), Math.Max(Right, centre.X + halfWidth));
        (Top, Bottom) = (Math.Min(Top, centre.Y - halfHeight), Math.Max(Bottom, centre.Y + halfHeight));
    }
}
