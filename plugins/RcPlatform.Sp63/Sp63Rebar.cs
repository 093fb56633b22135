using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>An elastic-plastic bar of SP 63.13330 (6.2.14), from <see cref="Sp63"/>.</summary>
public sealed record Sp63Rebar : IReinforcement
{
    // Outside the record, so that a copy with other values does not inherit these laws.
    private static readonly ConditionalWeakTable<Sp63Rebar, IMaterialLaw?[]> Prepared = [];

    /// <inheritdoc/>
    public required string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "SP 63.13330";

    /// <summary>Rs,ser = Rs,n, the characteristic strength.</summary>
    public required Stress RsSer { get; init => field = Require.Positive(value, nameof(RsSer)); }

    /// <summary>The design strength in tension.</summary>
    public required Stress Rs { get; init => field = Require.Positive(value, nameof(Rs)); }

    /// <summary>The design strength in compression.</summary>
    public required Stress Rsc { get; init => field = Require.Positive(value, nameof(Rsc)); }

    /// <summary>The most that Rsc may be under short-term load: the value in brackets in table 6.14, if there is one.</summary>
    public Stress? ShortTermRsc
    {
        get;
        init => field = value is { } given ? Require.Positive(given, nameof(ShortTermRsc)) : null;
    }

    /// <inheritdoc/>
    public Stress Es { get; init => field = Require.Positive(value, nameof(Es)); } = 200.GPa;

    /// <summary>εs2, the strain limit.</summary>
    public double UltimateStrain { get; init => field = Require.Between(value, 1e-3, 1, nameof(UltimateStrain)); } = 0.025;

    /// <inheritdoc/>
    public bool IsRibbed { get; init; } = true;

    Stress IReinforcement.Fyk => RsSer;

    Stress IReinforcement.Fyd => Rs;

    /// <inheritdoc/>
    public IMaterialLaw Law(Purpose purpose) =>
        Prepared.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??=
            purpose == Purpose.Ultimate ? DesignLaw(shortTerm: false) : Diagram(RsSer, RsSer);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Stress CompressiveStrength(bool shortTerm) => shortTerm ? Stress.Min(Rsc, ShortTermRsc ?? Rsc) : Rsc;

    internal MaterialLaw DesignLaw(bool shortTerm) => Diagram(Rs, CompressiveStrength(shortTerm));

    private MaterialLaw Diagram(Stress tension, Stress compression) =>
        Laws.ElasticPlastic(tension, Es, UltimateStrain, compressiveStrength: compression).Named(Name);
}
