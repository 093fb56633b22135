namespace RcPlatform.Methods;

/// <summary>
/// A section cut into its webs, at full depth, and the flanges that stand out from them. Levels run towards the compressed
/// side, and offsets across.
/// </summary>
internal sealed class WebAndFlanges
{
    /// <summary>A section that is nowhere this many times as wide as its web has no flanges.</summary>
    private const double LeastFlange = 1.5;

    /// <summary>Levels or offsets closer than this, in mm, are the same.</summary>
    private const double Touching = 0.01;

    private readonly Shape[] _concrete;
    private readonly Angle _up;

    public WebAndFlanges(Section section, Angle up)
    {
        (_concrete, _up) = ([.. section.Parts.Where(part => !part.IsSteel).Select(part => part.Shape)], up);
        double[] all = [.. _concrete.SelectMany(Rings).SelectMany(ring => ring).Select(point => Level(point.X, point.Y)).Order()];
        (Bottom, Top) = (all[0], all[^1]);
        var outline = ConcreteOutline.Of(section);
        bool mayHaveFlanges = !outline.IsRound && !IsSolidAndConvex(outline);
        Parts = (mayHaveFlanges ? Split(all) : null) ?? [new("section", Outside([]), Bottom, Top, IsFlange: false)];
    }

    public double Bottom { get; }

    public double Top { get; }

    public Piece[] Parts { get; }

    public double Level(Length x, Length y) => (y * _up.Cos + x * _up.Sin).Millimetres;

    /// <summary>A part's concrete below a level.</summary>
    public Shape[] Below(Piece part, double level) =>
    [
        .. part.Spans.SelectMany(span => _concrete.Select(shape => shape
            .Clip(_up + 90.deg, (span.From + Touching).mm)?.Clip(_up - 90.deg, (Touching - span.To).mm)
            ?.Clip(_up, part.Bottom.mm)?.Clip(_up + 180.deg, -Math.Min(level, part.Top).mm))).OfType<Shape>(),
    ];

    /// <summary>The overall width of some concrete.</summary>
    public Length WidthOf(Shape[] shapes) =>
        shapes.Max(shape => shape.Extent(_up + 90.deg).Max) - shapes.Min(shape => shape.Extent(_up + 90.deg).Min);

    /// <summary>Whether a bar lies in a part. One on the face of the web is the web's.</summary>
    public bool Holds(Piece part, Bar bar)
    {
        double level = Level(bar.X, bar.Y), offset = Offset(bar.X, bar.Y), margin = part.IsFlange ? -Touching : Touching;
        return level >= part.Bottom - Touching && level <= part.Top + Touching
            && part.Spans.Any(span => offset >= span.From - margin && offset <= span.To + margin);
    }

    private static IEnumerable<IReadOnlyList<(Length X, Length Y)>> Rings(Shape shape) => shape.Holes.Prepend(shape.Outline);

    private static double Width((double From, double To)[] spans) => spans.Sum(span => span.To - span.From);

    /// <summary>The web and flanges of a section with corners at these levels; null if it has no flanges.</summary>
    private Piece[]? Split(double[] levels)
    {
        // Each band between two corners is measured at its wider end, so that a tapered web leaves no slivers.
        (double From, double To)[] WiderEnd(double from, double to) =>
            new[] { from + Touching, to - Touching }.Select(SpansAt).MaxBy(Width)!;

        var bands = levels.Zip(levels.Skip(1)).Where(band => band.Second - band.First > 3 * Touching)
            .Select(band => (Middle: (band.First + band.Second) / 2, Spans: WiderEnd(band.First, band.Second))).ToArray();
        double webWidth = bands.Min(band => Width(band.Spans));
        if (bands.Max(band => Width(band.Spans)) + Touching < LeastFlange * webWidth)
        {
            return null;
        }

        var narrowest = bands.Where(band => Width(band.Spans) <= webWidth + Touching).ToArray();
        var (web, middle) = (narrowest[0].Spans, narrowest.Average(band => band.Middle));
        return
        [
            new("web", web, Bottom, Top, IsFlange: false),
            new("flange on the stretched side", Outside(web), Bottom, middle, IsFlange: true),
            new("flange on the other side", Outside(web), middle, Top, IsFlange: true),
        ];
    }

    private bool IsSolidAndConvex(ConcreteOutline outline)
    {
        var corners = outline.Corners;
        bool TurnsLeft(int i)
        {
            var (a, b, c) = (corners[i], corners[(i + 1) % corners.Count], corners[(i + 2) % corners.Count]);
            return (b.X - a.X) * (c.Y - b.Y) > (b.Y - a.Y) * (c.X - b.X);
        }

        return _concrete.All(shape => shape.Holes.Count == 0) && Enumerable.Range(0, corners.Count).All(TurnsLeft);
    }

    private double Offset(Length x, Length y) => (x * _up.Cos - y * _up.Sin).Millimetres;

    private (double From, double To)[] Outside((double From, double To)[] spans)
    {
        double left = _concrete.Min(shape => shape.Extent(_up + 90.deg).Min).Millimetres;
        double right = _concrete.Max(shape => shape.Extent(_up + 90.deg).Max).Millimetres;
        return [.. spans.Select(span => span.To).Prepend(left - 1).Zip(spans.Select(span => span.From).Append(right + 1))];
    }

    /// <summary>Where a level line runs through concrete.</summary>
    private (double From, double To)[] SpansAt(double level)
    {
        var crossings =
            from ring in _concrete.SelectMany(Rings)
            from edge in ring.Zip(ring.Skip(1).Append(ring[0]))
            let start = Level(edge.First.X, edge.First.Y) - level
            let end = Level(edge.Second.X, edge.Second.Y) - level
            where start < 0 != end < 0
            select double.Lerp(Offset(edge.First.X, edge.First.Y), Offset(edge.Second.X, edge.Second.Y), start / (start - end));
        return [.. crossings.Order().Chunk(2).Select(pair => (pair[0], pair[1]))];
    }

    /// <summary>The concrete between two levels, over some spans of offset.</summary>
    internal sealed record Piece(string Name, (double From, double To)[] Spans, double Bottom, double Top, bool IsFlange);
}
