namespace RcPlatform;

/// <summary>A size of link with its legs, which fits round some bars and may be set at any spacing.</summary>
/// <param name="bars">The section with the bars alone.</param>
/// <param name="placed">The links at some spacing.</param>
internal sealed class LinkPattern(Section bars, LinkSet placed)
{
    private readonly Area _steel = placed.SteelPerLength;

    public LinkLayout Layout => placed.Layout;

    public int Legs => Layout.LegsAlongY + Layout.LegsAlongX;

    /// <summary>The steel per length of member.</summary>
    public Area SteelAt(Length spacing) => _steel * (Layout.Spacing / spacing);

    public Section At(Length spacing) => bars.WithTrialLinks(placed, spacing);
}
