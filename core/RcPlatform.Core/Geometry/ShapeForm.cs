namespace RcPlatform;

/// <summary>The dimensions of a named shape, for methods that cover some shapes only.</summary>
public abstract record ShapeForm
{
    private protected ShapeForm()
    {
    }

    /// <summary>A rectangle with its sides along the axes, however it was drawn.</summary>
    public sealed record Rectangle(Length Width, Length Height) : ShapeForm;

    /// <summary>A T with its flange on top.</summary>
    public sealed record TSection(Length Height, Length FlangeWidth, Length FlangeThickness, Length WebWidth) : ShapeForm;

    /// <summary>An I with its web vertical.</summary>
    public sealed record ISection(Length H, Length B, Length Tw, Length Tf, Length R) : ShapeForm;

    /// <summary>An L with its legs along the left and the bottom.</summary>
    public sealed record LSection(Length Width, Length Height, Length WebWidth, Length FlangeThickness) : ShapeForm;

    /// <summary>A rectangular tube.</summary>
    public sealed record Box(Length Width, Length Height, Length WebThickness, Length FlangeThickness) : ShapeForm
    {
        /// <summary>The radius of the outer corners; zero where they are sharp.</summary>
        public Length OuterRadius { get; init; }

        /// <summary>The radius of the inner corners.</summary>
        public Length InnerRadius { get; init; }
    }

    /// <summary>A circle.</summary>
    public sealed record Circle(Length Diameter) : ShapeForm;

    /// <summary>A circular tube.</summary>
    public sealed record Ring(Length Diameter, Length Thickness) : ShapeForm;
}
