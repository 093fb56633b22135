using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcPlatform;

/// <summary>Limit planes all round a section, with their forces: starting points from which Newton needs few steps.</summary>
internal sealed class Atlas
{
    private const int Angles = 16, Depths = 17, Count = Angles * Depths + 4;

    private readonly Triple[] _planes = new Triple[Count];

    /// <summary>For every four planes: their axial forces, their U moments and their V moments.</summary>
    private readonly double[] _forces = new double[3 * Count];

    private readonly bool[] _isLopsided = new bool[2];

    public Atlas(Integrator integrator, StrainLimits limits)
    {
        for (int i = 0; i < Count; i++)
        {
            // The uniform planes come first, so that they win a tie: many planes give the forces of pure tension.
            var (sin, cos) = double.SinCosPi(2.0 * ((i - 4) / Depths) / Angles);
            var meridian = new Meridian(limits, new(0, cos, sin));
            _planes[i] = meridian.At(i < 4 ? i % 2 : ((i - 4) % Depths + 1.0) / (Depths + 1));
            int at = i / 4 * 12 + i % 4;
            (_forces[at], _forces[at + 4], _forces[at + 8]) = integrator.Forces(_planes[i], out _);
        }

        for (int i = 0; i < 2; i++)
        {
            // Tilted both ways, a centred pole gives opposite moments.
            var tilt = _planes[i].Length * new Triple(0, 0.31, 0.47);
            var sum = integrator.Forces(_planes[i] + tilt, out _) + integrator.Forces(_planes[i] - tilt, out _)
                + integrator.Forces(_planes[i], out _);
            _isLopsided[i] = Math.Abs(sum.U) + Math.Abs(sum.V) > 1e-7 * Math.Abs(sum.Axial);
        }
    }

    /// <summary>
    /// The uniform plane, in tension or compression, whose forces lie within about 20° of a ray and have a moment.
    /// </summary>
    public Triple? LopsidedPoleNear(in Ray ray)
    {
        for (int i = 0; i < 2; i++)
        {
            if (_isLopsided[i] && Reaches(ray, i, 0, 1.0 / 8))
            {
                return _planes[i];
            }
        }

        return null;
    }

    /// <summary>Whether the forces of any plane lie within about 15° of a ray and beyond a load.</summary>
    public bool Reaches(in Ray ray, double load)
    {
        int i = 0;
        while (i < Count && !Reaches(ray, i, load, 1.0 / 14))
        {
            i++;
        }

        return i < Count;
    }

    /// <summary>The plane whose forces lie at the smallest angle to a ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Triple Nearest(in Ray ray)
    {
        var (best, where, index) = (Vector256.Create(-2.0), Vector256<double>.Zero, Vector256<double>.Indices);
        for (ReadOnlySpan<double> block = _forces; block.Length >= 12; block = block[12..], index += Vector256.Create(4.0))
        {
            var a = Vector256.Create(block) - Vector256.Create(ray.Origin.Axial);
            var u = Vector256.Create(block[4..]) - Vector256.Create(ray.Origin.U);
            var v = Vector256.Create(block[8..]) - Vector256.Create(ray.Origin.V);
            var along = a * ray.Along.Axial + u * ray.Along.U + v * ray.Along.V;
            var score = along * Vector256.Abs(along) / (a * a + u * u + v * v) - index * 1e-14;
            var better = Vector256.GreaterThan(score, best);
            (best, where) = (Vector256.ConditionalSelect(better, score, best), Vector256.ConditionalSelect(better, index, where));
        }

        int lane = 0;
        for (int i = 1; i < 4; i++)
        {
            lane = best[i] > best[lane] ? i : lane;
        }

        return _planes[(int)where[lane]];
    }

    private bool Reaches(in Ray ray, int index, double least, double tangentSquared)
    {
        int at = index / 4 * 12 + index % 4;
        var (load, p, q) = ray.Split(new(_forces[at], _forces[at + 4], _forces[at + 8]));
        return load > least && load > 0 && p * p + q * q < load * load * tangentSquared;
    }
}
