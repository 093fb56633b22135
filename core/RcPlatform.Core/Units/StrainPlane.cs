namespace RcPlatform;

/// <summary>Strain over a section: <c>E0 + Kx·y + Ky·x</c>, with x and y from the centroid of the gross outline.</summary>
/// <param name="E0">The strain at the centroid; compression is positive.</param>
/// <param name="Kx">The curvature that compresses the top.</param>
/// <param name="Ky">The curvature that compresses the right.</param>
public readonly record struct StrainPlane(double E0 = 0, Curvature Kx = default, Curvature Ky = default)
{
    /// <summary>The strain at the centroid; compression is positive.</summary>
    public double E0 { get; init => field = Require.Finite(value, nameof(E0)); } = Require.Finite(E0);

    /// <summary>The curvature that compresses the top.</summary>
    public Curvature Kx { get; init => field = Require.Finite(value, nameof(Kx)); } = Require.Finite(Kx);

    /// <summary>The curvature that compresses the right.</summary>
    public Curvature Ky { get; init => field = Require.Finite(value, nameof(Ky)); } = Require.Finite(Ky);

    /// <summary>The curvature across the neutral axis, never negative.</summary>
    public Curvature K => new(double.Hypot(Kx.PerMillimetre, Ky.PerMillimetre));

    /// <summary>The sum.</summary>
    public static StrainPlane operator +(StrainPlane a, StrainPlane b) => new(a.E0 + b.E0, a.Kx + b.Kx, a.Ky + b.Ky);

    /// <summary>The difference.</summary>
    public static StrainPlane operator -(StrainPlane a, StrainPlane b) => new(a.E0 - b.E0, a.Kx - b.Kx, a.Ky - b.Ky);

    /// <summary>All strains, scaled.</summary>
    public static StrainPlane operator *(double factor, StrainPlane a) => new(factor * a.E0, factor * a.Kx, factor * a.Ky);

    /// <inheritdoc/>
    public override string ToString() => $"e0 = {Unit.Permille.Format(E0)}, Kx = {Kx}, Ky = {Ky}";
}
