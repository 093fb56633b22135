namespace RcPlatform;

/// <summary>A member whose deflection is wanted: what an <see cref="ICurvatureModel"/> is given.</summary>
public sealed class BentMember
{
    internal BentMember(Section section, Beam beam, Force axial, LoadDuration duration) =>
        (Section, Beam, N, Duration) = (Require.NotNull(section), beam, Require.Finite(axial, "N"), Require.Defined(duration));

    /// <summary>The section, the same along the whole member.</summary>
    public Section Section { get; }

    /// <summary>The span and its loads.</summary>
    public Beam Beam { get; }

    /// <summary>The axial force along the whole member.</summary>
    public Force N { get; }

    /// <summary>How long the load acts.</summary>
    public LoadDuration Duration { get; }

    /// <summary>Whether concrete in tension counts. If not, the member is cracked from end to end.</summary>
    public bool TensionStiffening { get; internal init; } = true;

    /// <summary>The same span under a load that acted earlier and may have cracked it, or null.</summary>
    public Beam? CrackedBy { get; internal init; }

    /// <summary>The share of the forces that is sustained in a long-term deflection. The rest acts briefly.</summary>
    public double LongTermShare { get; internal init; } = 1;

    /// <summary>The forces where the moment is greatest, which is at <see cref="Beam.PeakPosition"/>.</summary>
    public Forces PeakForces => Beam.PeakForces with { N = N };

    /// <summary>The forces at a position.</summary>
    public Forces ForcesAt(Length position) => Beam.ForcesAt(position) with { N = N };

    /// <summary>The forces of <see cref="CrackedBy"/> at a position; without one, the member's own.</summary>
    public Forces EarlierForcesAt(Length position) => (CrackedBy ?? Beam).ForcesAt(position) with { N = N };
}
