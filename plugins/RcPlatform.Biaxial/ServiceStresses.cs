namespace RcPlatform.Methods;

/// <summary>
/// The table of service stresses that step 3.1 reads: the bars' stress in a cracked, singly reinforced rectangle, by
/// ρ = As/(b·d) and M/W, with W = b·d²/6. It does not depend on the rectangle's size.
/// </summary>
/// <param name="concrete">The concrete.</param>
/// <param name="steel">The bars.</param>
/// <param name="duration">How long the moment acts.</param>
public sealed class ServiceStresses(IMaterial concrete, IMaterial steel, LoadDuration duration = LoadDuration.LongTerm)
{
    private readonly IMaterial _concrete = Require.NotNull(concrete);
    private readonly IMaterial _steel = Require.NotNull(steel);
    private readonly Purpose _purpose = duration.ToPurpose();

    /// <summary>The bars' tension, or null if they yield or the section cannot carry the moment.</summary>
    /// <param name="ratio">ρ, as a plain number: 0.01 for 1 %.</param>
    /// <param name="bending">M/W.</param>
    public Stress? At(double ratio, Stress bending)
    {
        var (width, depth) = (1.m, 1.m);
        var area = Require.Between(Require.Positive(ratio), 0, 0.1, "ratio (0.01 for 1 %)") * width * depth;
        var state = DesignResistances.SinglyReinforced(_concrete, width, 1.1 * depth, depth, [(_steel, area)]).For(_purpose)
            .Solve(new Forces(Mx: Require.NotNegative(bending) * (width * depth * depth / 6)));
        return state.Outcome == Outcome.Equilibrium && !state.Bars[0].HasYielded ? state.BarTension() : null;
    }

    /// <summary>
    /// The table for ρ from 0.25 to 3 % and M/W from 2 to 20 MPa. A cell is empty where <see cref="At"/> is null.
    /// </summary>
    public Table ToTable()
    {
        int[] bending = [2, 4, 6, 8, 10, 12, 16, 20];
        object? Cell(double ratio, int stress) => At(ratio, stress.MPa) is { } tension ? Math.Round(tension / 1.MPa) : null;

        return new(
            $"Service stresses in MPa of {_steel.Name} in {_concrete.Name}, by ρ and M/W",
            ["ρ (%)", .. bending.Select(stress => $"{stress} MPa")],
            Enumerable.Range(1, 12).Select(step => step * 0.0025)
                .Select(object?[] (ratio) => [100 * ratio, .. bending.Select(stress => Cell(ratio, stress))]));
    }
}
