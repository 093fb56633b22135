using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>
/// A concrete of EN 1992-1-1. Each value follows the formula of table 3.1, unrounded, until it is replaced with
/// <c>with</c>; the values that depend on it then follow the new one.
/// </summary>
public sealed partial record Ec2Concrete : IConcrete, ICreep
{
    internal const double UsualGammaC = 1.5;

    // Kept outside the record, so that a copy made by `with` gets laws of its own.
    private static readonly ConditionalWeakTable<Ec2Concrete, IMaterialLaw?[]> LawsByPurpose = [];

    private readonly Stress? _fcd;
    private readonly double? _exponent, _creep;

    /// <summary>A concrete of any characteristic cylinder strength from 12 to 90 MPa.</summary>
    public Ec2Concrete(string name, Stress fck) => (Name, Fck) = (Require.NotNull(name), fck);

    /// <inheritdoc/>
    public string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "EN 1992-1-1";

    /// <inheritdoc/>
    public Stress Fck { get; init => field = Require.Between(value.Megapascals, 12, 90, "fck in MPa").MPa; }

    /// <summary>The partial factor γc.</summary>
    public double GammaC { get; init => field = Require.Positive(value, nameof(GammaC)); } = UsualGammaC;

    /// <summary>The factor αcc for long-term effects on the compressive strength.</summary>
    public double AlphaCc { get; init => field = Require.Positive(value, nameof(AlphaCc)); } = 1;

    /// <summary>αcc,pl, which takes the place of a greater αcc in a section with no bars or steel (12.3.1).</summary>
    public double AlphaCcPlain { get; init => field = Require.Between(value, 0.1, 1, nameof(AlphaCcPlain)); } = 0.8;

    /// <summary>The partial factor γcE on the modulus, for <see cref="Ec2Diagram.Nonlinear"/>.</summary>
    public double GammaCE { get; init => field = Require.Positive(value, nameof(GammaCE)); } = 1.2;

    /// <summary>The design diagram.</summary>
    public Ec2Diagram Diagram { get; init => field = Require.Defined(value, nameof(Diagram)); }

    /// <summary>The cement's class, which affects creep.</summary>
    public Ec2Cement Cement { get; init => field = Require.Defined(value, nameof(Cement)); } = Ec2Cement.N;

    /// <summary>αcc·fck/γc (3.15), unless it is given.</summary>
    public Stress Fcd { get => _fcd ?? AlphaCc * Fck / GammaC; init => _fcd = Require.Positive(value, nameof(Fcd)); }

    /// <summary>The mean cylinder strength.</summary>
    public Stress Fcm
    {
        get => field != default ? field : Fck + 8.MPa;
        init => field = Require.Positive(value, nameof(Fcm));
    }

    /// <summary>The mean tensile strength.</summary>
    public Stress Fctm
    {
        get => field != default ? field
            : (IsHighStrength ? 2.12 * Math.Log(1 + Fcm / 10.MPa) : 0.30 * Math.Pow(Fck / 1.MPa, 2.0 / 3)).MPa;
        init => field = Require.Positive(value, nameof(Fctm));
    }

    /// <inheritdoc/>
    public Stress Fctk
    {
        get => field != default ? field : 0.7 * Fctm;
        init => field = Require.Positive(value, nameof(Fctk));
    }

    /// <summary>The secant modulus.</summary>
    public Stress Ecm
    {
        get => field != default ? field : 22.GPa * Math.Pow(Fcm / 10.MPa, 0.3);
        init => field = Require.Positive(value, nameof(Ecm));
    }

    /// <summary>The strain at which the <see cref="Diagram"/> reaches its strength: εc2, εc3 or εc1.</summary>
    public double PeakStrain
    {
        get => field != 0 ? field : Math.Min(UltimateStrain, 1e-3 * Diagram switch
        {
            Ec2Diagram.ParabolaRectangle => 2 + 0.085 * Math.Pow(Above50, 0.53),
            Ec2Diagram.Nonlinear => Math.Min(0.7 * Math.Pow(Fcm / 1.MPa, 0.31), 2.8),
            _ => 1.75 + 0.55 * Above50 / 40,
        });
        init => field = Require.Positive(value, nameof(PeakStrain));
    }

    /// <summary>The strain limit of the <see cref="Diagram"/>: εcu2, εcu3 or εcu1.</summary>
    public double UltimateStrain
    {
        get => field != 0 ? field
            : !IsHighStrength ? 0.0035
            : Diagram == Ec2Diagram.Nonlinear ? 1e-3 * (2.8 + 27 * Math.Pow((98.MPa - Fcm) / 100.MPa, 4))
            : 1e-3 * (2.6 + 35 * Math.Pow((90.MPa - Fck) / 100.MPa, 4));
        init => field = Require.Positive(value, nameof(UltimateStrain));
    }

    /// <summary>The parabola's exponent n.</summary>
    public double Exponent
    {
        get => _exponent ?? (IsHighStrength ? 1.4 + 23.4 * Math.Pow((90.MPa - Fck) / 100.MPa, 4) : 2);
        init => _exponent = Require.Positive(value, nameof(Exponent));
    }

    /// <summary>
    /// The creep coefficient of the long-term law, whose modulus is Ecm/(1 + φ) (7.20). Unless it is given, it is the final
    /// value of annex B indoors (50 % humidity), for a notional size of 150 mm and loading at 28 days.
    /// </summary>
    public double CreepCoefficient
    {
        get => _creep ?? Creep(150.mm, humidity: 50, ageAtLoading: 28);
        init => _creep = Require.NotNegative(value, nameof(CreepCoefficient));
    }

    double? IConcrete.StatedCreep => _creep;

    double IConcrete.AlphaCc => IsFcdGiven ? 1 : AlphaCc;

    internal bool IsFcdGiven => _fcd is not null;

    internal bool IsExponentGiven => _exponent is not null;

    internal double PlainAlpha => Math.Min(AlphaCcPlain, AlphaCc);

    internal Stress PlainFcd => _fcd ?? PlainAlpha * Fck / GammaC;

    /// <summary>By how many MPa fck exceeds 50, where the formulas change.</summary>
    internal double Above50 => Math.Max(Fck / 1.MPa - 50, 0);

    private bool IsHighStrength => Above50 > 0;

    /// <inheritdoc/>
    public IMaterialLaw Law(Purpose purpose) =>
        LawsByPurpose.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??= ConcreteLaws.For(this, purpose);

    /// <summary>The creep coefficient φ(t, t₀) of annex B.1, at 20 °C.</summary>
    /// <param name="notionalSize">h₀ = 2·Ac/u, for the drying perimeter u.</param>
    /// <param name="humidity">The relative humidity, in per cent.</param>
    /// <param name="ageAtLoading">t₀, in days.</param>
    /// <param name="age">t, in days; by default the end of time, which gives the final value.</param>
    public double Creep(Length notionalSize, double humidity, double ageAtLoading, double age = double.PositiveInfinity) =>
        AnnexB.Creep(Calculation.Unrecorded(), this, notionalSize, humidity, ageAtLoading, age).Value;

    Term ICreep.Creep(Calculation sheet, Length notionalSize, double humidity, double ageAtLoading, double age) =>
        AnnexB.Creep(Require.NotNull(sheet), this, notionalSize, humidity, ageAtLoading, age);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
