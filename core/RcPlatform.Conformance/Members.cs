namespace RcPlatform.Testing;

/// <summary>Ordinary members of random sizes.</summary>
internal sealed class Members(IMaterial concrete, IMaterial steel, IReinforcement? tendons, IMaterial? links)
{
    private static readonly Length Axis = 50.mm;

    public List<(string Name, Func<Random, Section> Draw)> Kinds()
    {
        List<(string, Func<Random, Section>)> kinds =
        [
            ("beam", Linked(Beam)), ("column", Linked(Column)), ("slab", Slab), ("wall", Linked(Wall)), ("tie", Tie),
            ("T-beam", Linked(TBeam)), ("L-beam", Linked(LBeam)), ("pile", Linked(Pile)), ("box", Linked(Box)),
        ];
        if (tendons is not null)
        {
            kinds.Add(("prestressed beam", Linked(random => Prestressed(tendons, random))));
        }

        return kinds;
    }

    private static Length Size(Random random, int least, int greatest) => (10 * random.Next(least / 10, greatest / 10 + 1)).mm;

    private static Length Diameter(Random random) => random.GetItems([12, 16, 20, 25], 1)[0].mm;

    private Func<Random, Section> Linked(Func<Random, Section> draw) => links is null
        ? draw
        : random => draw(random).WithLinks(links, Links.Closed(random.Next(2) == 0 ? 8.mm : 10.mm, Size(random, 100, 250)));

    private Section Beam(Random random) => Section.Of(Shape.Rectangle(Size(random, 250, 400), Size(random, 400, 800)), concrete)
        .WithBars(steel, Bars.Bottom(random.Next(2, 5), Diameter(random), Axis))
        .WithBars(steel, Bars.Top(2, Diameter(random), Axis));

    private Section Column(Random random) => Section.Of(Shape.Rectangle(Size(random, 300, 500), Size(random, 300, 600)), concrete)
        .WithBars(steel, Bars.Perimeter(random.Next(2, 4), random.Next(2, 4), Diameter(random), Axis));

    private Section Slab(Random random) => Section.Of(Shape.Rectangle(1.m, Size(random, 160, 300)), concrete)
        .WithBars(steel, Bars.Bottom(random.Next(4, 9), 12.mm, 35.mm, sideDistance: 80.mm));

    private Section Wall(Random random) => Section.Of(Shape.Rectangle(Size(random, 200, 300), Size(random, 1200, 2000)), concrete)
        .WithBars(steel, Bars.Perimeter(2, random.Next(6, 9), 12.mm, 40.mm));

    private Section Tie(Random random) => Section.Of(Shape.Rectangle(Size(random, 200, 300), Size(random, 100, 150)), concrete)
        .WithBars(steel, Bars.Row(2, Diameter(random), (-55.mm, 0.mm), (55.mm, 0.mm)));

    private Section TBeam(Random random) =>
        Section.Of(Shape.TSection(Size(random, 500, 800), Size(random, 700, 1200), 150.mm, 300.mm), concrete)
            .WithBars(steel, Bars.Bottom(3, Diameter(random), Axis))
            .WithBars(steel, Bars.Top(random.Next(4, 7), Diameter(random), Axis));

    private Section LBeam(Random random) =>
        Section.Of(Shape.LSection(Size(random, 550, 800), Size(random, 500, 700), 300.mm, 160.mm), concrete)
            .WithBars(steel, Bars.Bottom(3, Diameter(random), Axis))
            .WithBars(steel, Bars.Top(4, Diameter(random), Axis));

    private Section Pile(Random random) => Section.Of(Shape.Circle(Size(random, 400, 900)), concrete)
        .WithBars(steel, Bars.Circle(random.Next(6, 11), Diameter(random), 65.mm));

    private Section Box(Random random) => Section.Of(Shape.Box(Size(random, 600, 900), Size(random, 700, 1100), 160.mm), concrete)
        .WithBars(steel, Bars.Perimeter(4, 4, Diameter(random), Axis));

    private Section Prestressed(IReinforcement strand, Random random) =>
        Section.Of(Shape.Rectangle(Size(random, 300, 400), Size(random, 600, 900)), concrete)
            .WithBars(steel, Bars.Corners(12.mm, Axis))
            .WithTendons(strand, Bars.Bottom(random.Next(2, 5), 14.mm, 100.mm, sideDistance: 80.mm), 0.6 * strand.Fyk);
}
