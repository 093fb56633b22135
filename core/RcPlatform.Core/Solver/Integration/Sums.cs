using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcPlatform;

/// <summary>
/// Running integrals for one strain plane, four points at a time. They are kept in axes turned with the plane: the
/// strain is Centre + Gradient·s, and does not change along w.
/// </summary>
internal struct Sums
{
    public readonly double Centre, Gradient, Cos, Sin;

    private Vector256<double> _n, _s, _w, _k, _ks, _kw, _kss, _ksw, _kww;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sums(Triple plane)
    {
        double gradient = Math.Sqrt(plane.U * plane.U + plane.V * plane.V);
        (Centre, Gradient, Cos, Sin) = gradient > Tolerance.Underflow
            ? (plane.Axial, gradient, plane.U / gradient, plane.V / gradient)
            : (plane.Axial, 0, 1, 0);
    }

    /// <summary>Adds four strips at s, each with its area and that area's first and second moments in w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(
        Vector256<double> stress, Vector256<double> slope, Vector256<double> s,
        Vector256<double> area, Vector256<double> first, Vector256<double> second)
    {
        var (force, stiffness, coupling) = (stress * area, slope * area, slope * first);
        _n += force;
        _s += force * s;
        _w += stress * first;
        _k += stiffness;
        _ks += stiffness * s;
        _kw += coupling;
        _kss += stiffness * s * s;
        _ksw += coupling * s;
        _kww += slope * second;
    }

    /// <summary>The totals, turned back into the frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Triple Total(out Tangent tangent)
    {
        var (a, b) = Turned(Vector256.Sum(_ks), Vector256.Sum(_kw));
        double sw = Vector256.Sum(_ksw);
        var (su, sv) = Turned(Vector256.Sum(_kss), sw);
        var (wu, wv) = Turned(sw, Vector256.Sum(_kww));
        var (uu, uv) = Turned(su, wu);
        tangent = new(Vector256.Sum(_k), a, b, uu, uv, Turned(sv, wv).V);
        var (u, v) = Turned(Vector256.Sum(_s), Vector256.Sum(_w));
        return new(Vector256.Sum(_n), u, v);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly (double U, double V) Turned(double s, double w) => (Cos * s - Sin * w, Sin * s + Cos * w);
}
