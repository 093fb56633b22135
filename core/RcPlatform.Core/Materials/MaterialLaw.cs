namespace RcPlatform;

/// <summary>A law from <see cref="Laws"/>. Beyond its strain limits it holds the stress at the limit.</summary>
public sealed class MaterialLaw : IMaterialLaw
{
    private readonly Func<double, double> _stress;
    private readonly Func<double, double> _tangent;

    internal MaterialLaw(
        string name, Func<double, double> stress, Func<double, double> tangent,
        double minStrain, double maxStrain, IEnumerable<double> breakpoints, IStrainLimitRule? rule = null)
    {
        (Name, _stress, _tangent, MinStrain, MaxStrain, LimitRule) = (name, stress, tangent, minStrain, maxStrain, rule);
        var inside = new List<double>();
        foreach (double strain in breakpoints)
        {
            if (strain > minStrain && strain < maxStrain && !inside.Contains(strain))
            {
                inside.Add(strain);
            }
        }

        inside.Sort();
        Breakpoints = inside.AsReadOnly();
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public IReadOnlyList<double> Breakpoints { get; }

    /// <inheritdoc/>
    public double MinStrain { get; }

    /// <inheritdoc/>
    public double MaxStrain { get; }

    /// <inheritdoc/>
    public IStrainLimitRule? LimitRule { get; }

    /// <inheritdoc/>
    public Stress StressAt(double strain) => new(_stress(Math.Clamp(Require.Finite(strain), MinStrain, MaxStrain)));

    /// <inheritdoc/>
    public Stress TangentAt(double strain) =>
        new(Require.Finite(strain) < MinStrain || strain > MaxStrain ? 0 : _tangent(strain));

    /// <summary>The same law under another name.</summary>
    public MaterialLaw Named(string name) =>
        new(Require.NotNull(name), _stress, _tangent, MinStrain, MaxStrain, Breakpoints, LimitRule);

    /// <summary>The same law with a further limit for wholly compressed sections.</summary>
    public MaterialLaw WithLimitRule(IStrainLimitRule rule) =>
        new(Name, _stress, _tangent, MinStrain, MaxStrain, Breakpoints, Require.NotNull(rule));

    /// <inheritdoc/>
    public override string ToString() => Name;
}
