using System.Numerics;

namespace RcPlatform;

/// <summary>
/// A beam's curvature integrated twice by Simpson's rule, with panels halved where it bends or jumps. Both planes go
/// together in one complex number: the real part belongs to Kx and the imaginary part to Ky. Lengths are in mm.
/// </summary>
internal sealed class ElasticLine
{
    /// <summary>A panel's error in slope, as a share of the greatest curvature times the span.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>The halvings that pin down the end of a cracked length, where the curvature can jump.</summary>
    private const int MaxDepth = 18;

    private readonly Func<double, Complex> _curvature;
    private readonly List<Panel> _panels = [];
    private readonly double[] _starts;
    private readonly double _tolerance;
    private readonly Complex _endRotation;

    public ElasticLine(Beam beam, Func<Length, StrainPlane> curvature)
    {
        Beam = beam;
        _curvature = x => Pair(curvature(x.mm));
        double[] at = [.. beam.Stations.Select(x => x.Millimetres)];
        Complex[] k = [.. at.Select(_curvature)];
        _tolerance = Tolerance * k.Max(Complex.Abs) * at[^1];
        for (int i = 1; i < at.Length; i++)
        {
            Integrate(at[i - 1], at[i], k[i - 1], _curvature((at[i - 1] + at[i]) / 2), k[i], depth: 0);
        }

        _starts = [.. _panels.Select(panel => panel.From)];
        _endRotation = beam.IsCantilever ? 0 : _panels[^1].Rise(1) / at[^1];
    }

    public Beam Beam { get; }

    /// <summary>The deflection downwards (real) and to the left (imaginary).</summary>
    public Complex At(Length position)
    {
        double x = position.Millimetres;
        int found = Array.BinarySearch(_starts, x);
        var panel = _panels[found >= 0 ? found : ~found - 1];
        return _endRotation * x - panel.Rise((x - panel.From) / panel.Width);
    }

    private static Complex Pair(StrainPlane plane) => new(plane.Kx.PerMillimetre, plane.Ky.PerMillimetre);

    private void Integrate(double from, double to, Complex start, Complex middle, Complex end, int depth)
    {
        double half = (from + to) / 2;
        Complex first = _curvature((from + half) / 2), second = _curvature((half + to) / 2);

        // The difference between Simpson's rule on the whole and on its two halves.
        double error = Complex.Abs(start - 4 * first + 6 * middle - 4 * second + end) * (to - from) / 12;
        if (error > _tolerance && depth < MaxDepth)
        {
            Integrate(from, half, start, first, middle, depth + 1);
            Integrate(half, to, middle, second, end, depth + 1);
            return;
        }

        Append(from, half, start, first, middle);
        Append(half, to, middle, second, end);
    }

    private void Append(double from, double to, Complex start, Complex middle, Complex end)
    {
        // Two loads a rounding error apart leave a panel of no width.
        if (to > from)
        {
            var (rise, slope) = _panels is [.., var last] ? (last.Rise(1), last.EndSlope) : default;
            _panels.Add(new Panel(from, to - from, rise, slope, start, middle, end));
        }
    }

    /// <summary>A length over which the curvature is the parabola through its start, middle and end values.</summary>
    private sealed record Panel(
        double From, double Width, Complex StartRise, Complex StartSlope, Complex Start, Complex Middle, Complex End)
    {
        public Complex EndSlope => StartSlope + Width * (Start + 4 * Middle + End) / 6;

        /// <summary>The height above the tangent at the beam's start, at a share of the panel's width.</summary>
        public Complex Rise(double share)
        {
            Complex linear = 4 * Middle - 3 * Start - End, quadratic = 2 * (Start - 2 * Middle + End);
            double x = share * Width;
            return StartRise + StartSlope * x + x * x * (Start / 2 + linear * share / 6 + quadratic * share * share / 12);
        }
    }
}
