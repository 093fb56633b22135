namespace RcPlatform;

/// <summary>A bar or a tendon in a section. It acts at its centre.</summary>
public sealed class Bar
{
    internal Bar(Vertex centre, Area area, BarSize? size, IMaterial material, IMaterialLaw law, double initialStrain) =>
        (Centre, Area, Size, Material, Law, InitialStrain) = (centre, area, size, material, law, initialStrain);

    /// <summary>The centre's x, in the user's coordinates.</summary>
    public Length X => Centre.X.mm;

    /// <summary>The centre's y, in the user's coordinates.</summary>
    public Length Y => Centre.Y.mm;

    /// <summary>The area.</summary>
    public Area Area { get; }

    /// <summary>The diameter, or null for a bar that was given by its area.</summary>
    public Length? Diameter => Size?.Diameter;

    /// <summary>The size, or null for a bar that was given by its area.</summary>
    public BarSize? Size { get; }

    /// <summary>The material, for this bar's diameter.</summary>
    public IMaterial Material { get; }

    /// <summary>The law in force in this section.</summary>
    public IMaterialLaw Law { get; }

    /// <summary>The strain that the bar has when the section's plane is zero: negative for a tendon.</summary>
    public double InitialStrain { get; }

    internal Vertex Centre { get; }

    internal double Radius => Diameter?.Millimetres / 2 ?? 0;

    internal Bar With(IMaterialLaw law) => new(Centre, Area, Size, Material, law, InitialStrain);

    /// <inheritdoc/>
    public override string ToString() => $"{Size?.Name ?? Area.ToString()} bar at {Centre}";
}
