using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>
/// The ultimate state of a column or wall to DBN V.2.6-98: strength with imperfections and slenderness in both planes, shear,
/// torsion and detailing. Mx and My are the larger first-order end moments.
/// </summary>
public sealed record DbnColumn : IDesignCheck, IColumnOptions, IDetailingLimits
{
    /// <inheritdoc/>
    public string Name => IsWall ? "Wall to DBN V.2.6-98" : "Column to DBN V.2.6-98";

    /// <inheritdoc/>
    public required Length Length { get; init => field = Require.Positive(value, nameof(Length)); }

    /// <inheritdoc/>
    public ColumnPlane AboutX { get; init => field = Require.NotNull(value, nameof(AboutX)); } = new();

    /// <inheritdoc/>
    public ColumnPlane AboutY { get; init => field = Require.NotNull(value, nameof(AboutY)); } = new();

    /// <summary>The options of shear and torsion.</summary>
    public DbnShear Shear { get; init => field = Require.NotNull(value, nameof(Shear)); } = new();

    /// <summary>The largest aggregate, for the gaps between bars (DSTU 7.1.4).</summary>
    public Length AggregateSize { get; init => field = Require.Positive(value, nameof(AggregateSize)); } = 20.mm;

    /// <summary>The method for second-order effects; nominal curvature by default.</summary>
    public DbnSecondOrder Method { get; init => field = Require.Defined(value, nameof(Method)); }

    /// <summary>c in e2 = l0²/(r·c): 10, or down to 8 under a uniform first-order moment.</summary>
    public double CurvatureDivisor { get; init => field = Require.Between(value, 8, 10, nameof(CurvatureDivisor)); } = 10;

    /// <summary>φef (DSTU 6.4); by default the concrete's <c>CreepCoefficient</c>. A slender column needs one of them.</summary>
    public double? EffectiveCreep
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 10, nameof(EffectiveCreep)) : null;
    }

    /// <summary>Whether the section lies near a beam or slab, or at a lap, where links stand closer (DSTU 8.5).</summary>
    public bool NearJointOrLap { get; init; }

    /// <summary>Whether the rules for walls apply. They always do to a section over four times as long as it is thick.</summary>
    [DisplayName("is a wall")]
    public bool IsWall { get; init; }

    IDetailingLimits IColumnOptions.Detailing => this;

    IShearOptions IColumnOptions.Shear => Shear;

    SecondOrderKind IColumnOptions.Kind => (SecondOrderKind)Method;

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    Section IDesignCheck.StrengthModel(Section section) => section.ForStrength();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        MemberChecks.Column(DbnCode.Instance, this, section, forces, sheet);
}
