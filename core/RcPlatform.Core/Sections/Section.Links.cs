namespace RcPlatform;

// Links take no part in the plane-sections model. They are placed anew whenever the bars or the outline change.
public sealed partial class Section
{
    private readonly GivenLinks? _links;
    private LinkSet? _placedLinks;

    /// <summary>The links, or null if there are none.</summary>
    public LinkSet? Links => _placedLinks ??= _links is null ? null : LinkPlacement.Place(_links, this);

    /// <summary>Where closed links lie, or would.</summary>
    internal Cage[] Cages => field ??= WithoutTrialLinks?.Cages ?? Cage.AllOf(this, _links?.Layout.IsSpiral ?? false);

    /// <summary>Where member checks keep what they measure, for as long as the section lives.</summary>
    internal object? Measured { get; set; }

    /// <summary>Adds links round the bars. A section has one set of links, which may have further legs.</summary>
    public Section WithLinks(IMaterial material, LinkLayout links)
    {
        if (Links is { } existing)
        {
            throw new InputException(
                $"The section already has {existing}. For more legs write Links.Closed(…, legsAlongY: 4, legsAlongX: 3).");
        }

        if (material is IConcrete)
        {
            throw new InputException($"Links are made of steel, but {material.Name} is a concrete.");
        }

        var given = new GivenLinks(Require.NotNull(material).ForDiameter(Require.NotNull(links).Size.Diameter), links);
        return new Section(PartArray, BarArray, Concrete, DeductsBars, _lawOf, given).WithLinksPlaced();
    }

    /// <summary>The same section without its links and its ordinary bars. Tendons and steel shapes stay.</summary>
    public Section WithoutReinforcement() => WithOnly(Array.FindAll(BarArray, bar => bar.InitialStrain < 0));

    /// <summary>The same concrete and laws with some of the bars, and no links.</summary>
    internal Section WithOnly(Bar[] bars) => new(PartArray, bars, Concrete, DeductsBars, _lawOf, null);

    // Placing is what checks them, and a fault must show at the line that causes it.
    private Section WithLinksPlaced()
    {
        _ = Links;
        return this;
    }
}
