namespace RcPlatform.Methods;

/// <summary>The kinds of column in figure 6.17.</summary>
internal enum Casing
{
    Encased,
    PartiallyEncased,
    Filled,
}

/// <summary>A bar, measured from the middle of the section.</summary>
internal readonly record struct PlacedBar(Length X, Length Y, Area Area);

/// <summary>The strengths and modulus with which all bars are counted.</summary>
internal readonly record struct BarSteel(Stress Fsk, Stress Fsd, Stress Es);

/// <summary>A doubly symmetric composite section, centred and upright. The concrete is what steel and bars leave.</summary>
/// <param name="Casing">The kind of column.</param>
/// <param name="Outline">The outer faces, of concrete or of steel.</param>
/// <param name="Profile">The steel shape.</param>
/// <param name="Bars">The bars.</param>
/// <param name="Concrete">The concrete.</param>
/// <param name="Steel">The steel, for the profile's thickness.</param>
/// <param name="BarSteel">The bars' steel.</param>
/// <param name="Up">The direction in the drawing that is upwards here: that of a moment about y-y.</param>
internal sealed record Composite(
    Casing Casing, Shape Outline, Shape Profile, PlacedBar[] Bars, IConcrete Concrete, Ec4Steel Steel, BarSteel BarSteel,
    Angle Up)
{
    public Area BarArea => Bars.Sum(bar => bar.Area);

    public Area ConcreteArea => Outline.Area - Profile.Area - BarArea;

    public double BarRatio => BarArea / ConcreteArea;

    /// <summary>The factor on the concrete's strength, 6.7.3.2(1).</summary>
    public double ConcreteFactor => Casing == Casing.Filled ? 1 : 0.85;

    public override string ToString() => Casing switch
    {
        Casing.Encased => $"A fully encased {Profile} in a {Outline}",
        Casing.PartiallyEncased => $"A partially encased {Profile}",
        _ => $"A filled {Profile}",
    };
}
