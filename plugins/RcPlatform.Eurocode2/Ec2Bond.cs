namespace RcPlatform.Methods;

/// <summary>
/// Bond and anchorage of straight ribbed bars to EN 1992-1-1, 8.4, in any concrete that states its tensile strength.
/// Links, welded bars and transverse pressure are not counted: α1, α3, α4 and α5 are one.
/// </summary>
[DefaultService]
public sealed record Ec2Bond : IBond
{
    internal static readonly BondClauses Clauses = new("EN 1992-1-1", Otherwise: "8.4.2(2)")
    {
        TensileStrength = "(3.16)",
        Conditions = "figure 8.2",
        Bond = "(8.2)",
        BasicLength = "(8.3)",
        DesignLength = "(8.4)",
        LeastInTension = "(8.6)",
        LeastInCompression = "(8.7)",
        Cover = "table 8.2",
        Laps = "8.7",
        LargeBars = "8.8",
        Bundles = "8.9",
    };

    /// <inheritdoc/>
    public string Name => Clauses.Code;

    /// <summary>The bond conditions, which give η1.</summary>
    public Ec2BondConditions Conditions { get; init => field = Require.Defined(value, nameof(Conditions)); }

    /// <summary>The factor αct for long-term effects on the tensile strength.</summary>
    public double AlphaCt { get; init => field = Require.Positive(value, nameof(AlphaCt)); } = 1;

    /// <summary>The partial factor γc: by default an <see cref="Ec2Concrete"/>'s own, and 1.5 for other concretes.</summary>
    public double? GammaC { get; init => field = value is { } gamma ? Require.Positive(gamma, nameof(GammaC)) : null; }

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar) => Formulas(sheet, bar).BondStress(sheet, bar);

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar) => Formulas(sheet, bar).AnchorageLength(sheet, bar);

    internal BondFormulas Formulas(Calculation sheet, AnchoredBar bar)
    {
        if (Require.NotNull(bar).Steel is Ec2Rebar { IsRibbed: true } rebar)
        {
            Ec2Materials.WarnOfRange(rebar, sheet);
        }

        double gamma = GammaC ?? (bar.Concrete as Ec2Concrete)?.GammaC ?? Ec2Concrete.UsualGammaC;
        if (AlphaCt > 1 || gamma < 1)
        {
            sheet.Warn("αct is above 1 or γc below it, so the design tensile strength is outside 3.1.6(2).");
        }

        bool? isGood = Conditions == Ec2BondConditions.ByPosition ? null : Conditions == Ec2BondConditions.Good;
        return new(Clauses, AlphaCt, gamma, isGood);
    }
}
