using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>An elastic-plastic structural steel, from <see cref="Ec4"/>. Replace any value with <c>with { … }</c>.</summary>
public sealed record Ec4Steel : IMaterial
{
    // Outside the record, so that a copy with other values does not inherit these laws.
    private static readonly ConditionalWeakTable<Ec4Steel, IMaterialLaw?[]> Prepared = [];

    /// <inheritdoc/>
    public required string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    /// <summary>The yield strength of plates up to 40 mm thick.</summary>
    public required Stress Fy { get; init => field = Require.Positive(value, nameof(Fy)); }

    /// <summary>How much lower the yield strength is from 40 to 80 mm.</summary>
    public Stress ThickPlateReduction { get; init => field = Require.NotNegative(value, nameof(ThickPlateReduction)); } = 20.MPa;

    /// <summary>The modulus.</summary>
    public Stress Ea { get; init => field = Require.Positive(value, nameof(Ea)); } = 210.GPa;

    /// <summary>The partial factor, which also serves for buckling.</summary>
    public double GammaM0 { get; init => field = Require.Between(value, 1, 2, nameof(GammaM0)); } = 1;

    /// <summary>The steel of a plate this thick. <see cref="Ec4Column"/> asks for it by itself; other checks do not.</summary>
    /// <exception cref="NotCoveredException">The plate is thicker than 80 mm.</exception>
    public Ec4Steel ForThickness(Length thickness) =>
        Require.Positive(thickness) <= 40.mm || ThickPlateReduction == default ? this
        : thickness <= 80.mm ? this with { Fy = Fy - ThickPlateReduction, ThickPlateReduction = default }
        : throw new NotCoveredException(
            $"The yield strength of {Name} is listed up to 80 mm, but the steel is {thickness} thick. "
            + "Give your own: with { Fy = …, ThickPlateReduction = 0.MPa }.");

    /// <inheritdoc/>
    public IMaterialLaw Law(Purpose purpose) =>
        Prepared.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??=
            Laws.ElasticPlastic(purpose == Purpose.Ultimate ? Fy / GammaM0 : Fy, Ea).Named(Name);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
