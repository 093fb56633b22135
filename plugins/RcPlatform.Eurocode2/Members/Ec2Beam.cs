using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>The ultimate state of a beam or slab to EN 1992-1-1: strength, shear, torsion and detailing.</summary>
public sealed record Ec2Beam : IDesignCheck, IBeamOptions
{
    /// <inheritdoc/>
    public string Name => IsSlab ? "Slab to EN 1992-1-1" : "Beam to EN 1992-1-1";

    /// <summary>
    /// Whether the rules for slabs apply (9.3), so that links are needed only where the concrete fails in shear.
    /// </summary>
    [DisplayName("is a slab")]
    public bool IsSlab { get; init; }

    /// <summary>
    /// Whether a slab's section lies away from its greatest moment and from point loads, where bars may be wider apart.
    /// </summary>
    public bool AwayFromPeak { get; init; }

    /// <summary>Whether bars stop along the member, so that the tension from shear is added to the bending (6.2.3(7)).</summary>
    public bool CurtailedBars { get; init; }

    /// <summary>The options of shear and torsion.</summary>
    public Ec2Shear Shear { get; init => field = Require.NotNull(value, nameof(Shear)); } = new();

    /// <summary>The limits of the detailing rules.</summary>
    public Ec2Detailing Detailing { get; init => field = Require.NotNull(value, nameof(Detailing)); } = new();

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    IShearOptions IBeamOptions.Shear => Shear;

    IDetailingLimits IBeamOptions.Detailing => Detailing;

    Section IDesignCheck.StrengthModel(Section section) => section.ForStrength();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        MemberChecks.Beam(Ec2Code.Instance, this, section, forces, sheet);
}
