namespace RcPlatform;

/// <summary>Whether a section can carry some forces.</summary>
public enum Outcome
{
    /// <summary>No strain plane within the strain limits produces the forces.</summary>
    BeyondResistance,

    /// <summary>A strain plane produces them.</summary>
    Equilibrium,
}

/// <summary>
/// Strains and stresses in a section. Without equilibrium there are none: every value then throws
/// <see cref="BeyondResistanceException"/>, so look at <see cref="Outcome"/> first.
/// </summary>
public sealed class SectionState
{
    private readonly StrainPlane? _plane;

    internal SectionState(Section section, Forces forces, StrainPlane? plane) =>
        (Section, Forces, _plane) = (section, forces, plane);

    /// <summary>The section.</summary>
    public Section Section { get; }

    /// <summary>The forces on it.</summary>
    public Forces Forces { get; }

    /// <summary>Whether the section carries the forces.</summary>
    public Outcome Outcome => _plane is null ? Outcome.BeyondResistance : Outcome.Equilibrium;

    /// <summary>The strain plane.</summary>
    public StrainPlane Plane => _plane ?? throw new BeyondResistanceException(ToString());

    /// <summary>The line on which the plane's strain is zero, or null where the strain is uniform.</summary>
    public NeutralAxis? NeutralAxis => field ??= NeutralAxis.Of(Section, Plane);

    /// <summary>The state of each of the section's parts.</summary>
    public IReadOnlyList<PartState> Parts => field ??= [.. Section.PartArray.Select(part => new PartState(part, this))];

    /// <summary>The state of each of the section's bars.</summary>
    public IReadOnlyList<BarState> Bars => field ??= [.. Solved().Section.BarArray.Select(bar => new BarState(bar, this))];

    /// <summary>The compressed concrete, for measuring and drawing.</summary>
    public IReadOnlyList<Shape> CompressedZone => field ??=
    [
        .. Section.PartArray.Where(part => !part.IsSteel)
            .SelectMany(part => part.NetShapes.Select(shape => Compressed(shape, part.InitialStrain))).OfType<Shape>(),
    ];

    /// <summary>The plane's strain at a point in the user's coordinates, without any initial strain.</summary>
    public double StrainAt(Length x, Length y) =>
        Plane.E0 + Plane.Kx * (y - Section.Gross.CentroidY) + Plane.Ky * (x - Section.Gross.CentroidX);

    /// <inheritdoc/>
    public override string ToString() =>
        _plane is { } plane ? $"{Forces}: {plane}" : $"The forces {Forces} are beyond the resistance of the section.";

    internal SectionState Solved()
    {
        _ = Plane;
        return this;
    }

    internal Shape? Compressed(Shape shape, double initialStrain) =>
        NeutralAxis is { } axis
            ? shape.Clip(axis.Direction, axis.Offset - initialStrain / Plane.K)
            : Plane.E0 + initialStrain > 0 ? shape : null;
}
