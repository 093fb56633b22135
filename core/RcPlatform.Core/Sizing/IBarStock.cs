namespace RcPlatform;

/// <summary>
/// A bar material that knows the sizes in which it is made and the spacings that are usual with it. Sizing chooses from
/// these unless the user gives others. For any other material it takes round millimetres.
/// </summary>
public interface IBarStock : IMaterial
{
    /// <summary>The sizes of main bars.</summary>
    IReadOnlyList<BarSize> BarSizes { get; }

    /// <summary>The sizes of links.</summary>
    IReadOnlyList<BarSize> LinkSizes { get; }

    /// <summary>The spacings of links.</summary>
    IReadOnlyList<Length> LinkSpacings { get; }

    /// <summary>The unit in which those spacings are round numbers, and in which a choice of links states its own.</summary>
    Unit SpacingUnit => Unit.mm;

    /// <summary>The least gap between bars.</summary>
    Length ClearSpacing => BarSizing.UsualClearSpacing;

    /// <summary>What the material's code calls the links of a column or of a beam, such as "ties" and "stirrups".</summary>
    string LinksAreCalled(bool inColumn) => "links";
}
