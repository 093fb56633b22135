using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcPlatform;

/// <summary>Limit planes all round a section, with their forces, from which <see cref="LimitNewton"/> needs few steps.</summary>
internal sealed class StartingPlanes
{
    /// <summary>Angles and depths of the neutral axis. More would save Newton a step, but cost every new section.</summary>
    private const int Angles = 16, Depths = 17;

    /// <summary>Planes are compared a vector of four at a time. The first four are the two uniform planes, twice.</summary>
    private const int Lanes = 4, Count = Lanes + Angles * Depths;

    /// <summary>An earlier plane wins a tie by this much: many planes give pure tension, and the uniform one is wanted.</summary>
    private const double TieBreak = 5e-15;

    private readonly Triple[] _planes = new Triple[Count];

    /// <summary>For every four planes: their axial forces, their U moments and their V moments.</summary>
    private readonly double[] _forces = new double[3 * Count];

    /// <summary>The same as unit vectors, since most rays start at zero.</summary>
    private readonly double[] _directions;

    public StartingPlanes(Integrator integrator, StrainLimits limits)
    {
        for (int angle = 0, index = 0; angle < Angles; angle++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * angle / Angles);
            var meridian = new Meridian(limits, new(0, cos, sin));
            for (; index < Lanes; index++)
            {
                Store(index, meridian.At(index % 2), integrator);
            }

            for (int depth = 1; depth <= Depths; depth++)
            {
                Store(index++, meridian.At(depth / (Depths + 1.0)), integrator);
            }
        }

        _directions = DirectionsFrom(origin: default);
    }

    /// <summary>The limit planes of uniform tension and of uniform compression.</summary>
    public ReadOnlySpan<Triple> Uniform => _planes.AsSpan(0, 2);

    /// <summary>Whether the forces of any plane lie beyond a load, in a cone round a ray.</summary>
    public bool AnyInCone(in Ray ray, double leastLoad, double tangentSquared)
    {
        for (int index = 0; index < Count; index++)
        {
            if (ray.ConeHolds(ForcesAt(Offset(index)), leastLoad, tangentSquared))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The plane whose forces lie at the smallest angle to a ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Triple Nearest(in Ray ray)
    {
        var bestScore = Vector256.Create(double.NegativeInfinity);
        var (bestIndex, index) = (Vector256<double>.Zero, Vector256<double>.Indices);
        ReadOnlySpan<double> block = ray.Origin == default ? _directions : DirectionsFrom(ray.Origin);
        for (; block.Length >= 3 * Lanes; block = block[(3 * Lanes)..])
        {
            var cosine = Vector256.Create(block) * ray.Along.Axial + Vector256.Create(block[Lanes..]) * ray.Along.U
                + Vector256.Create(block[(2 * Lanes)..]) * ray.Along.V;
            var score = cosine - index * TieBreak;
            var isBetter = Vector256.GreaterThan(score, bestScore);
            bestScore = Vector256.ConditionalSelect(isBetter, score, bestScore);
            bestIndex = Vector256.ConditionalSelect(isBetter, index, bestIndex);
            index += Vector256.Create((double)Lanes);
        }

        int bestLane = 0;
        for (int lane = 1; lane < Lanes; lane++)
        {
            bestLane = bestScore[lane] > bestScore[bestLane] ? lane : bestLane;
        }

        return _planes[(int)bestIndex[bestLane]];
    }

    private static int Offset(int index) => index / Lanes * 3 * Lanes + index % Lanes;

    private double[] DirectionsFrom(Triple origin)
    {
        double[] directions = new double[_forces.Length];
        for (int index = 0; index < Count; index++)
        {
            int at = Offset(index);
            var towards = ForcesAt(at) - origin;
            (directions[at], directions[at + Lanes], directions[at + 2 * Lanes]) = 1 / towards.Length * towards;
        }

        return directions;
    }

    private Triple ForcesAt(int offset) => new(_forces[offset], _forces[offset + Lanes], _forces[offset + 2 * Lanes]);

    private void Store(int index, Triple plane, Integrator integrator)
    {
        int at = Offset(index);
        _planes[index] = plane;
        (_forces[at], _forces[at + Lanes], _forces[at + 2 * Lanes]) = integrator.Forces(plane, out _);
    }
}
