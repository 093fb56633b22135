using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>A heavy concrete of SP 63.13330, from <see cref="Sp63"/>. Replace any value with <c>with { … }</c>.</summary>
public sealed partial record Sp63Concrete : IConcrete
{
    // Outside the record, so that a copy with other values does not inherit these laws.
    private static readonly ConditionalWeakTable<Sp63Concrete, IMaterialLaw?[]> Prepared = [];

    /// <inheritdoc/>
    public required string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "SP 63.13330";

    /// <summary>Rb,ser = Rb,n, the characteristic prism strength.</summary>
    public required Stress RbSer { get; init => field = Require.Positive(value, nameof(RbSer)); }

    /// <summary>Rbt,ser = Rbt,n, the characteristic tensile strength.</summary>
    public required Stress RbtSer { get; init => field = Require.Positive(value, nameof(RbtSer)); }

    /// <summary>The design compressive strength.</summary>
    public required Stress Rb { get; init => field = Require.Positive(value, nameof(Rb)); }

    /// <summary>The design tensile strength.</summary>
    public required Stress Rbt { get; init => field = Require.Positive(value, nameof(Rbt)); }

    /// <summary>The initial modulus.</summary>
    public required Stress Eb { get; init => field = Require.Positive(value, nameof(Eb)); }

    /// <summary>φb,cr, which the long-term trilinear diagram needs; null where it is not known.</summary>
    public double? CreepCoefficient
    {
        get;
        init => field = value is { } given ? Require.NotNegative(given, nameof(CreepCoefficient)) : null;
    }

    /// <summary>The diagrams' strains under short-term load.</summary>
    public Sp63Strains ShortTermStrains { get; init => field = Require.NotNull(value, nameof(ShortTermStrains)); } =
        Sp63Strains.ShortTerm;

    /// <summary>The diagrams' strains under long-term load; by default for a humidity of 40 to 75 %.</summary>
    public Sp63Strains LongTermStrains { get; init => field = Require.NotNull(value, nameof(LongTermStrains)); } =
        Sp63Strains.LongTerm(humidity: 50);

    Stress IConcrete.Fck => RbSer;

    Stress IConcrete.Fcd => Rb;

    Stress IConcrete.Fctm => RbtSer;

    Stress IConcrete.Fctk => RbtSer;

    Stress IConcrete.Ecm => Eb;

    double? IConcrete.StatedCreep => CreepCoefficient;

    /// <summary>Bilinear with Rb and the rule of 8.1.30 for strength; trilinear with Rb,ser in service. No tension.</summary>
    public IMaterialLaw Law(Purpose purpose) =>
        Prepared.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??= purpose == Purpose.Ultimate
            ? Diagrams.Design(this, Sp63Diagram.Bilinear, factor: 1, longTerm: false)
            : Diagrams.Service(this, Sp63Diagram.Trilinear, longTerm: purpose == Purpose.LongTerm, tension: false);

    /// <summary>The diagram of uncracked concrete in service: Rb,ser in compression, and Rbt,ser in tension up to εbt2.</summary>
    public IMaterialLaw UncrackedLaw(Sp63Diagram diagram, bool longTerm = false) =>
        Diagrams.Service(this, Require.Defined(diagram), longTerm, tension: true);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>A section's concretes, which must all be those of SP 63.</summary>
    internal static Sp63Concrete[] AllOf(Section section) =>
    [
        .. section.Parts.Where(part => !part.IsSteel)
            .Select(part => part.Material as Sp63Concrete ?? throw new NotCoveredException(
                $"The methods of SP 63 need an SP 63 concrete, but the section has {part.Material.Name}. "
                + "Use Sp63.Concrete(\"B30\"), or Sp63.Concrete(RbSer, RbtSer, Eb) for your own values."))
            .Distinct(),
    ];

    internal Sp63Strains Strains(bool longTerm) => longTerm ? LongTermStrains : ShortTermStrains;
}
