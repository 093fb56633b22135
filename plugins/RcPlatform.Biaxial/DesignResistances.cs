namespace RcPlatform.Methods;

/// <summary>
/// The design resistances of reinforced concrete: f(ρ) = Mu/W for a singly reinforced rectangle, with W = b·d²/6,
/// ρ = As/(b·d) and Mu from the materials' own ultimate laws. They do not depend on the rectangle's size.
/// </summary>
/// <param name="concrete">The concrete.</param>
/// <param name="steel">The bars. Where their strength depends on the diameter, pass <c>steel.ForDiameter(20.mm)</c>.</param>
public sealed class DesignResistances(IMaterial concrete, IMaterial steel)
{
    /// <summary>The codes' greatest ratio of reinforcement.</summary>
    internal const double GreatestRatio = 0.04;

    private readonly IMaterial _concrete = Require.NotNull(concrete);
    private readonly IMaterial _steel = Require.NotNull(steel);

    /// <summary>f at a ratio of reinforcement, written as a plain number: 0.01 for 1 %.</summary>
    public Stress At(double ratio)
    {
        if (Require.Between(ratio, 0, 0.1, "ratio (0.01 for 1 %)") == 0)
        {
            return default;
        }

        var (width, depth) = (1.m, 1.m);
        return Of(SinglyReinforced(_concrete, width, 1.1 * depth, depth, [(_steel, ratio * width * depth)]), depth);
    }

    /// <summary>The ratio of reinforcement that gives a design resistance; null if even 4 % does not.</summary>
    public double? RatioFor(Stress resistance) =>
        Require.NotNegative(resistance) > At(GreatestRatio)
            ? null
            : Numerics.Root(ratio => (At(ratio) - resistance) / 1.MPa, 0, GreatestRatio);

    /// <summary>The table of f for some ratios; by default from 0.25 to 3 % in steps of 0.25 %.</summary>
    public Table ToTable(IEnumerable<double>? ratios = null) => new(
        $"Design resistances of {_concrete.Name} with {_steel.Name}",
        ["ρ (%)", "f (MPa)"],
        (ratios ?? Enumerable.Range(1, 12).Select(step => step * 0.0025))
            .Select(object?[] (ratio) => [100 * ratio, Math.Round(At(ratio) / 1.MPa, 2)]));

    /// <summary>A rectangle with all its bars at one depth. Each steel is a symmetric pair, so the axis stays level.</summary>
    internal static Section SinglyReinforced(
        IMaterial concrete, Length width, Length height, Length depth, (IMaterial Steel, Area Area)[] bars)
    {
        var section = Section.Of(Shape.Rectangle(width, height), concrete);
        for (int i = 0; i < bars.Length; i++)
        {
            var (x, y) = (width / 2 * (i + 1) / (bars.Length + 1), height / 2 - depth);
            section = section
                .WithBars(bars[i].Steel, Bars.At(-x, y, bars[i].Area / 2))
                .WithBars(bars[i].Steel, Bars.At(x, y, bars[i].Area / 2));
        }

        return section;
    }

    internal static Stress Of(Section singlyReinforced, Length depth) =>
        singlyReinforced.Capacity().Mx / (singlyReinforced.Bounds.Width * depth * depth / 6);
}
