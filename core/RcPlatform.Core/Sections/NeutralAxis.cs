namespace RcPlatform;

/// <summary>The line of zero strain: y·cos + x·sin = <see cref="Offset"/>, for the angle <see cref="Direction"/>.</summary>
public sealed class NeutralAxis
{
    private NeutralAxis(Angle direction, Length offset, Length depth) => (Direction, Offset, Depth) = (direction, offset, depth);

    /// <summary>Which way the compressed side lies, across the axis: 0° is up and 90° is right.</summary>
    public Angle Direction { get; }

    /// <summary>The axis's distance from the origin of the user's coordinates, along <see cref="Direction"/>.</summary>
    public Length Offset { get; }

    /// <summary>The compressed depth x, from the most compressed point. It is negative if all is in tension.</summary>
    public Length Depth { get; }

    /// <inheritdoc/>
    public override string ToString() => $"x = {Depth}, compressed side towards {Direction}";

    internal static NeutralAxis? Of(Section section, StrainPlane plane)
    {
        // Less curvature than this is the solver's rounding on a uniform strain.
        if (plane.K * section.Bounds.Diagonal.mm <= 1e-8 * Math.Abs(plane.E0))
        {
            return null;
        }

        var direction = Math.Atan2(plane.Ky.PerMillimetre, plane.Kx.PerMillimetre).rad;
        var offset = Vertex.Towards(direction).Dot(section.Gross.Centroid).mm - plane.E0 / plane.K;
        return new(direction, offset, section.PartArray.Max(part => part.Shape.Extent(direction).Max.Millimetres).mm - offset);
    }
}
