namespace RcPlatform.Methods;

/// <summary>
/// The plastic resistances of a composite section as drawn, EN 1994-1-1, 6.7.3.2. It is no check: the limits of the member
/// method, and the cover and bars that it may not count, are the business of <see cref="Ec4Column"/>.
/// </summary>
public sealed class Ec4Section
{
    /// <summary>Works out an encased, partially encased or filled section. Bars and steel displace concrete.</summary>
    /// <exception cref="NotCoveredException">The section is none of those, or is not doubly symmetric.</exception>
    public Ec4Section(Section section)
    {
        var sheet = Calculation.Unrecorded();
        var axial = new AxialResistance(CompositeReader.Read(Require.NotNull(section)), sheet);
        Ec4Bending About(Axis axis) => new(new BendingResistance(axial, new PlasticCurve(axial.Section, axis), sheet));
        (Npl, Npm, AboutY, AboutZ) = (axial.Npl.As<Force>(), axial.Npm.As<Force>(), About(Axis.Y), About(Axis.Z));
    }

    /// <summary>The plastic resistance to compression.</summary>
    public Force Npl { get; }

    /// <summary>The concrete's part of it.</summary>
    public Force Npm { get; }

    /// <summary>Bending about y-y, which takes Mx if the web is vertical.</summary>
    public Ec4Bending AboutY { get; }

    /// <summary>Bending about z-z, the other axis.</summary>
    public Ec4Bending AboutZ { get; }
}
