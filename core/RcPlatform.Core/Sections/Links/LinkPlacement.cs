namespace RcPlatform;

/// <summary>Links as the user gave them, before they are placed round a section's bars.</summary>
internal sealed record GivenLinks(IMaterial Material, LinkLayout Layout);

/// <summary>Works out where links run, and checks that they fit the outline and the bars.</summary>
internal static class LinkPlacement
{
    public static LinkSet Place(GivenLinks given, Section section)
    {
        var layout = given.Layout;
        var cages = section.Cages;
        RequireCages(cages, section, layout);

        double diameter = layout.Size.Diameter.Millimetres;
        double barCover = cages.Min(cage => cage.BarCover);
        if (barCover - diameter <= Fit.Slack)
        {
            throw new InputException(
                $"The {layout} stick out of the concrete: the bars have a cover of only {barCover.mm}. "
                + "An axis distance must leave room for the cover, the link and half the bar.");
        }

        var links = Array.ConvertAll(cages, cage => new ClosedLink(cage, barCover - diameter, diameter));
        var axes = OutlineForm.Of(section.Concrete[0]).Axes;
        List<CrossTies.Tie> alongY = [], alongX = [];
        foreach (var link in links)
        {
            var obstacles = Obstacles(section, link.Cage);
            RequireRoom(link, obstacles, layout);
            alongY.AddRange(CrossTies.Place(link, axes.Y, layout.LegsAlongY - 2, obstacles));
            alongX.AddRange(CrossTies.Place(link, axes.X, layout.LegsAlongX - 2, obstacles));
        }

        return new LinkSet(given, (barCover - diameter).mm, links, [.. alongY], [.. alongX]);
    }

    private static void RequireCages(Cage[] cages, Section section, LinkLayout layout)
    {
        if (section.BarArray.Length == 0)
        {
            throw new InputException("Links go round the bars, and the section has none yet. Put WithLinks after WithBars.");
        }

        if (cages.Length == 0)
        {
            throw new InputException(
                $"The {layout} have no outline to follow: the concrete must be one piece that is convex, "
                + "or has a web that runs its whole depth.");
        }

        if (layout.IsSpiral && cages[0].Bars.Length < section.BarArray.Length)
        {
            throw new InputException("A spiral round all the bars would stick out of the concrete. Use Bars.Circle.");
        }

        if (cages.Any(cage => cage.Bars.Length == 0))
        {
            throw new InputException(
                $"The {layout} go round the bars of the web, but a web has no bars. Put some within its width, by Bars.Row.");
        }

        if (cages[0].Circle is not null && (layout.LegsAlongX > 2 || layout.LegsAlongY > 2))
        {
            throw new InputException("A hoop has no further legs. Leave out legsAlongY and legsAlongX.");
        }
    }

    /// <summary>The holes and the embedded steel shapes in a cage.</summary>
    private static Vertex[][] Obstacles(Section section, Cage cage) =>
    [
        .. section.Concrete[0].Rings.Skip(1)
            .Concat(section.PartArray.Where(part => part.IsSteel).Select(part => part.Shape.Rings[0]))
            .Where(ring => ring.Any(vertex => cage.Depth(vertex) > Fit.Slack)),
    ];

    private static void RequireRoom(ClosedLink link, Vertex[][] obstacles, LinkLayout layout)
    {
        if (link.CentreLine.Length < 3)
        {
            throw new InputException($"The web is too thin for {layout} at the cover of its bars, {link.Cage.BarCover.mm}.");
        }

        foreach (var vertex in obstacles.SelectMany(ring => ring))
        {
            if (link.Cage.Depth(vertex) < link.Inset + link.Diameter / 2 - Fit.Slack)
            {
                throw new InputException($"The {layout} would cross a hole or a steel shape near {vertex}.");
            }
        }
    }
}
