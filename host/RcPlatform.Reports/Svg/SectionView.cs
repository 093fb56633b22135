namespace RcPlatform;

/// <summary>A section to scale on a canvas, turned anticlockwise by an angle, with its top left corner at the origin.</summary>
internal sealed class SectionView
{
    private static readonly string[] ConcreteFills = ["#e6e8ea", "#d9d2c3", "#cfdad3"], SteelFills = ["#6f8499", "#8d7f99"];

    private readonly Canvas _canvas;
    private readonly Section _section;
    private readonly Angle _turn;
    private readonly Point _shift;
    private readonly double _scale = 1;

    public SectionView(Canvas canvas, Section section, Point room, Angle turn = default)
    {
        (_canvas, _section, _turn) = (canvas, section, turn);
        Point[] all = [.. section.Parts.SelectMany(part => part.Shape.Outline).Select(At)];
        double left = all.Min(point => point.X), top = all.Min(point => point.Y);
        double width = all.Max(point => point.X) - left, height = all.Max(point => point.Y) - top;
        _scale = Math.Min(room.X / width, room.Y / height);
        (_shift, Width, Height) = (-_scale * new Point(left, top), _scale * width, _scale * height);
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Each material of the parts, with the pen that fills it.</summary>
    public IEnumerable<(string Name, Pen Pen)> Materials =>
        _section.Parts.Select(part => (part.Material.Name, PenOf(part))).Distinct();

    public Point At((Length X, Length Y) point)
    {
        double x = point.X.Millimetres, y = point.Y.Millimetres;
        return _shift + _scale * new Point(x * _turn.Cos - y * _turn.Sin, -x * _turn.Sin - y * _turn.Cos);
    }

    public double Pixels(Length length) => _scale * length.Millimetres;

    public void Draw(Pen pen, Shape shape) =>
        _canvas.Area(pen, shape.Holes.Prepend(shape.Outline).Select(ring => ring.Select(At)));

    public void DrawParts(bool steel)
    {
        foreach (var part in _section.Parts.Where(part => part.IsSteel == steel))
        {
            Draw(PenOf(part), part.Shape);
        }
    }

    /// <summary>The links to scale, but never too thin to see.</summary>
    public void DrawLinks()
    {
        if (_section.Links is not { } links)
        {
            return;
        }

        var pen = new Pen(Pen.Link, Math.Max(0.9, Pixels(links.Layout.Size.Diameter)));
        links.CentreLines.ToList().ForEach(line => Draw(pen, line));
        links.FurtherLegs.ToList().ForEach(leg => _canvas.Line(pen, At(leg.From), At(leg.To)));
    }

    /// <summary>A bar to scale, but never too small to see. One that was given by its area is a circle of that area.</summary>
    public void Draw(Pen pen, Bar bar) =>
        _canvas.Circle(pen, At((bar.X, bar.Y)), Math.Max(1.3, _scale * Math.Sqrt(bar.Area.SquareMillimetres / Math.PI)));

    /// <summary>The x and y axes through the centroid, each named a little beyond the section.</summary>
    public void DrawAxes()
    {
        var centroid = At((_section.Gross.CentroidX, _section.Gross.CentroidY));
        DrawAxis("x", centroid, (_turn.Cos, -_turn.Sin));
        DrawAxis("y", centroid, (-_turn.Sin, -_turn.Cos));
    }

    private void DrawAxis(string name, Point centroid, Point along)
    {
        static double Exit(double from, double step, double size) =>
            step == 0 ? double.PositiveInfinity : ((step > 0 ? size : 0) - from) / step;
        double Reach(Point way) => Math.Min(Exit(centroid.X, way.X, Width), Exit(centroid.Y, way.Y, Height));

        Point tip = centroid + (Reach(along) + 12) * along, across = (-along.Y, along.X);
        _canvas.Line(Pen.Thin with { Dashes = [9, 2, 1.5, 2] }, centroid + -(Reach(-1 * along) + 4) * along, tip);
        _canvas.Area(new(Fill: Pen.Grey), [[tip, tip + -6 * along + 2.2 * across, tip + -6 * along + -2.2 * across]]);
        _canvas.Text(name, tip + 7 * along, colour: Pen.Grey);
    }

    private Pen PenOf(Part part)
    {
        string[] fills = part.IsSteel ? SteelFills : ConcreteFills;
        var names = _section.Parts.Where(other => other.IsSteel == part.IsSteel).Select(other => other.Material.Name).Distinct();
        return new(Pen.Ink, part.IsSteel ? 0.5 : 1, fills[names.ToList().IndexOf(part.Material.Name) % fills.Length]);
    }
}
