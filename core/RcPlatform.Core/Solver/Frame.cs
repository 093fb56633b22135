namespace RcPlatform;

/// <summary>
/// The solver's coordinates: from the gross centroid, scaled and sheared until the outline has unit radii of gyration.
/// A wall then looks like a square, a plane is three strains and forces are three stresses, so one norm suits them all.
/// </summary>
internal sealed class Frame
{
    /// <summary>A larger strain could overflow a law's polynomial.</summary>
    private const double LargestStrain = 1e9;

    private readonly Vertex _centroid;
    private readonly double _area, _radiusU, _radiusV, _shear;

    public Frame(AreaProperties gross)
    {
        (_centroid, _area, _shear) = (gross.Centroid, gross.Area.SquareMillimetres, gross.Ixy / gross.Ix);
        _radiusV = Math.Sqrt(gross.Ix / 1.mm4 / _area);
        _radiusU = Math.Sqrt((gross.Iy - _shear * gross.Ixy) / 1.mm4 / _area);
    }

    /// <summary>The share of the gross area in a unit square of the frame.</summary>
    public double UnitArea => _radiusU * _radiusV / _area;

    public double Share(Area area) => area.SquareMillimetres / _area;

    public Vertex Point(Vertex drawn)
    {
        var (x, y) = drawn - _centroid;
        return new((x - _shear * y) / _radiusU, y / _radiusV);
    }

    public Triple Of(StrainPlane plane)
    {
        double kx = plane.Kx.PerMillimetre, ky = plane.Ky.PerMillimetre;
        var strains = new Triple(plane.E0, ky * _radiusU, (kx + _shear * ky) * _radiusV);
        return strains.Largest <= LargestStrain
            ? strains
            : throw new InputException($"The strains of the plane {plane} are too large to integrate.");
    }

    public Triple Of(Forces forces) => new(
        forces.N.Newtons / _area,
        (forces.My.NewtonMillimetres - _shear * forces.Mx.NewtonMillimetres) / (_area * _radiusU),
        forces.Mx.NewtonMillimetres / (_area * _radiusV));

    public StrainPlane Plane(Triple plane)
    {
        plane = plane.Tidied();
        double ky = plane.U / _radiusU;
        return new(plane.Axial, new Curvature(plane.V / _radiusV - _shear * ky), new Curvature(ky));
    }

    public Forces Forces(Triple forces)
    {
        forces = forces.Tidied();
        double mx = forces.V * _area * _radiusV;
        return new(new Force(forces.Axial * _area), new Moment(mx), new Moment(forces.U * _area * _radiusU + _shear * mx));
    }
}
