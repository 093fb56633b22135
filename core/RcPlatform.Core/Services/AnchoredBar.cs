namespace RcPlatform;

/// <summary>What a bond model needs to know about a bar.</summary>
/// <param name="Diameter">The bar's diameter.</param>
/// <param name="Stress">The stress to anchor. As everywhere, compression is positive and tension negative.</param>
/// <param name="Cover">The least distance from the bar's surface to a face of the concrete.</param>
/// <param name="Concrete">The concrete round the bar.</param>
/// <param name="Steel">The bar's material.</param>
public sealed record AnchoredBar(Length Diameter, Stress Stress, Length Cover, IConcrete Concrete, IReinforcement Steel)
{
    /// <summary>The bar's diameter.</summary>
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

    /// <summary>Each bar of a section, in order, with the stress that it has in a state.</summary>
    /// <exception cref="NotCoveredException">There are no bars, or one is prestressed or lacks what bond needs.</exception>
    internal static IReadOnlyList<AnchoredBar> AllIn(SectionState state)
    {
        var section = Require.NotNull(state).Section;
        return section.Bars.Count > 0
            ? [.. state.Bars.Select(bar => Of(section, bar.Bar, bar.Stress))]
            : throw new NotCoveredException("The section has no bars to anchor.");
    }

    private static AnchoredBar Of(Section section, Bar bar, Stress stress)
    {
        var around = section.PartAround(bar).Material;
        if (bar is { InitialStrain: 0, Diameter: { } diameter, Material: IReinforcement steel } && around is IConcrete concrete)
        {
            double gap = section.BarArray.Where(other => other != bar)
                .Select(other => (other.Centre - bar.Centre).Length - other.Radius - bar.Radius)
                .Append(double.PositiveInfinity).Min();

            // Bars may touch a face or each other, and rounding then leaves a distance just below zero.
            return new(diameter, stress, Length.Max(section.CoverOf(bar), default), concrete, steel)
            {
                ClearSpacing = double.IsFinite(gap) ? Math.Max(gap, 0).mm : null,
                Level = (bar.Y - section.Bounds.Bottom, section.Bounds.Top - bar.Y),
            };
        }

        throw new NotCoveredException(
            bar.InitialStrain != 0 ? $"The anchorage of prestressed bars is not covered, and the {bar} is one."
            : bar.Diameter is null ? $"Anchorage needs a diameter, but the {bar} was given by its area."
            : around is IConcrete ? $"Anchorage needs a class of reinforcement, but the {bar} is of '{bar.Material.Name}'."
            : $"Anchorage needs a concrete that states its tensile strength, but the {bar} lies in '{around.Name}'.");
    }
}
