namespace RcPlatform.Methods;

/// <summary>
/// The moments along a pinned column in one plane, from M″ + k²·M = −q with k² = N/EI. At a fixed N they add up. Heights are
/// shares of the length from the bottom; everything else is in newtons and millimetres.
/// </summary>
internal sealed class SecondOrderDiagram
{
    private readonly Ec4Plane _plane;
    private readonly double _length, _kL, _top, _bottom, _bowLoad;

    public SecondOrderDiagram(Ec4Plane plane, Buckling buckling, Force N, Moment larger)
    {
        (_plane, _length) = (plane, buckling.L.Value);
        _kL = Math.PI * Math.Sqrt(N.Newtons / buckling.NcrII.Value);
        double first = larger.NewtonMillimetres, second = plane.EndMomentRatio * first;
        (_top, _bottom) = plane.LargerMomentAtBottom ? (second, first) : (first, second);

        // As the paper advises, the bow is replaced by the uniform load that has the same first-order moment.
        _bowLoad = 8 * N.Newtons * buckling.Bow.Value / (_length * _length);
    }

    /// <summary>The heights at which the diagram has a corner.</summary>
    public IEnumerable<double> Corners => _plane.PointLoads.Select(load => load.Height.Millimetres / _length);

    /// <summary>The moment of the end moments and the transverse loads.</summary>
    public double OfLoads(double at)
    {
        double moment = (_top * Sine(at) + _bottom * Sine(1 - at)) / Sine(1)
            + OfUniform(_plane.UniformLoad.NewtonsPerMillimetre, at);
        foreach (var (force, height) in _plane.PointLoads)
        {
            double load = height.Millimetres / _length;
            moment += force.Newtons * _length * Sine(Math.Min(at, load)) * Sine(1 - Math.Max(at, load)) / Sine(1);
        }

        return moment;
    }

    public double OfBow(double at) => OfUniform(_bowLoad, at);

    /// <summary>The size of the moment; the bow may lie either way, so it always adds.</summary>
    public double Size(double at, bool withBow) => Math.Abs(OfLoads(at)) + (withBow ? OfBow(at) : 0);

    private double OfUniform(double q, double at) =>
        q == 0 ? 0 : 2 * q * _length * _length * Sine(at / 2) * Sine((1 - at) / 2) / Math.Cos(_kL / 2);

    /// <summary>sin(kL·share)/kL, which is the share itself when there is no axial force.</summary>
    private double Sine(double share) => _kL == 0 ? share : Math.Sin(_kL * share) / _kL;
}
