namespace RcPlatform;

/// <summary>Area, centroid and second moments. The second moments are about this centroid.</summary>
public sealed class AreaProperties
{
    internal AreaProperties(AreaSums sums, Stress? modulus = null)
    {
        double x = sums.X / sums.Area, y = sums.Y / sums.Area;
        (Area, CentroidX, CentroidY) = (sums.Area.mm2, (sums.Origin.X + x).mm, (sums.Origin.Y + y).mm);
        (Ix, Iy, Ixy) = ((sums.YY - sums.Y * y).mm4, (sums.XX - sums.X * x).mm4, (sums.XY - sums.X * y).mm4);
        Modulus = modulus;
    }

    /// <summary>The area.</summary>
    public Area Area { get; }

    /// <summary>The centroid's x, in the user's coordinates.</summary>
    public Length CentroidX { get; }

    /// <summary>The centroid's y, in the user's coordinates.</summary>
    public Length CentroidY { get; }

    /// <summary>∫y² dA, which resists Mx.</summary>
    public SecondMoment Ix { get; }

    /// <summary>∫x² dA, which resists My.</summary>
    public SecondMoment Iy { get; }

    /// <summary>∫x·y dA.</summary>
    public SecondMoment Ixy { get; }

    /// <summary>The modulus that transformed and cracked properties refer to; null for plain geometry.</summary>
    public Stress? Modulus { get; }

    internal Vertex Centroid => new(CentroidX.Millimetres, CentroidY.Millimetres);

    /// <inheritdoc/>
    public override string ToString() => $"A = {Area}, centroid {Centroid}, Ix = {Ix}, Iy = {Iy}, Ixy = {Ixy}";
}
