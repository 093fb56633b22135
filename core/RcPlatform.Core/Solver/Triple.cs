namespace RcPlatform;

/// <summary>A strain plane or a set of forces in a <see cref="Frame"/>, where their three parts are of like size.</summary>
internal readonly record struct Triple(double Axial, double U, double V)
{
    /// <summary>A part under this share of the largest is about ten roundings of it.</summary>
    private const double Noise = 2e-15;

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The largest part, which cannot overflow as the length can.</summary>
    public double Largest => Math.Max(Math.Abs(Axial), Math.Max(Math.Abs(U), Math.Abs(V)));

    public static Triple operator +(Triple a, Triple b) => new(a.Axial + b.Axial, a.U + b.U, a.V + b.V);

    public static Triple operator -(Triple a, Triple b) => new(a.Axial - b.Axial, a.U - b.U, a.V - b.V);

    public static Triple operator *(double factor, Triple a) => new(factor * a.Axial, factor * a.U, factor * a.V);

    public static Triple operator /(Triple a, double divisor) => new(a.Axial / divisor, a.U / divisor, a.V / divisor);

    /// <summary>What a plane is multiplied by to give its strain at a point.</summary>
    public static Triple StrainRow(Vertex point) => new(1, point.X, point.Y);

    /// <summary>With any part that is only the others' rounding set to zero, so that it prints as zero.</summary>
    public Triple Tidied()
    {
        double noise = Noise * Largest;
        return new(Math.Abs(Axial) <= noise ? 0 : Axial, Math.Abs(U) <= noise ? 0 : U, Math.Abs(V) <= noise ? 0 : V);
    }

    public double Dot(Triple b) => Axial * b.Axial + U * b.U + V * b.V;

    public Triple Cross(Triple b) => new(U * b.V - V * b.U, V * b.Axial - Axial * b.V, Axial * b.U - U * b.Axial);

    /// <summary>The x with a·x, b·x and c·x equal to three given values, by Cramer's rule.</summary>
    public static Triple SolveRows(Triple a, Triple b, Triple c, Triple equalTo)
    {
        var bc = b.Cross(c);
        return 1 / a.Dot(bc) * (equalTo.Axial * bc + equalTo.U * c.Cross(a) + equalTo.V * a.Cross(b));
    }
}
