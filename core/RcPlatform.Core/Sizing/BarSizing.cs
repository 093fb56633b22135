using System.Collections.ObjectModel;

namespace RcPlatform;

/// <summary>
/// Detailing rules, and the search for real bars and links that keep them and pass any checks. Bars that a section already
/// has are kept. Immutable: use <see cref="BeamSizing"/> or <see cref="ColumnSizing"/>.
/// </summary>
public abstract partial record BarSizing
{
    internal static readonly Length UsualClearSpacing = 25.mm;

    private static readonly BarSize[] UsualLinkSizes = [6.mm, 8.mm, 10.mm, 12.mm, 16.mm];

    private static readonly Length[] UsualLinkSpacings =
        [75.mm, 100.mm, 125.mm, 150.mm, 175.mm, 200.mm, 225.mm, 250.mm, 275.mm, 300.mm, 350.mm, 400.mm];

    private protected BarSizing(IMaterial steel, Length cover, IReadOnlyList<BarSize> usualSizes)
    {
        (Steel, Cover) = (Require.NotNull(steel), Require.Positive(cover));
        (Sizes, ClearSpacing) = steel is IBarStock stock ? (stock.BarSizes, stock.ClearSpacing) : (usualSizes, UsualClearSpacing);
    }

    /// <summary>The material of the added bars.</summary>
    public IMaterial Steel { get; }

    /// <summary>
    /// From any face to the surface of an added bar, so with the links in it. A bar gets at least its diameter.
    /// </summary>
    public Length Cover { get; }

    /// <summary>
    /// The sizes to choose from, 4 to 100 mm. By default the steel's own (<see cref="IBarStock"/>), or else Ø12, 14, 16, 20, 25,
    /// 28 and 32, and Ø10 for beams.
    /// </summary>
    public IReadOnlyList<BarSize> Sizes { get; init => field = Checked(Require.NotNull(value, nameof(Sizes))); }

    /// <summary>The <see cref="Sizes"/> as plain diameters. Setting either replaces the other.</summary>
    public IReadOnlyList<Length> Diameters
    {
        get => [.. Sizes.Select(size => size.Diameter)];
        init => Sizes = [.. Require.NotNull(value, nameof(Diameters)).Select(diameter => (BarSize)InRange(diameter))];
    }

    /// <summary>
    /// The least gap between bars: the steel's own, or 25 mm. A gap is also at least the larger bar's diameter.
    /// </summary>
    public Length ClearSpacing { get; init => field = Require.Positive(value, nameof(ClearSpacing)); }

    /// <summary>The greatest distance between neighbouring centres along a face, 400 mm by default.</summary>
    public Length MaxSpacing { get; init => field = SectionLimits.Size(value, nameof(MaxSpacing)).mm; } = 400.mm;

    /// <summary>The least area of all bars over the gross area. Zero by default: give your code's minimum.</summary>
    public double MinRatio { get; init => field = Require.Between(value, 0, 1, nameof(MinRatio)); }

    /// <summary>The greatest area of all bars over the gross area, 0.04 by default.</summary>
    public double MaxRatio { get; init => field = Require.Between(value, 0, 1, nameof(MaxRatio)); } = 0.04;

    /// <summary>How much more steel than the least a simpler layout may have, as a share: 0.1 by default.</summary>
    public double Allowance { get; init => field = Require.Between(value, 0, 1, nameof(Allowance)); } = 0.1;

    /// <summary>The material of the links. With it, links are chosen together with the bars; by default none are.</summary>
    public IMaterial? LinkSteel { get; init; }

    /// <summary>
    /// The sizes of links to choose from: the link steel's own, or Ø6, 8, 10, 12 and 16. A link gets at least its diameter in
    /// cover, so those over half the <see cref="Cover"/> are passed over.
    /// </summary>
    public IReadOnlyList<BarSize> LinkSizes
    {
        get => field ?? (LinkSteel is IBarStock stock ? Checked(stock.LinkSizes) : UsualLinkSizes.AsReadOnly());
        init => field = Checked(Require.NotNull(value, nameof(LinkSizes)));
    }

    /// <summary>The spacings of links to choose from: the link steel's own, or 75 to 300 mm by 25, 350 and 400.</summary>
    public IReadOnlyList<Length> LinkSpacings
    {
        get => field ?? (LinkSteel is IBarStock stock ? Checked(stock.LinkSpacings) : UsualLinkSpacings.AsReadOnly());
        init => field = Checked(Require.NotNull(value, nameof(LinkSpacings)));
    }

    /// <summary>The most legs of a link each way, 100 by default. There are never more than bars to hook them round.</summary>
    public int MaxLegs { get; init => field = (int)Require.Between(value, 2, 100, nameof(MaxLegs)); } = 100;

    /// <summary>Whether bars stand along the sides too, so that links may have further legs both ways.</summary>
    internal abstract bool IsColumn { get; }

    private static Length InRange(Length diameter) => Require.Between(diameter.Millimetres, 4, 100, "a diameter in mm").mm;

    private static ReadOnlyCollection<BarSize> Checked(IReadOnlyList<BarSize> sizes)
    {
        Require.Positive(sizes.Count, "the number of diameters");
        foreach (var size in sizes)
        {
            InRange(Require.NotNull(size, "a size").Diameter);
        }

        return [.. sizes.Distinct()];
    }

    private static ReadOnlyCollection<Length> Checked(IReadOnlyList<Length> spacings)
    {
        Require.Positive(spacings.Count, "the number of link spacings");
        return [.. spacings.Select(spacing => SectionLimits.Size(spacing, "a link spacing").mm).Distinct()];
    }
}
