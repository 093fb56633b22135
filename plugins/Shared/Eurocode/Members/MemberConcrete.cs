using System.Collections.Concurrent;

namespace RcPlatform.Methods;

/// <summary>The values of a concrete that the member rules use, worked out once.</summary>
internal sealed class MemberConcrete
{
    private readonly ConcurrentDictionary<double, IMaterialLaw> _analysisLaws = [];

    public required Stress Fck { get; init; }

    public required Stress Fcd { get; init; }

    public required Stress Fctm { get; init; }

    public required Stress Fctd { get; init; }

    public required Stress Ecd { get; init; }

    public required double GammaC { get; init; }

    /// <summary>The whole creep coefficient, if it is known.</summary>
    public required double? Creep { get; init; }

    /// <summary>εc1 and εcu1, of the curve for nonlinear analysis.</summary>
    public required (double Peak, double Ultimate) Strains { get; init; }

    /// <summary>The curve for nonlinear analysis on design values, with every strain stretched by 1 + φef.</summary>
    public IMaterialLaw AnalysisLaw(double effectiveCreep) => _analysisLaws.GetOrAdd(effectiveCreep, creep =>
        Laws.Sargin(Fcd, (1 + creep) * Strains.Peak, (1 + creep) * Strains.Ultimate, k: 1.05 * Ecd * Strains.Peak / Fcd));
}
