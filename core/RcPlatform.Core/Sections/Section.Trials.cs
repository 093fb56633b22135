namespace RcPlatform;

// Short cuts for a search that tries many sections.
public sealed partial class Section
{
    /// <summary>The section on which these links are tried. Whatever links do not change is worked out once, there.</summary>
    internal Section? WithoutTrialLinks { get; private init; }

    /// <summary>As <see cref="WithLinks"/>, for closed links on a section that has none.</summary>
    internal Section WithTrialLinks(IMaterial material, LinkLayout links) =>
        WithTrialLinks(new GivenLinks(material.ForDiameter(links.Size.Diameter), links), placed: null).WithLinksPlaced();

    /// <summary>With links that have been placed on this section, at another spacing.</summary>
    internal Section WithTrialLinks(LinkSet placed, Length spacing)
    {
        var given = new GivenLinks(placed.Material, placed.Layout with { Spacing = spacing });
        return WithTrialLinks(given, new LinkSet(given, placed.Cover, placed.Closed, placed.TiesAlongY, placed.TiesAlongX));
    }

    /// <summary>With one more bar, which need not fit, and no links: to learn which law a check gives such a bar.</summary>
    internal Section WithSampleBar(IMaterial material, BarSize size, Vertex centre)
    {
        var own = material.ForDiameter(size.Diameter);
        return WithOnly([.. BarArray, new Bar(centre, size.Area, size, own, _lawOf(own), initialStrain: 0)]);
    }

    private Section WithTrialLinks(GivenLinks given, LinkSet? placed) =>
        new(PartArray, BarArray, Concrete, DeductsBars, _lawOf, given) { WithoutTrialLinks = this, _placedLinks = placed };
}
