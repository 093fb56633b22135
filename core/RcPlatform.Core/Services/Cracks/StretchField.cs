namespace RcPlatform;

/// <summary>The strain of the concrete over a section, with tension positive. Lengths are in mm.</summary>
internal readonly record struct StretchField(double AtOrigin, Vertex Gradient)
{
    /// <summary>
    /// The share of the greatest stretch by which the other edge may be compressed and still count as stretched.
    /// </summary>
    private const double Rounding = 1e-4;

    /// <summary>The unit vector towards the most stretched edge; any, where the strain is uniform.</summary>
    public Vertex Outwards => Gradient.Length > 0 ? 1 / Gradient.Length * Gradient : new Vertex(0, -1);

    public static StretchField Of(SectionState state)
    {
        double initial = state.Parts.Where(part => !part.Part.IsSteel).MinBy(part => part.MinStrain)!.Part.InitialStrain;
        return new(
            -(state.StrainAt(default, default) + initial), new(-state.Plane.Ky.PerMillimetre, -state.Plane.Kx.PerMillimetre));
    }

    public double At(Vertex point) => AtOrigin + Gradient.Dot(point);

    public (double Least, double Greatest) Range(ConcreteOutline outline) => (outline.Points.Min(At), outline.Points.Max(At));

    public bool StretchesAllOf(ConcreteOutline outline) =>
        Range(outline) is { Greatest: > 0 } range && range.Least >= -Rounding * range.Greatest;
}
