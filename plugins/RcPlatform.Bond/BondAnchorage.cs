namespace RcPlatform.Methods;

/// <summary>
/// The anchorage of a section's bars by the average bond law, beside a design code's length. The longer one decides.
/// Set options on a resolved check with <c>Resolve&lt;BondAnchorage&gt;() with { Provided = 600.mm }</c>.
/// </summary>
public sealed record BondAnchorage : IDesignCheck
{
    private static readonly AverageBond WeakestRibs = new(AverageBond.LeastRibIndex);

    private readonly IBond _code;

    /// <summary>The check beside a design code's bond model.</summary>
    public BondAnchorage(IBond code) =>
        _code = Require.NotNull(code) is AverageBond or TwoBranchBond
            ? throw new InputException(
                $"BondAnchorage takes a design code's bond, such as new Ec2Bond(). {code.Name} is test-level: give it as Law.")
            : code;

    /// <inheritdoc/>
    public string Name => "Anchorage by the average bond stress";

    /// <summary>The paper's law. By default it has the least rib index of the paper's range, at three deviations.</summary>
    public IBond Law { get; init => field = Require.NotNull(value, nameof(Law)); } = WeakestRibs;

    /// <summary>The bars' straight length beyond the section. Without it the check finds a length but no verdict.</summary>
    public Length? Provided { get; init => field = value is { } length ? Require.Positive(length, nameof(Provided)) : null; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        if (ReferenceEquals(Law, WeakestRibs))
        {
            sheet.Warn("No rib index was given, so the least of the paper's range, 0.056, is taken. Set Law for your bars.");
        }

        // The host supplies one code's rule for every section, so the concrete's own must have its say as well.
        var ownRules = section.Parts.Select(part => part.Material).OfType<IBondSource>().Select(concrete => concrete.Bond);
        sheet.CheckAnchorage(section, forces, Provided, [Law, .. ownRules.Prepend(_code).DistinctBy(rule => rule.Name)]);
    }
}
