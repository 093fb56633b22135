using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>
/// A concrete of ACI 318-19. Each value follows 19.2 until it is replaced with <c>with</c>. Its ultimate law is nominal: the
/// strength reduction factor belongs to the checks.
/// </summary>
public sealed record AciConcrete : IConcrete, ICurvatureSource, IBondSource
{
    internal const double UltimateStrain = 0.003, BlockFactor = 0.85, LeastLambda = 0.75;

    private static readonly UnitWeight KilogramPerCubicMetre = 9.80665e-3.kNperM3;

    // Kept outside the record, so that a copy made by `with` gets laws of its own.
    private static readonly ConditionalWeakTable<AciConcrete, IMaterialLaw?[]> OwnLaws = [];

    internal AciConcrete(Stress strength, AciEdition edition)
    {
        Edition = Require.Defined(edition);
        Fc = strength;
    }

    /// <inheritdoc/>
    public string Name
    {
        get => field ?? $"f'c {Edition.StressUnit.Format(Fc.Megapascals)}";
        init => field = Require.NotNull(value, nameof(Name));
    }

    /// <summary>The edition whose formulas hold for this concrete, and for every check of it.</summary>
    public AciEdition Edition { get; }

    /// <summary>The specified strength f'c. The code sets no greatest one: that limit only catches a wrong unit.</summary>
    [DisplayName("f′c")]
    public Stress Fc
    {
        get;
        init => field = value.Within(
            Edition.Either(2500.psi, 17.MPa), Edition.Either(30_000.psi, 200.MPa), Edition.StressUnit, "f'c");
    }

    /// <summary>The unit weight wc, from 90 to 160 pcf, which sets <see cref="Ec"/> and <see cref="Lambda"/>.</summary>
    public UnitWeight? UnitWeight
    {
        get;
        init => field = value?.Within(90.pcf, 160.pcf, Edition.Either(Unit.pcf, Unit.kNperM3), nameof(UnitWeight));
    }

    /// <summary>The factor λ for lightweight concrete (19.2.4).</summary>
    public double Lambda
    {
        get => field != 0 ? field : UnitWeight is { } wc ? Math.Clamp(0.0075 * (wc / 1.pcf), LeastLambda, 1) : 1;
        init => field = Require.Between(value, LeastLambda, 1, nameof(Lambda));
    }

    /// <summary>The modulus (19.2.2.1).</summary>
    public Stress Ec
    {
        get => field != default ? field : ModulusOverRoot * Root;
        init => field = Require.Positive(value, nameof(Ec));
    }

    /// <summary>The modulus of rupture (19.2.3.1).</summary>
    public Stress Fr
    {
        get => field != default ? field : Edition.Either(7.5, 0.62) * Lambda * Root;
        init => field = Require.Positive(value, nameof(Fr));
    }

    /// <summary>β1, the depth of the stress block over that of the neutral axis (22.2.2.4.3).</summary>
    public double Beta1
    {
        get => field != 0 ? field
            : Edition == AciEdition.Metric && !55.MPa.Exceeds(Fc) ? 0.65
            : Math.Clamp(0.85 - 0.05 * ((Fc - Edition.Either(4000.psi, 28.MPa)) / Edition.Either(1000.psi, 7.MPa)), 0.65, 0.85);
        init => field = Require.Between(value, 0.5, 0.95, nameof(Beta1));
    }

    string IMaterial.DesignCode => Aci.Code;

    bool IMaterial.IsNominal => true;

    Stress IConcrete.Fck => Fc;

    Stress IConcrete.Fcd => BlockFactor * Fc;

    Stress IConcrete.Fctm => Fr;

    // The code has no characteristic tensile strength. This is the stress at which it takes a member to crack in torsion.
    Stress IConcrete.Fctk => Edition.Either(4, 0.33) * Lambda * Root;

    Stress IConcrete.Ecm => Ec;

    ICurvatureModel ICurvatureSource.CurvatureModel => new AciCurvature();

    IBond IBondSource.Bond => new AciBond();

    internal Stress Root => Edition.Root(Fc);

    internal bool IsLightweight => Lambda < 1 || UnitWeight?.Exceeds(135.pcf) == false;

    /// <summary>The strain at the edge of the stress block.</summary>
    internal double BlockStrain => (1 - Beta1) * UltimateStrain;

    private double ModulusOverRoot => UnitWeight is { } wc
        ? Edition.Either(33, 0.043) * Math.Pow(wc / Edition.Either(1.pcf, KilogramPerCubicMetre), 1.5)
        : Edition.Either(57_000, 4700);

    /// <inheritdoc/>
    /// <exception cref="NotCoveredException">The purpose is long-term: the code has a factor on deflection instead.</exception>
    public IMaterialLaw Law(Purpose purpose) => OwnLaws.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??= purpose switch
    {
        Purpose.Ultimate => Block(share: 1).Named($"{Name}, stress block"),
        Purpose.ShortTerm => Laws.Bilinear(Fc, Fc / Ec, Math.Max(Fc / Ec, UltimateStrain)).Named($"{Name}, in service"),
        _ => throw new NotCoveredException($"{Aci.Code} has no creep coefficient, so {Name} has no long-term law."),
    };

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The stress block, with a share of its stress.</summary>
    internal MaterialLaw Block(double share) => Laws.RectangularBlock(share * BlockFactor * Fc, Beta1, UltimateStrain);
}
