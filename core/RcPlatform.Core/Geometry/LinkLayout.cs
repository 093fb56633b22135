namespace RcPlatform;

/// <summary>Links of one size, from <see cref="Links"/>. Where they run is worked out on a section.</summary>
public sealed record LinkLayout
{
    internal LinkLayout(BarSize diameter, Length spacing, string spacingName)
    {
        (Size, Spacing) = (Require.NotNull(diameter), SectionLimits.Size(spacing, spacingName).mm);
        if (spacing < diameter.Diameter)
        {
            throw new InputException($"Links of {diameter} overlap at a {spacingName} of {spacing}.");
        }
    }

    /// <summary>The size of their bar.</summary>
    public BarSize Size { get; }

    /// <summary>From one link, or one turn of a spiral, to the next.</summary>
    public Length Spacing { get; internal init; }

    /// <summary>The legs of a link that resist Vy: its own two, and the cross-ties.</summary>
    public int LegsAlongY { get; internal init; } = 2;

    /// <summary>The legs of a link that resist Vx.</summary>
    public int LegsAlongX { get; internal init; } = 2;

    /// <summary>The angle between the legs along y and the member's axis.</summary>
    public Angle Inclination { get; internal init; } = 90.deg;

    /// <summary>Whether they are a spiral.</summary>
    public bool IsSpiral { get; internal init; }

    /// <summary>The links in words, such as "Ø8 links at 150 mm, 4 legs along y".</summary>
    public override string ToString() => Describe("links");

    internal string Describe(string noun, Unit? unit = null) =>
        $"{Size} {(IsSpiral ? "spiral" : noun)} at {(unit ?? Unit.mm).Format(Spacing.Millimetres)}"
        + (LegsAlongY > 2 ? $", {LegsAlongY} legs along y" : "")
        + (LegsAlongX > 2 ? $", {LegsAlongX} legs along x" : "")
        + (Inclination < 90.deg ? $", inclined at {Inclination}" : "");
}
