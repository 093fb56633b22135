using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>
/// The outer faces of a section's concrete, however it was drawn: parts are merged, and vertices along a straight edge are
/// dropped. Directions are those of moments: 0° is up and 90° is right.
/// </summary>
public sealed class ConcreteOutline
{
    /// <summary>A turn of the outline smaller than this, in radians, is rounding in its coordinates.</summary>
    private const double Straight = 1e-6;

    /// <summary>A polygon of sixteen sides or more stays this close to its circle.</summary>
    private const double Roundness = 0.975;

    /// <summary>An edge shorter than this share of √A is a chamfer or a piece of a curve.</summary>
    private const double ShortestFace = 0.15;

    private static readonly ConditionalWeakTable<Shape[], ConcreteOutline> Prepared = [];

    private readonly Angle[] _axes;

    private ConcreteOutline(Shape[] concrete)
    {
        Vertex[][] rings = [.. concrete.Select(shape => CornersOf(shape.Rings[0]))];
        Edge[] edges = [.. rings.SelectMany(ring => ring.Select((from, i) => new Edge(from, ring[(i + 1) % ring.Length])))];
        Points = [.. rings.SelectMany(ring => ring)];
        Area = concrete.Sum(shape => shape.Area);
        Perimeter = edges.Sum(edge => edge.Length).mm;

        Edge[] faces = [.. edges.Where(edge => edge.Length >= ShortestFace * Area.Sqrt().Millimetres)];
        Faces = faces.Length > 0 ? faces : edges;
        _axes = OutlineAxes.Of(concrete, Faces);
        Centre = new Shape([rings[0]]).Properties.Centroid;
        double radius = Points.Max(point => (point - Centre).Length);
        IsRound = edges.All(edge => edge.Normal.Dot(edge.From - Centre) >= Roundness * radius);
    }

    /// <summary>The corners.</summary>
    public IReadOnlyList<(Length X, Length Y)> Corners => field ??= [.. Points.Select(point => (point.X.mm, point.Y.mm))];

    /// <summary>The area within the faces, less any holes. Embedded steel is not cut out.</summary>
    public Area Area { get; }

    /// <summary>The length of the outer faces, without any holes.</summary>
    public Length Perimeter { get; }

    /// <summary>The direction in which a main face looks: one of the section's own axes, however it is turned.</summary>
    public Angle Axis => _axes[0];

    /// <summary>Whether the outline is a circle, with or without a hole.</summary>
    public bool IsRound { get; }

    internal Vertex[] Points { get; }

    internal Edge[] Faces { get; }

    /// <summary>The centre of a round outline.</summary>
    internal Vertex Centre { get; }

    /// <summary>The outline of a section.</summary>
    public static ConcreteOutline Of(Section section) =>
        Prepared.GetValue(Require.NotNull(section).Concrete, concrete => new ConcreteOutline(concrete));

    /// <summary>The direction along one of the section's own axes that lies nearest to a direction.</summary>
    public Angle AxisNearest(Angle direction) => IsRound
        ? direction
        : _axes.Select(axis => axis + 90.deg * Math.Round((direction - axis) / 90.deg)).MaxBy(axis => (axis - direction).Cos);

    /// <summary>How far the concrete reaches along a unit vector, from the origin.</summary>
    internal double Reach(Vertex direction) => Points.Max(direction.Dot);

    private static Vertex[] CornersOf(Vertex[] ring)
    {
        bool Turns(Vertex point, int i)
        {
            Vertex before = point - ring[(i + ring.Length - 1) % ring.Length], after = ring[(i + 1) % ring.Length] - point;
            return Math.Abs(before.Cross(after)) > Straight * before.Length * after.Length;
        }

        return [.. ring.Where(Turns)];
    }

    /// <summary>A straight piece of the outline, with the concrete on its left.</summary>
    internal readonly record struct Edge(Vertex From, Vertex To)
    {
        public double Length => (To - From).Length;

        public Vertex Normal => 1 / Length * new Vertex(To.Y - From.Y, From.X - To.X);

        public Angle Outwards => Math.Atan2(Normal.X, Normal.Y).rad;
    }
}
