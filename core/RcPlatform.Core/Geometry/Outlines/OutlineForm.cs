using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>What kind of outline a shape has, however it was drawn. Found once, since sizing asks for every layout.</summary>
internal sealed class OutlineForm
{
    private static readonly ConditionalWeakTable<Shape, OutlineForm> Found = [];

    private readonly Vertex[] _ring;

    private OutlineForm(Shape shape)
    {
        _ring = shape.Rings[0];
        IsRound = BarPlacement.IsRound(shape);
        Axes = IsRound ? default : OwnAxes.Of(shape);
        Convex = IsRound ? _ring : ConvexRing.Of(_ring);
    }

    public bool IsRound { get; }

    public OwnAxes Axes { get; }

    /// <summary>The outline's corners, if it is convex.</summary>
    public Vertex[]? Convex { get; }

    /// <summary>The limbs along the own y.</summary>
    public Limbs Upright => field ??= Limbs.Of(_ring, Axes.Y, Axes.X);

    /// <summary>The limbs along the own x.</summary>
    public Limbs Lying => field ??= Limbs.Of(_ring, Axes.X, Axes.Y);

    public static OutlineForm Of(Shape shape) => Found.GetValue(shape, key => new OutlineForm(key));
}
