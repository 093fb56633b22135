namespace RcPlatform.Methods;

/// <summary>A rolled I-section with its web vertical. Its properties are computed, root fillets included.</summary>
/// <param name="Name">The designation.</param>
/// <param name="H">The depth.</param>
/// <param name="B">The flange width.</param>
/// <param name="Tw">The web thickness.</param>
/// <param name="Tf">The flange thickness.</param>
/// <param name="R">The root radius.</param>
public sealed record Ec4Profile(string Name, Length H, Length B, Length Tw, Length Tf, Length R)
{
    /// <summary>The outline, centred on the origin, with its area and second moments.</summary>
    public Shape Shape => Shape.ISection(H, B, Tw, Tf, R);

    /// <summary>The plastic modulus about y-y, the strong axis.</summary>
    public SectionModulus WplY => new Strips(Shape, Axis.Y).PlasticModulus;

    /// <summary>The plastic modulus about z-z, the weak axis.</summary>
    public SectionModulus WplZ => new Strips(Shape, Axis.Z).PlasticModulus;

    /// <summary>The profile's <see cref="Shape"/>.</summary>
    public static implicit operator Shape(Ec4Profile profile) => Require.NotNull(profile).Shape;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
