namespace RcPlatform;

/// <summary>
/// A utilisation that some added bars have at least under one requirement, by the upper-bound theorem of plasticity: the
/// loads' work on a <see cref="Mechanism"/>, over the materials'. The bars' work simply adds, so no section is built.
/// </summary>
internal sealed class StrengthBound
{
    private readonly Func<BarSet, IMaterialLaw?> _lawOf;
    private readonly Dictionary<BarSize, PlasticStrength?> _strengths = new(ReferenceEqualityComparer.Instance);

    /// <summary>The mechanisms that the section fails without added bars. The last to rule a choice out comes first.</summary>
    private readonly (Mechanism Mechanism, double LoadWork, double OwnWork)[] _mechanisms;

    /// <param name="bare">The section with no added bars.</param>
    /// <param name="model">The same with the check's laws. Added bars after its own are ignored.</param>
    /// <param name="loads">The forces.</param>
    /// <param name="lawOf">The check's law for added bars; null if it has none.</param>
    public StrengthBound(Section bare, Section model, Forces[] loads, Func<BarSet, IMaterialLaw?> lawOf)
    {
        _lawOf = lawOf;
        var parts = Array.ConvertAll(model.PartArray, part => (part, PlasticStrength.Of(part.Law)));
        var bars = Array.ConvertAll(model.BarArray[..bare.BarArray.Length], bar => (bar, PlasticStrength.Of(bar.Law)));
        var mechanisms = new List<(Mechanism, double, double)>();
        var severe = new SortedSet<int>();
        foreach (var mechanism in Mechanism.Across(bare))
        {
            var (index, loadWork) = mechanism.Severest(loads, bare.Gross.Centroid);
            double ownWork = 0;
            foreach (var (part, strength) in parts)
            {
                ownWork += mechanism.Work(part, strength);
            }

            foreach (var (bar, strength) in bars)
            {
                ownWork += bar.Area.SquareMillimetres * strength.Work(mechanism.Strain(bar.Centre));
            }

            if (loadWork > ownWork)
            {
                mechanisms.Add((mechanism, loadWork, ownWork));
                severe.Add(index);
            }
        }

        _mechanisms = [.. mechanisms];
        SevereLoads = [.. severe.Select(index => loads[index])];
    }

    /// <summary>The few loads that are the severest on some mechanism. One of them nearly always governs.</summary>
    public Forces[] SevereLoads { get; }

    /// <summary>The greatest bound that the mechanisms give, or the first that is enough.</summary>
    public double Of(BarChoice bars, double enough)
    {
        Span<PlasticStrength> strengths = stackalloc PlasticStrength[bars.Groups.Length];
        for (int i = 0; i < strengths.Length; i++)
        {
            if (StrengthOf(bars.Groups[i]) is not { } strength)
            {
                return 0;
            }

            strengths[i] = strength;
        }

        double greatest = 0;
        for (int i = 0; i < _mechanisms.Length; i++)
        {
            var (mechanism, loadWork, work) = _mechanisms[i];
            for (int group = 0; group < strengths.Length; group++)
            {
                work += Work(bars.Groups[group], strengths[group], mechanism);
            }

            greatest = Math.Max(greatest, loadWork / work);
            if (greatest > enough)
            {
                (_mechanisms[0], _mechanisms[i]) = (_mechanisms[i], _mechanisms[0]);
                break;
            }
        }

        return greatest;
    }

    private static double Work(BarSet bars, PlasticStrength strength, Mechanism mechanism)
    {
        double work = 0;
        foreach (var centre in bars.Centres)
        {
            work += strength.Work(mechanism.Strain(centre));
        }

        return work * bars.Size.Area.SquareMillimetres;
    }

    private PlasticStrength? StrengthOf(BarSet bars)
    {
        if (!_strengths.TryGetValue(bars.Size, out var strength))
        {
            strength = _strengths[bars.Size] = _lawOf(bars) is { } law ? PlasticStrength.Of(law) : null;
        }

        return strength;
    }
}
