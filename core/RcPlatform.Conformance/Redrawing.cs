namespace RcPlatform.Testing;

/// <summary>Another way to write down the same case: mirrored first, then turned anticlockwise, then moved.</summary>
internal sealed record Redrawing(Rule Rule, string Name)
{
    public static IReadOnlyList<Redrawing> All { get; } =
    [
        new(Rule.Moved, "moved") { Shift = (1234.5.mm, -6789.1.mm) },
        new(Rule.Reordered, "reordered") { Reorders = true },
        new(Rule.Mirrored, "mirrored") { Mirrors = true },
        new(Rule.UpsideDown, "turned by 180°") { Turn = 180.deg },
        new(Rule.OnItsSide, "turned by 90°") { Turn = 90.deg },
        new(Rule.Askew, "turned by 31°") { Turn = 31.deg },
    ];

    private (Length X, Length Y) Shift { get; init; }

    private Angle Turn { get; init; }

    private bool Mirrors { get; init; }

    private bool Reorders { get; init; }

    public Specimen Of(Specimen specimen) => specimen with { Section = Of(specimen.Section), Forces = Of(specimen.Forces) };

    /// <summary>Mx sums stress times y and My stress times x, so (My, Mx) turns as a point does.</summary>
    private Forces Of(Forces forces)
    {
        var (my, mx) = Turned(forces.My, forces.Mx);
        var (vx, vy) = Turned(forces.Vx, forces.Vy);
        return new Forces(forces.N, mx, my, vx, vy, Mirrors ? -forces.T : forces.T);
    }

    private Section Of(Section section)
    {
        var first = section.Parts[0];
        var copy = Section.Of(Of(first.Shape), first.Material, first.InitialStrain);
        foreach (var part in section.Parts.Skip(1))
        {
            copy = part.IsSteel
                ? copy.WithSteel(part.Material, Of(part.Shape), part.InitialStrain)
                : copy.WithPart(part.Material, Of(part.Shape), part.InitialStrain);
        }

        foreach (var bar in Reorders ? section.Bars.Reverse() : section.Bars)
        {
            copy = copy.WithBars(bar.Material, Of(bar), bar.InitialStrain);
        }

        if (section.Links is { } links)
        {
            copy = copy.WithLinks(links.Material, Of(links.Layout));
        }

        return section.DeductsBars ? copy.DeductingBars() : copy;
    }

    private LinkLayout Of(LinkLayout links) => Turn.Cos == 0 && !links.IsSpiral
        ? Links.Closed(links.Size, links.Spacing, legsAlongY: links.LegsAlongX, legsAlongX: links.LegsAlongY, links.Inclination)
        : links;

    private BarLayout Of(Bar bar)
    {
        var (x, y) = Turned(bar.X, bar.Y);
        return bar.Size is { } size
            ? Bars.At(x + Shift.X, y + Shift.Y, size)
            : Bars.At(x + Shift.X, y + Shift.Y, bar.Area);
    }

    private Shape Of(Shape shape)
    {
        static Shape Backwards(IReadOnlyList<(Length X, Length Y)> ring) => Shape.Polygon(ring.Skip(1).Append(ring[0]).Reverse());
        if (Reorders)
        {
            return shape.Holes.Reverse().Select(Backwards)
                .Aggregate(Backwards(shape.Outline), (body, hole) => body.WithHole(hole));
        }

        var mirrored = Mirrors ? shape.Mirrored() : shape;
        var turned = Turn == default ? mirrored : mirrored.Rotated(Turn);
        return turned.Moved(Shift.X, Shift.Y);
    }

    private (T X, T Y) Turned<T>(T x, T y) where T : struct, IQuantity<T>
    {
        var across = Mirrors ? -x : x;
        return (Turn.Cos * across - Turn.Sin * y, Turn.Sin * across + Turn.Cos * y);
    }
}
