using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>
/// An elastic-plastic bar or tendon steel. Replace a value with <c>Dbn.Rebar("A500C") with { Fyd = 435.MPa }</c>.
/// </summary>
public sealed record DbnRebar : IReinforcement
{
    // Kept outside the record, so that `with` never copies what belongs to the old values.
    private static readonly ConditionalWeakTable<DbnRebar, IMaterialLaw?[]> Prepared = [];
    private static readonly ConditionalWeakTable<DbnRebar, DbnRebar> ThinBars = [];

    private readonly Stress? _givenFyd;

    internal DbnRebar()
    {
    }

    /// <inheritdoc/>
    public required string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "DBN V.2.6-98";

    /// <inheritdoc/>
    public Stress Fyk { get; init => field = Require.Positive(value, nameof(Fyk)); }

    /// <summary>
    /// The partial factor γs. A500C has 1.15 up to Ø22 and 1.2 otherwise; one that you give holds for every bar.
    /// </summary>
    public double GammaS { get; init => (field, ThinBarGammaS) = (Require.Positive(value, nameof(GammaS)), null); }

    /// <summary>The design strength: fyk/γs, unless you give it. One that you give holds for every bar.</summary>
    public Stress Fyd
    {
        get => _givenFyd ?? Fyk / GammaS;
        init => (_givenFyd, ThinBarGammaS) = (Require.Positive(value, nameof(Fyd)), null);
    }

    /// <summary>
    /// The design strength as links, which the code tabulates below fyd; null for a steel that is not for links.
    /// </summary>
    public Stress? Fywd { get; init => field = value is { } given ? Require.Positive(given, nameof(Fywd)) : null; }

    /// <inheritdoc/>
    public Stress Es { get; init => field = Require.Positive(value, nameof(Es)); }

    /// <summary>εud, the strain limit.</summary>
    public double UltimateStrain { get; init => field = Require.Positive(value, nameof(UltimateStrain)); }

    /// <inheritdoc/>
    public bool IsRibbed { get; init; } = true;

    /// <summary>γs up to Ø22, where it differs.</summary>
    internal double? ThinBarGammaS { get; init; }

    internal bool IsFydGiven => _givenFyd is not null;

    /// <summary>The law that yields at fyd or, in service, at fyk.</summary>
    public IMaterialLaw Law(Purpose purpose)
    {
        var (slot, strength) = purpose == Purpose.Ultimate ? (0, Fyd) : (1, Fyk);
        return Prepared.GetValue(this, _ => new IMaterialLaw?[2])[slot] ??=
            Laws.ElasticPlastic(strength, Es, UltimateStrain).Named($"{Name} ({strength})");
    }

    /// <summary>The steel of a bar of this diameter.</summary>
    public DbnRebar ForDiameter(Length diameter) => ThinBarGammaS is not null && diameter <= 22.mm
        ? ThinBars.GetValue(this, steel => steel with { GammaS = steel.ThinBarGammaS!.Value })
        : this;

    IMaterial IMaterial.ForDiameter(Length diameter) => ForDiameter(diameter);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
