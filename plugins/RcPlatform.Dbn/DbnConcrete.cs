using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>A concrete of DBN V.2.6-98. Replace a value with <c>Dbn.Concrete("C25/30") with { Fcd = 15.3.MPa }</c>.</summary>
public sealed partial record DbnConcrete : IConcrete
{
    // Kept outside the record, so that `with` never copies a law that belongs to the old values.
    private static readonly ConditionalWeakTable<DbnConcrete, IMaterialLaw?[]> Prepared = [];

    internal DbnConcrete()
    {
    }

    /// <inheritdoc/>
    public required string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "DBN V.2.6-98";

    /// <summary>The characteristic prism strength, fck,prism.</summary>
    public Stress Fck { get; init => field = Require.Positive(value, nameof(Fck)); }

    /// <inheritdoc/>
    public Stress Fcd { get; init => field = Require.Positive(value, nameof(Fcd)); }

    /// <summary>The mean tensile strength.</summary>
    public Stress Fctm { get; init => field = Require.Positive(value, nameof(Fctm)); }

    /// <inheritdoc/>
    public Stress Fctk { get; init => field = Require.Positive(value, nameof(Fctk)); }

    /// <inheritdoc/>
    public Stress Ecm { get; init => field = Require.Positive(value, nameof(Ecm)); }

    /// <summary>The design modulus, which shapes the Sargin and the bilinear curve.</summary>
    public Stress Ecd { get; init => field = Require.Positive(value, nameof(Ecd)); }

    /// <summary>εc1, the strain at the design strength.</summary>
    public double PeakStrain { get; init => field = Require.Positive(value, nameof(PeakStrain)); }

    /// <summary>εcu1, the strain limit.</summary>
    public double UltimateStrain { get; init => field = Require.Positive(value, nameof(UltimateStrain)); }

    /// <summary>a₁ to a₅ of the <see cref="DbnCurve.Polynomial"/> curve.</summary>
    public required IReadOnlyList<double> Coefficients
    {
        get;
        init => field = [.. Require.NotNull(value, nameof(Coefficients))];
    }

    /// <summary>The design curve.</summary>
    public DbnCurve Curve { get; init => field = Require.Defined(value, nameof(Curve)); }

    /// <summary>The creep coefficient φ, which the long-term law needs. It has no default.</summary>
    public double? CreepCoefficient
    {
        get;
        init => field = value is { } creep ? Require.NotNegative(creep, nameof(CreepCoefficient)) : null;
    }

    double? IConcrete.StatedCreep => CreepCoefficient;

    /// <summary>εcu3, if the bilinear diagram stands in place of the <see cref="Curve"/>.</summary>
    internal double? BilinearLimit { get; private init; }

    /// <summary>The same concrete with the bilinear design diagram: straight to fcd at εc3 = fcd/Ecd, then level.</summary>
    /// <param name="ultimateStrain">Its strain limit εcu3, as a plain ratio. Take it from your copy of the code.</param>
    public DbnConcrete WithBilinearDiagram(double ultimateStrain) =>
        this with { BilinearLimit = Require.Between(ultimateStrain, Fcd / Ecd, 0.1) };

    /// <summary>The design curve or, in service, a line of slope Ecm/(1 + φ) up to the prism strength.</summary>
    /// <exception cref="NotCoveredException">The long-term law was asked for with no <see cref="CreepCoefficient"/>.</exception>
    public IMaterialLaw Law(Purpose purpose) =>
        Prepared.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??= purpose switch
        {
            Purpose.Ultimate => DesignLaw().Named(Name),
            Purpose.ShortTerm => ServiceLaw(creep: 0).Named($"{Name}, short-term"),
            _ when CreepCoefficient is { } creep => ServiceLaw(creep).Named($"{Name}, long-term"),
            _ => throw new NotCoveredException(
                $"The long-term law of {Name} needs its creep coefficient: "
                + "write Dbn.Concrete(…) with { CreepCoefficient = … }."),
        };

    /// <inheritdoc/>
    public override string ToString() => Name;

    private MaterialLaw DesignLaw() =>
        BilinearLimit is { } limit ? Laws.Bilinear(Fcd, Fcd / Ecd, limit)
        : Curve == DbnCurve.Polynomial ? Laws.Polynomial(Fcd, PeakStrain, UltimateStrain, Coefficients)
        : Laws.Sargin(Fcd, PeakStrain, UltimateStrain, k: 1.05 * Ecd * PeakStrain / Fcd);

    private MaterialLaw ServiceLaw(double creep) => Laws.Bilinear(Fck, (1 + creep) * (Fck / Ecm), (1 + creep) * UltimateStrain);
}
