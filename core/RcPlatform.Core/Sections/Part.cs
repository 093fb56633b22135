namespace RcPlatform;

/// <summary>An area of one material in a section.</summary>
public sealed class Part
{
    internal Part(Shape shape, IMaterial material, IMaterialLaw law, double initialStrain, bool isSteel, Shape[] net) =>
        (Shape, Material, Law, InitialStrain, IsSteel, NetShapes) = (shape, material, law, initialStrain, isSteel, net);

    /// <summary>The shape as it was drawn.</summary>
    public Shape Shape { get; }

    /// <summary>What is left of the shape once embedded steel is cut out. Bars are never cut out here.</summary>
    public IReadOnlyList<Shape> Net => field ??= NetShapes.AsReadOnly();

    /// <summary>The material.</summary>
    public IMaterial Material { get; }

    /// <summary>The law in force in this section.</summary>
    public IMaterialLaw Law { get; }

    /// <summary>The strain that the part has when the section's plane is zero.</summary>
    public double InitialStrain { get; }

    /// <summary>Whether it was added by <see cref="Section.WithSteel"/>. Other parts count as concrete.</summary>
    public bool IsSteel { get; }

    internal Shape[] NetShapes { get; }

    internal Part With(IMaterialLaw law, Shape[] net) => new(Shape, Material, law, InitialStrain, IsSteel, net);

    /// <inheritdoc/>
    public override string ToString() => $"{Material.Name} {Shape}";
}
