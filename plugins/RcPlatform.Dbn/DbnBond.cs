namespace RcPlatform.Methods;

/// <summary>
/// Bond and anchorage of straight ribbed bars to DSTU B V.2.6-156, 7.2. Links, welded bars and transverse pressure are not
/// counted.
/// </summary>
public sealed record DbnBond : IBond
{
    internal static readonly BondClauses Clauses = new("DBN V.2.6-98", Otherwise: "DSTU 7.2")
    {
        Laps = "DSTU 7.3",
        LargeBars = "DSTU section 7",
        Bundles = "DSTU section 7",
    };

    /// <inheritdoc/>
    public string Name => Clauses.Code;

    /// <summary>Whether bond is good for every bar, or poor. By default its level decides, in a member cast as drawn.</summary>
    public bool? GoodConditions { get; init; }

    /// <summary>The partial factor γct on the concrete's tensile strength.</summary>
    public double GammaCt { get; init => field = Require.Between(value, 1, 3, nameof(GammaCt)); } = 1.5;

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar) => Formulas(sheet, bar).BondStress(sheet, bar);

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar) => Formulas(sheet, bar).AnchorageLength(sheet, bar);

    internal BondFormulas Formulas(Calculation sheet, AnchoredBar bar)
    {
        if (Require.NotNull(bar).Steel is DbnRebar rebar && rebar.Fyk > 600.MPa)
        {
            sheet.Warn($"The code's bond is for ordinary bars, but {rebar.Name} has a strength of {rebar.Fyk}.");
        }

        return new(Clauses, AlphaCt: 1, GammaCt, GoodConditions);
    }
}
