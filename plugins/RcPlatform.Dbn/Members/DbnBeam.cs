using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>The ultimate state of a beam or slab to DBN V.2.6-98: strength, shear, torsion and detailing.</summary>
public sealed record DbnBeam : IDesignCheck, IBeamOptions, IDetailingLimits
{
    /// <inheritdoc/>
    public string Name => IsSlab ? "Slab to DBN V.2.6-98" : "Beam to DBN V.2.6-98";

    /// <summary>The options of shear and torsion.</summary>
    public DbnShear Shear { get; init => field = Require.NotNull(value, nameof(Shear)); } = new();

    /// <summary>The largest aggregate, for the gaps between bars (DSTU 7.1.4).</summary>
    public Length AggregateSize { get; init => field = Require.Positive(value, nameof(AggregateSize)); } = 20.mm;

    /// <summary>Whether bars stop along the member, so that the tension from shear is added to the bending.</summary>
    public bool CurtailedBars { get; init; }

    /// <summary>
    /// Whether the rules for slabs apply (DSTU 8.3.1), so that links are needed only where the concrete fails in shear.
    /// </summary>
    [DisplayName("is a slab")]
    public bool IsSlab { get; init; }

    /// <summary>
    /// Whether a slab's section lies away from its greatest moment and from point loads, where bars may be wider apart.
    /// </summary>
    public bool AwayFromPeak { get; init; }

    IDetailingLimits IBeamOptions.Detailing => this;

    IShearOptions IBeamOptions.Shear => Shear;

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    Section IDesignCheck.StrengthModel(Section section) => section.ForStrength();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        MemberChecks.Beam(DbnCode.Instance, this, section, forces, sheet);
}
