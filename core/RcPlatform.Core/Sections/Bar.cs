namespace RcPlatform;

/// <summary>A bar or a tendon in a section. It acts at its centre.</summary>
public sealed class Bar
{
    internal Bar(Vertex centre, Area area, Length? diameter, IMaterial material, IMaterialLaw law, double initialStrain) =>
        (Centre, Area, Diameter, Material, Law, InitialStrain) = (centre, area, diameter, material, law, initialStrain);

    /// <summary>The centre's x, in the user's coordinates.</summary>
    public Length X => Centre.X.mm;

    /// <summary>The centre's y, in the user's coordinates.</summary>
    public Length Y => Centre.Y.mm;

    /// <summary>The area.</summary>
    public Area Area { get; }

    /// <summary>The diameter, or null for a bar that was given by its area.</summary>
    public Length? Diameter { get; }

    /// <summary>The material, for this bar's diameter.</summary>
    public IMaterial Material { get; }

    /// <summary>The law in force in this section.</summary>
    public IMaterialLaw Law { get; }

    /// <summary>The strain that the bar has when the section's plane is zero: negative for a tendon.</summary>
    public double InitialStrain { get; }

    internal Vertex Centre { get; }

    internal double Radius => Diameter?.Millimetres / 2 ?? 0;

    internal Bar With(IMaterialLaw law) => new(Centre, Area, Diameter, Material, law, InitialStrain);

    /// <inheritdoc/>
    public override string ToString() =>
        $"{(Diameter is { } diameter ? $"Ø{Notation.Number(diameter.Millimetres)}" : Area.ToString())} bar at {Centre}";
}
