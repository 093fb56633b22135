namespace RcPlatform;

/// <summary>A section's states as the curvature grows at a fixed axial force and direction of the moment.</summary>
public sealed class MomentCurvature
{
    internal MomentCurvature(
        IReadOnlyList<SectionState> points, SectionState? cracking, SectionState? yield, SectionState peak) =>
        (Points, Cracking, Yield, Peak) = (points, cracking, yield, peak);

    /// <summary>
    /// The states in order, from no moment to a strain limit; with a softening law near its greatest axial force, to where
    /// that force can no longer be carried. The marked states are among them. A section that needs a moment to carry its axial
    /// force starts at no curvature instead or, if that is beyond its limits, at the least moment.
    /// </summary>
    public IReadOnlyList<SectionState> Points { get; }

    /// <summary>
    /// Where the concrete's law reaches its tensile strength or, if it carries no tension, where the moment equals
    /// <see cref="Section.CrackingMoment"/>. Null if there is no such state.
    /// </summary>
    public SectionState? Cracking { get; }

    /// <summary>Where the first bar or steel shape yields, or null if none does.</summary>
    public SectionState? Yield { get; }

    /// <summary>The state with the greatest moment.</summary>
    public SectionState Peak { get; }
}
