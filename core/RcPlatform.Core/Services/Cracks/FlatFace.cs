namespace RcPlatform;

/// <summary>A straight face, or a corner seen across a skew neutral axis. Lengths are in mm.</summary>
internal sealed class FlatFace : StretchedFace
{
    /// <summary>Directions whose cosines differ by less than this are equally near.</summary>
    private const double SameCosine = 1e-5;

    private readonly Vertex _outwards, _sideways;
    private readonly double _surface;
    private readonly Shape[] _concrete;
    private readonly ConcreteOutline.Edge? _recess;

    /// <summary>The face that looks in a direction. A <paramref name="recess"/> has only the strip behind itself.</summary>
    public FlatFace(SectionState state, StretchField field, Vertex outwards, ConcreteOutline.Edge? recess = null)
        : base(state, field)
    {
        (_outwards, _sideways, _recess) = (outwards, new Vertex(-outwards.Y, outwards.X), recess);
        _surface = recess is { } edge ? outwards.Dot(edge.From) : Outline.Reach(outwards);
        _concrete = [.. state.Section.PartArray.Where(part => !part.IsSteel).SelectMany(part => part.NetShapes)];
        if (recess is { } strip)
        {
            _concrete = Beyond(_concrete, -1 * outwards, -_surface);
            _concrete = Beyond(_concrete, _sideways, _sideways.Dot(strip.From) + Level);
            _concrete = Beyond(_concrete, -1 * _sideways, Level - _sideways.Dot(strip.To));
        }

        double back = recess is null
            ? -Outline.Reach(-1 * outwards)
            : _concrete.SelectMany(shape => shape.Rings[0]).Select(outwards.Dot).DefaultIfEmpty(_surface).Min();
        Height = (_surface - back).mm;
    }

    public override string Name => _recess is null ? Side : $"inner {Side}";

    public override Length Height { get; }

    /// <summary>It is measured through the most stretched bar, since a skew axis gives each line its own.</summary>
    public override Length CompressedDepth
    {
        get
        {
            if (IsWhollyStretched)
            {
                return default;
            }

            var bar = Stretched.MaxBy(each => Field.At(each.Bar.Centre))!.Bar;
            double stretchedDepth = DepthOf(bar) + Field.At(bar.Centre) / Field.Gradient.Dot(_outwards);
            return Math.Clamp(Height.Millimetres - stretchedDepth, 0, Height.Millimetres).mm;
        }
    }

    private string Side => (Math.Round(_outwards.X, 3), Math.Round(_outwards.Y, 3)) switch
    {
        (0, > 0) => "top face",
        (0, < 0) => "bottom face",
        ( > 0, 0) => "right face",
        ( < 0, 0) => "left face",
        _ => $"side towards {DirectionOf(_outwards)}",
    };

    /// <summary>Whether a stretched bar lies within a share of the depth.</summary>
    public bool HasBarsWithin(double share) =>
        Stretched is [var first, ..] && DepthOf(first.Bar) <= share * Height.Millimetres + Level;

    internal override double DepthOf(Bar bar) => _surface - _outwards.Dot(bar.Centre);

    /// <summary>Under a skew axis the cover is that on the nearest face, not the distance to the corner.</summary>
    internal override double AxisCoverOf(Bar bar)
    {
        double best = Outline.Faces.Max(face => face.Normal.Dot(_outwards));
        double toFace = Outline.Faces.Where(face => face.Normal.Dot(_outwards) >= best - SameCosine)
            .Max(face => Outline.Reach(face.Normal) - face.Normal.Dot(bar.Centre));
        return Math.Min(DepthOf(bar), toFace);
    }

    /// <summary>
    /// A bar at mid-depth serves each half of the section with half of its area. In a tie the share changes gradually over
    /// the middle third; in bending, over the bar's own diameter, and the outer layer is the face's alone.
    /// </summary>
    internal override double ShareOf(Bar bar, bool isOuter)
    {
        double transition = IsWhollyStretched ? Height.Millimetres / 3 : Math.Max(2 * bar.Radius, Level);
        return isOuter && !IsWhollyStretched ? 1 : Math.Clamp(0.5 + (Height.Millimetres / 2 - DepthOf(bar)) / transition, 0, 1);
    }

    internal override Area ConcreteWithin(double depth, Bar[] bars) =>
        Beyond(_concrete, _outwards, _surface - depth).Sum(shape => shape.Area);

    internal override Length Spacing(double depth, Bar[] bars)
    {
        Bar[] row = [.. bars.OrderBy(bar => _sideways.Dot(bar.Centre))];
        var neighbours = row
            .Zip(row.Skip(1), (a, b) => (Gap: _sideways.Dot(b.Centre - a.Centre), Middle: 0.5 * (a.Centre + b.Centre)))
            .Where(pair => pair.Gap > Level).ToArray();
        double widthForEach = ConcreteWithin(depth, bars).SquareMillimetres / depth / (neighbours.Length + 1);

        // Bars in different webs are no neighbours.
        return neighbours.Where(pair => Fit.Depth(State.Section.Concrete, pair.Middle) >= 0)
            .Select(pair => pair.Gap).Append(widthForEach).Max().mm;
    }

    private protected override bool Faces(Bar bar) =>
        _recess is null || (_concrete.Length > 0 && Fit.Depth(_concrete, bar.Centre) >= 0);

    /// <summary>A depth that reaches the middle takes in the share of each bar that <see cref="ShareOf"/> gives it.</summary>
    private protected override bool Counts(Bar bar, double depth) =>
        depth >= Height.Millimetres / 2 ? ShareOf(bar, isOuter: false) > 0 : DepthOf(bar) <= depth;

    private static Angle DirectionOf(Vertex unit) => Math.Atan2(unit.X, unit.Y).rad;

    private static Shape[] Beyond(Shape[] shapes, Vertex direction, double from) =>
        [.. shapes.Select(shape => shape.Clip(DirectionOf(direction), from.mm)).OfType<Shape>()];
}
