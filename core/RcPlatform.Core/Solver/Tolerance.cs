namespace RcPlatform;

/// <summary>
/// What the solver takes as equal. Step lengths and counts, which only tune one search, stand with that search.
/// "Strength" is <see cref="Integrator.Strength"/>; a "level" is <see cref="Gauge.Level"/>, which is one on a strain limit.
/// </summary>
internal static class Tolerance
{
    // Equilibrium. Iterations aim near rounding; acceptance is looser, and stays under the 1e-8 promised for every answer.

    /// <summary>Forces this far off their ray, as a share of the load, end an iteration: a few thousand roundings.</summary>
    public const double OnRay = 1e-12;

    /// <summary>
    /// A plane is sought until it gives the wanted load to this share: the sum of the misses along and off the ray.
    /// </summary>
    public const double AtLoad = 1e-11;

    /// <summary>
    /// A point of a path that is further off its ray, as a share of the strength, is lost. It is far looser than
    /// <see cref="OnRay"/> because on the steep ramp that stands for a jump in a law, no double comes closer.
    /// </summary>
    public const double PathEquilibrium = 4e-9;

    /// <summary>A plane that misses the forces by more, as a share of the strength, is no answer until it is corrected.</summary>
    public const double AnswerEquilibrium = 6e-9;

    // Strain limits.

    /// <summary>A level may pass one by this much, so that a plane scaled onto a limit is within it despite rounding.</summary>
    public const double WithinLimit = 1e-9;

    /// <summary>A path's crossing of a limit is sought to this level, so that it is safely within the limit.</summary>
    public const double LimitCrossing = WithinLimit / 100;

    /// <summary>A load whose own plane is this near a limit has a utilisation of exactly one: a capacity then passes.</summary>
    public const double LoadOnLimit = 1e-8;

    /// <summary>A point this near a limit is described as ended by it. This only chooses words and among equal loads.</summary>
    public const double OnLimit = 1e-7;

    // Loads.

    /// <summary>A resistance under this share of the strength is rounding: the section resists nothing that way.</summary>
    public const double NoResistance = 1e-11;

    /// <summary>Two loads on one ray that differ by this share are the same, as along a yield plateau.</summary>
    public const double SameLoad = 1e-10;

    /// <summary>
    /// A limit plane must carry this share more than the best so far to be new, and not the same one found again.
    /// </summary>
    public const double NewLimit = 1e-8;

    /// <summary>
    /// A peak is refined while it may raise the load by this share, which is well under <see cref="SameLoad"/>.
    /// </summary>
    public const double PeakGain = 1e-11;

    /// <summary>
    /// A capacity's own utilisation may differ from one by this much, which <see cref="Rounding.PassLimit"/> allows.
    /// </summary>
    public const double UnitUtilisation = 1e-9;

    // Arithmetic.

    /// <summary>The relative spacing of doubles, rounded up: no root can be pinned down more closely.</summary>
    public const double Ulp = 2.3e-16;

    /// <summary>The part of a tangent that is rounding, as a share of its size. Adding it keeps the tangent invertible.</summary>
    public const double TangentNoise = 1e-14;

    /// <summary>A smaller value counts as zero, because products of it would underflow.</summary>
    public const double Underflow = 1e-100;
}
