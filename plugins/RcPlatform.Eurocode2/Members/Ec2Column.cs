using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>
/// The ultimate state of a column or wall to EN 1992-1-1: strength with imperfections and slenderness in both planes, shear,
/// torsion and detailing. Mx and My are the larger first-order end moments.
/// </summary>
public sealed record Ec2Column : IDesignCheck, IColumnOptions
{
    /// <inheritdoc/>
    public string Name => IsWall ? "Wall to EN 1992-1-1" : "Column to EN 1992-1-1";

    /// <inheritdoc/>
    public required Length Length { get; init => field = Require.Positive(value, nameof(Length)); }

    /// <inheritdoc/>
    public ColumnPlane AboutX { get; init => field = Require.NotNull(value, nameof(AboutX)); } = new();

    /// <inheritdoc/>
    public ColumnPlane AboutY { get; init => field = Require.NotNull(value, nameof(AboutY)); } = new();

    /// <summary>The method for second-order effects; nominal curvature by default.</summary>
    public Ec2SecondOrder Method { get; init => field = Require.Defined(value, nameof(Method)); }

    /// <summary>φef, the creep coefficient times M0Eqp/M0Ed (5.19). By default the concrete's whole creep coefficient.</summary>
    public double? EffectiveCreep
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 10, nameof(EffectiveCreep)) : null;
    }

    /// <summary>c in e2 = l0²/(r·c): 10, or down to 8 under a uniform first-order moment (5.8.8.2(4)).</summary>
    public double CurvatureDivisor { get; init => field = Require.Between(value, 8, 10, nameof(CurvatureDivisor)); } = 10;

    /// <summary>c0 of (5.29): 8 for a uniform moment, 9.6 for a parabola and 12 for a symmetric triangle.</summary>
    public double MomentShape { get; init => field = Require.Between(value, 8, 12, nameof(MomentShape)); } = 8;

    /// <summary>θ0, the basic inclination (5.1).</summary>
    public double BasicInclination
    {
        get;
        init => field = Require.Between(value, 0.001, 0.02, nameof(BasicInclination));
    } = 0.005;

    /// <summary>The factor of the limit on slenderness (5.13N).</summary>
    public double SlendernessFactor { get; init => field = Require.Between(value, 0, 30, nameof(SlendernessFactor)); } = 20;

    /// <summary>
    /// Whether the rules for walls apply (9.6). They always do to a section over four times as long as it is thick.
    /// </summary>
    [DisplayName("is a wall")]
    public bool IsWall { get; init; }

    /// <summary>
    /// Whether the section lies near a beam or slab, or at a lap of bars above Ø14, where links stand closer (9.5.3(4)).
    /// </summary>
    public bool NearJointOrLap { get; init; }

    /// <summary>The options of shear and torsion.</summary>
    public Ec2Shear Shear { get; init => field = Require.NotNull(value, nameof(Shear)); } = new();

    /// <summary>The limits of the detailing rules.</summary>
    public Ec2Detailing Detailing { get; init => field = Require.NotNull(value, nameof(Detailing)); } = new();

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    SecondOrderKind IColumnOptions.Kind => (SecondOrderKind)Method;

    IShearOptions IColumnOptions.Shear => Shear;

    IDetailingLimits IColumnOptions.Detailing => Detailing;

    /// <summary>The effective length of a braced column (5.15).</summary>
    /// <param name="clearHeight">Its clear height.</param>
    /// <param name="k1">
    /// The relative flexibility of the restraint at one end: infinite for a pin. Less than 0.1 counts as 0.1.
    /// </param>
    /// <param name="k2">That at the other end.</param>
    public static Length BracedLength(Length clearHeight, double k1, double k2)
    {
        static double Factor(double k, string name) =>
            2 - 0.45 / (0.45 + Math.Max(Require.Between(k, 0, double.PositiveInfinity, name), 0.1));
        return 0.5 * Require.Positive(clearHeight) * Math.Sqrt(Factor(k1, nameof(k1)) * Factor(k2, nameof(k2)));
    }

    Section IDesignCheck.StrengthModel(Section section) => section.ForStrength();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        MemberChecks.Column(Ec2Code.Instance, this, section, forces, sheet);
}
