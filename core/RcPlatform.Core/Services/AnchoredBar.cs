namespace RcPlatform;

/// <summary>What a bond model needs to know about a bar.</summary>
/// <param name="Diameter">The bar's diameter; for a bundle, that of one bar of its area.</param>
/// <param name="Stress">The stress to anchor. As everywhere, compression is positive and tension negative.</param>
/// <param name="Cover">The least distance from the bar's surface to a face of the concrete.</param>
/// <param name="Concrete">The concrete round the bar.</param>
/// <param name="Steel">The bar's material.</param>
public sealed record AnchoredBar(Length Diameter, Stress Stress, Length Cover, IConcrete Concrete, IReinforcement Steel)
{
    /// <summary>The bar's diameter; for a bundle, that of one bar of its area.</summary>
    public Length Diameter { get; init => field = Require.Positive(value, nameof(Diameter)); } = Require.Positive(Diameter);

    /// <summary>The stress to anchor. As everywhere, compression is positive and tension negative.</summary>
    public Stress Stress { get; init => field = Require.Finite(value, nameof(Stress)); } = Require.Finite(Stress);

    /// <summary>The least distance from the bar's surface to a face of the concrete.</summary>
    public Length Cover { get; init => field = Require.NotNegative(value, nameof(Cover)); } = Require.NotNegative(Cover);

    /// <summary>The clear distance to the nearest other bar; null if there is none.</summary>
    public Length? ClearSpacing
    {
        get;
        init => field = value is { } gap ? Require.NotNegative(gap, nameof(ClearSpacing)) : null;
    }

    /// <summary>How far the bar's centre is from the section's bottom and top, as drawn; null if unknown.</summary>
    public (Length AboveBottom, Length BelowTop)? Level { get; init; }

    /// <summary>The diameters of the touching bars that this one stands for; empty for a single bar.</summary>
    public IReadOnlyList<Length> Bundle { get; init => field = Require.NotNull(value, nameof(Bundle)); } = [];

    /// <summary>Each bar of a section, in order, with its stress in a state; for one that touches others, the bundle.</summary>
    /// <exception cref="NotCoveredException">There are no bars, or one is prestressed or lacks what bond needs.</exception>
    internal static IReadOnlyList<AnchoredBar> AllIn(SectionState state)
    {
        var section = Require.NotNull(state).Section;
        if (section.Bars.Count == 0)
        {
            throw new NotCoveredException("The section has no bars to anchor.");
        }

        var stresses = state.Bars.ToDictionary(bar => bar.Bar, bar => bar.Stress);
        return [.. section.Bars.Select(bar => Of(section, Bundles.Of(bar, section.BarArray), stresses))];
    }

    private static AnchoredBar Of(Section section, List<Bar> bundle, Dictionary<Bar, Stress> stresses)
    {
        var (diameter, concrete, steel) = Read(section, bundle[0]);
        if (bundle.Exists(bar => bar.Material.Name != steel.Name))
        {
            throw new NotCoveredException($"Bars that touch are a bundle, and must be of one steel, unlike the {bundle[0]}.");
        }

        Length[] diameters = bundle.Count == 1 ? [] : [.. bundle.Select(bar => Read(section, bar).Diameter)];
        double gap = section.BarArray.Except(bundle).SelectMany(other => bundle.Select(bar => Bundles.Gap(bar, other)))
            .Append(double.PositiveInfinity).Min();
        var (cover, top) = (bundle.Select(section.CoverOf).Min(), bundle.Select(bar => bar.Y).Max());

        // Bars may touch a face, and rounding then leaves a distance just below zero.
        return new(
            diameters.Length == 0 ? diameter : diameters.Sum(each => each * each).Sqrt(),
            bundle.Select(bar => stresses[bar]).MaxBy(stress => stress.Abs()), Length.Max(cover, default), concrete, steel)
        {
            ClearSpacing = double.IsFinite(gap) ? Math.Max(gap, 0).mm : null,
            Level = (top - section.Bounds.Bottom, section.Bounds.Top - top),
            Bundle = diameters,
        };
    }

    private static (Length Diameter, IConcrete Concrete, IReinforcement Steel) Read(Section section, Bar bar)
    {
        var around = section.PartAround(bar).Material;
        if (bar is { InitialStrain: 0, Diameter: { } diameter, Material: IReinforcement steel } && around is IConcrete concrete)
        {
            return (diameter, concrete, steel);
        }

        throw new NotCoveredException(
            bar.InitialStrain != 0 ? $"The anchorage of prestressed bars is not covered, and the {bar} is one."
            : bar.Diameter is null ? $"Anchorage needs a diameter, but the {bar} was given by its area."
            : around is IConcrete ? $"Anchorage needs a class of reinforcement, but the {bar} is of '{bar.Material.Name}'."
            : $"Anchorage needs a concrete that states its tensile strength, but the {bar} lies in '{around.Name}'.");
    }
}
