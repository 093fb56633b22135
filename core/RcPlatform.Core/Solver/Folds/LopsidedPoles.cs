namespace RcPlatform;

/// <summary>
/// A pole is the limit plane of uniform tension or compression, at which many points reach their limit together. On an
/// unsymmetric section its forces have a moment, and the resistance can fold over beside it.
/// </summary>
internal sealed class LopsidedPoles
{
    /// <summary>The folds of a pole lie within about 20° of it. This is the square of that angle's tangent.</summary>
    private const double Cone = 1.0 / 8;

    /// <summary>A moment under this share of the axial force is the rounding of a symmetric section.</summary>
    private const double NoMoment = 1e-7;

    /// <summary>A pole with larger strains than this is set by <see cref="StrainLimits.Cap"/>, and not by a material.</summary>
    private const double LargestRealStrain = 1;

    /// <summary>A tilt along no axis or diagonal, so that no section is symmetric about it by chance.</summary>
    private static readonly Triple SkewTilt = new(0, 0.31, 0.47);

    private readonly List<(Triple Plane, Triple Forces)> _poles = [];

    public LopsidedPoles(Integrator integrator, StartingPlanes planes)
    {
        foreach (var pole in planes.Uniform)
        {
            // Tilted both ways, a centred pole gives opposite moments.
            var (forces, tilt) = (integrator.Forces(pole, out _), pole.Length * SkewTilt);
            var sum = integrator.Forces(pole + tilt, out _) + integrator.Forces(pole - tilt, out _) + forces;
            if (Math.Abs(sum.U) + Math.Abs(sum.V) > NoMoment * Math.Abs(sum.Axial))
            {
                _poles.Add((pole, forces));
            }
        }
    }

    /// <summary>The travel at which a ray's path passes a pole; zero if there is none with real strains.</summary>
    public static double TravelTo(Triple? pole, in Ray ray) =>
        pole is { Largest: < LargestRealStrain } plane ? ray.Along.Dot(plane) : 0;

    /// <summary>The plane of a lopsided pole whose folds a ray may meet, or null.</summary>
    public Triple? Near(in Ray ray)
    {
        foreach (var (plane, forces) in _poles)
        {
            if (ray.ConeHolds(forces, leastLoad: 0, Cone))
            {
                return plane;
            }
        }

        return null;
    }
}
