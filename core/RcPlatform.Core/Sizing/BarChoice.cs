namespace RcPlatform;

/// <summary>One way to add real bars to a section, with or without links.</summary>
public sealed class BarChoice
{
    /// <summary>A further row is as much trouble to fix as this many bars: it needs spacers, and hinders the concrete.</summary>
    private const int BarsPerFurtherRow = 2;

    private readonly Section _bare;
    private readonly IMaterial _steel;
    private readonly (LinkSet Set, string Noun)? _links;

    internal BarChoice(Section bare, IMaterial steel, params BarSet[] groups)
    {
        (_bare, _steel, Groups) = (bare, steel, groups);
        foreach (var group in groups)
        {
            Count += group.Count;
            Weight += group.Weight;
        }
    }

    private BarChoice(BarChoice bars, LinkSet links, string noun) : this(bars._bare, bars._steel, bars.Groups) =>
        _links = (links, noun);

    /// <summary>The area of the added bars.</summary>
    public Area Area => (Math.PI / 4 * Weight).mm2;

    /// <summary>The added links, or null if none were chosen.</summary>
    public LinkLayout? Links => _links?.Set.Layout;

    /// <summary>The added links' steel per length of member, without hooks. With <see cref="Area"/> it gives the mass.</summary>
    public Area LinkArea => _links?.Set.SteelPerLength ?? default;

    /// <summary>The bars in words, such as "4 + 2 Ø25 at the bottom". Rows are counted from the face inwards.</summary>
    public string BarsInWords => Count == 0 ? "no added bars" : string.Join<BarSet>(", ", Groups);

    /// <summary>The links in words, such as "Ø8 links at 150 mm"; empty if none were chosen.</summary>
    public string LinksInWords => _links is var (set, noun)
        ? set.Layout.Describe(set.IsRound ? "hoops" : noun, (set.Material as IBarStock)?.SpacingUnit)
        : "";

    /// <summary>The section with these bars after its own, and the links.</summary>
    public Section Section => field ??= Build();

    internal BarSet[] Groups { get; }

    internal int Count { get; }

    /// <inheritdoc cref="BarSet.Weight"/>
    internal double Weight { get; }

    /// <summary>The trouble of fixing them: the bars, the further rows, and the bars by which a cage's faces differ.</summary>
    internal int Complexity => Groups.Sum(group =>
        group.Count + BarsPerFurtherRow * (group.Rows - 1) + (group.Faces is var (across, up) ? Math.Abs(across - up) : 0));

    /// <summary>Whether the bars keep their gaps and covers, and any links that the section had still go round them.</summary>
    internal bool Fits => Array.TrueForAll(Groups, group => group.Fits) && (_bare.Links is null || Builds());

    /// <summary>The bars and the links in words.</summary>
    public override string ToString() => _links is null ? BarsInWords : $"{BarsInWords}, {LinksInWords}";

    internal static int LighterFirst(BarChoice a, BarChoice b) =>
        a.Weight != b.Weight ? a.Weight.CompareTo(b.Weight) : a.Count - b.Count;

    internal BarChoice With(BarChoice other) => new(_bare, _steel, [.. Groups, .. other.Groups]);

    internal BarChoice With(LinkSet links, string noun) => new(this, links, noun);

    /// <summary>The section, not kept: a search tries thousands, and each holds a prepared solver.</summary>
    internal Section Build()
    {
        var section = _bare;
        foreach (var group in Groups)
        {
            section = section.WithBars(_steel, new BarLayout(group.Size, _ => group.Centres));
        }

        return _links is var (set, _) ? section.WithLinks(set.Material, set.Layout) : section;
    }

    private bool Builds()
    {
        try
        {
            Build();
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
