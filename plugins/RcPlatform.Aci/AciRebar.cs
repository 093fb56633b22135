using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>Deformed bars of ACI 318-19, 20.2: elastic, then flat with no strain limit. Sizing takes their real sizes.</summary>
public sealed record AciRebar : IReinforcement, IBarStock
{
    // Kept outside the record, so that a copy made by `with` gets a law of its own.
    private static readonly ConditionalWeakTable<AciRebar, IMaterialLaw> OwnLaws = [];

    /// <summary>A grade of any yield strength up to the code's greatest.</summary>
    public AciRebar(string name, Stress fy, AciEdition edition = AciEdition.InchPound)
    {
        Edition = Require.Defined(edition);
        (Name, Fy, Es) = (name, fy, edition.Either(29_000.ksi, 200.GPa));
    }

    /// <inheritdoc/>
    public string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    /// <summary>The edition that has this grade, and whose sizes it comes in.</summary>
    public AciEdition Edition { get; }

    /// <summary>The specified yield strength.</summary>
    public Stress Fy
    {
        get;
        init => field = value.Within(
            Edition.Either(30.ksi, 200.MPa), Edition.Either(100.ksi, 690.MPa), Edition.StressUnit, "fy");
    }

    /// <inheritdoc/>
    public Stress Es { get; init => field = Require.Positive(value, nameof(Es)); }

    string IMaterial.DesignCode => Aci.Code;

    bool IMaterial.IsNominal => true;

    Stress IReinforcement.Fyk => Fy;

    Stress IReinforcement.Fyd => Fy;

    bool IReinforcement.IsRibbed => true;

    IReadOnlyList<BarSize> IBarStock.BarSizes =>
        Sizes(Edition.Either<int[]>([4, 5, 6, 7, 8, 9, 10, 11], [13, 16, 19, 22, 25, 29, 32, 36]));

    IReadOnlyList<BarSize> IBarStock.LinkSizes => Sizes(Edition.Either<int[]>([3, 4, 5], [10, 13, 16]));

    IReadOnlyList<Length> IBarStock.LinkSpacings =>
        Array.ConvertAll([3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24], steps => steps * Edition.Either(1.inch, 25.mm));

    Unit IBarStock.SpacingUnit => Edition.LengthUnit;

    Length IBarStock.ClearSpacing => Edition.Either(1.inch, 25.mm);

    internal double YieldStrain => Fy / Es;

    /// <inheritdoc/>
    public IMaterialLaw Law(Purpose purpose) => OwnLaws.GetValue(this, rebar => rebar.FlatTop(share: 1).Named(rebar.Name));

    /// <inheritdoc/>
    public override string ToString() => Name;

    string IBarStock.LinksAreCalled(bool inColumn) => inColumn ? "ties" : "stirrups";

    /// <summary>The law, with a share of its stress at every strain.</summary>
    internal MaterialLaw FlatTop(double share) => Laws.ElasticPlastic(share * Fy, share * Es);

    private BarSize[] Sizes(int[] numbers) => Array.ConvertAll(numbers, number => Aci.Bar($"#{number}", Edition));
}
