namespace RcPlatform;

/// <summary>The links of a section, as they lie round its bars.</summary>
public sealed class LinkSet
{
    internal LinkSet(GivenLinks given, Length cover, ClosedLink[] closed, CrossTies.Tie[] alongY, CrossTies.Tie[] alongX) =>
        (Material, Layout, Cover, Closed, TiesAlongY, TiesAlongX) = (given.Material, given.Layout, cover, closed, alongY, alongX);

    /// <summary>The material, for their diameter.</summary>
    public IMaterial Material { get; }

    /// <summary>Their size, spacing, legs and inclination.</summary>
    public LinkLayout Layout { get; }

    /// <summary>From the faces of the concrete to the outside of the links.</summary>
    public Length Cover { get; }

    /// <summary>Whether they are hoops or a spiral.</summary>
    public bool IsRound => Closed[0].Cage.Circle is not null;

    /// <summary>The centre line of the closed link; of each, where there are several webs.</summary>
    public IReadOnlyList<Shape> CentreLines => field ??= [.. Closed.Select(link => new Shape([link.CentreLine]))];

    /// <summary>The further legs, each by its two ends.</summary>
    public IReadOnlyList<((Length X, Length Y) From, (Length X, Length Y) To)> FurtherLegs => field ??=
        [.. Ties.Select(tie => ((tie.From.X.mm, tie.From.Y.mm), (tie.To.X.mm, tie.To.Y.mm)))];

    /// <summary>The bars in a link's corners, at the ends of a further leg, or against a hoop.</summary>
    public IReadOnlyList<Bar> HeldBars => field ??=
        [.. Closed.SelectMany(link => link.CornerBars).Concat(Ties.SelectMany(tie => tie.Held)).Distinct()];

    /// <summary>Their steel per length of member, without hooks: what compares with the area of the bars.</summary>
    public Area SteelPerLength
    {
        get
        {
            double length =
                Closed.Sum(link => ConvexRing.Perimeter(link.CentreLine)) + Ties.Sum(tie => (tie.To - tie.From).Length);
            return Layout.Size.Area * (length.mm / Layout.Spacing) / Layout.Inclination.Sin;
        }
    }

    internal ClosedLink[] Closed { get; }

    internal CrossTies.Tie[] TiesAlongY { get; }

    internal CrossTies.Tie[] TiesAlongX { get; }

    private IEnumerable<CrossTies.Tie> Ties => TiesAlongY.Concat(TiesAlongX);

    /// <summary>The links in words, such as "Ø8 links at 150 mm".</summary>
    public override string ToString() => Layout.Describe(IsRound ? "hoops" : "links");
}
