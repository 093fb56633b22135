using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>Ribbed reinforcement of EN 1992-1-1, 3.2. Replace any value with <c>with</c>.</summary>
public sealed record Ec2Rebar : IReinforcement
{
    internal const double UsualGammaS = 1.15;

    // Kept outside the record, so that a copy made by `with` gets laws of its own.
    private static readonly ConditionalWeakTable<Ec2Rebar, IMaterialLaw?[]> LawsByPurpose = [];

    private readonly Stress? _fyd;
    private readonly double? _epsilonUd;

    /// <summary>A class with its characteristic yield strength, its ratio k = (ft/fy)k and its strain at maximum force.</summary>
    public Ec2Rebar(string name, Stress fyk, double k, double epsilonUk) => (Name, Fyk, K, EpsilonUk) = (name, fyk, k, epsilonUk);

    /// <inheritdoc/>
    public string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "EN 1992-1-1";

    /// <inheritdoc/>
    public Stress Fyk { get; init => field = Require.Positive(value, nameof(Fyk)); }

    /// <summary>The tensile strength over the yield strength.</summary>
    public double K { get; init => field = Require.Between(value, 1, 2, nameof(K)); }

    /// <summary>The strain at maximum force, εuk, as a plain ratio.</summary>
    public double EpsilonUk { get; init => field = Require.Between(value, 0.01, 0.5, nameof(EpsilonUk)); }

    /// <summary>The strain limit εud of the inclined branch; 0.9·εuk unless it is given.</summary>
    public double EpsilonUd
    {
        get => _epsilonUd ?? 0.9 * EpsilonUk;
        init => _epsilonUd = Require.Positive(value, nameof(EpsilonUd));
    }

    /// <summary>The partial factor γs.</summary>
    public double GammaS { get; init => field = Require.Positive(value, nameof(GammaS)); } = UsualGammaS;

    /// <inheritdoc/>
    public Stress Es { get; init => field = Require.Positive(value, nameof(Es)); } = 200.GPa;

    /// <summary>Whether the top branch of figure 3.8 rises, up to εud. By default it is flat and has no strain limit.</summary>
    public bool InclinedBranch { get; init; }

    /// <summary>The design strength: fyk/γs, unless it is given.</summary>
    public Stress Fyd { get => _fyd ?? Fyk / GammaS; init => _fyd = Require.Positive(value, nameof(Fyd)); }

    /// <inheritdoc/>
    public bool IsRibbed { get; init; } = true;

    internal bool IsFydGiven => _fyd is not null;

    internal bool IsEpsilonUdGiven => _epsilonUd is not null;

    /// <inheritdoc/>
    public IMaterialLaw Law(Purpose purpose) =>
        LawsByPurpose.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??= purpose switch
        {
            Purpose.Ultimate when InclinedBranch =>
                Laws.ElasticPlastic(Fyd, Es, EpsilonUd, hardeningModulus: (K - 1) * Fyd / (EpsilonUk - Fyd / Es))
                    .Named($"{Name}, inclined top branch"),
            Purpose.Ultimate => Laws.ElasticPlastic(Fyd, Es).Named($"{Name}, flat top branch"),
            _ => Laws.ElasticPlastic(Fyk, Es, EpsilonUk).Named($"{Name}, in service"),
        };

    /// <inheritdoc/>
    public override string ToString() => Name;
}
