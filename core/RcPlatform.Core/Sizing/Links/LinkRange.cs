namespace RcPlatform;

/// <summary>The links that some rules offer, whatever the bars.</summary>
internal sealed class LinkRange
{
    private readonly string _noun;

    public LinkRange(BarSizing rules)
    {
        (Steel, MaxLegs, HasLegsAlongX) = (rules.LinkSteel!, rules.MaxLegs, rules.IsColumn);
        _noun = (Steel as IBarStock)?.LinksAreCalled(rules.IsColumn) ?? "links";
        Spacings = [.. rules.LinkSpacings.Order()];
        Sizes = [.. rules.LinkSizes.Where(size => 2 * size.Diameter <= rules.Cover).OrderByDescending(size => size.Area)];
        if (Sizes.Length == 0)
        {
            throw new InputException(
                $"A cover of {rules.Cover} leaves no room for links of {rules.LinkSizes.MinBy(size => size.Diameter)}. "
                + "It is measured to the bars, and must hold the link and as much again.");
        }

        if (Spacings[0] < Sizes[0].Diameter)
        {
            throw new InputException($"Links of {Sizes[0]} overlap at a spacing of {Spacings[0]}. See 'LinkSpacings'.");
        }
    }

    public IMaterial Steel { get; }

    /// <summary>Thickest first.</summary>
    public BarSize[] Sizes { get; }

    /// <summary>Closest first.</summary>
    public Length[] Spacings { get; }

    public int MaxLegs { get; }

    public bool HasLegsAlongX { get; }

    /// <summary>Some bars with the links of a section.</summary>
    public BarChoice Choice(BarChoice bars, Section linked) => bars.With(linked.Links!, _noun);
}
