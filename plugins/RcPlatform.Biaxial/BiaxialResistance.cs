namespace RcPlatform.Methods;

/// <summary>The shape of a rectangle's compressed zone.</summary>
public enum BiaxialZone
{
    /// <summary>One corner is compressed.</summary>
    Triangle,

    /// <summary>Two corners are compressed. Under plane bending the trapezoid is a rectangle.</summary>
    Trapezoid,

    /// <summary>Three corners are compressed.</summary>
    Pentagon,
}

/// <summary>The moment that a rectangle resists in one direction.</summary>
/// <param name="ByMethod">By the method of design resistances (10). It can be well on the unsafe side.</param>
/// <param name="ByGeneralModel">By plane sections and equilibrium (1 to 3).</param>
/// <param name="Zone">The shape of the general model's compressed zone.</param>
public sealed record BiaxialResistance(Moment ByMethod, Moment ByGeneralModel, BiaxialZone Zone)
{
    /// <summary>The resistance to design with: the smaller of the two.</summary>
    public Moment Governing => Moment.Min(ByMethod, ByGeneralModel);
}
