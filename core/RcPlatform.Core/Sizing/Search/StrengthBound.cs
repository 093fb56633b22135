namespace RcPlatform;

/// <summary>
/// A utilisation that some added bars have at least under one requirement, by the upper-bound theorem of plasticity: the
/// loads' work on a <see cref="Mechanism"/>, over the materials'. The bars' work simply adds, so no section is built.
/// </summary>
internal sealed class StrengthBound
{
    private readonly Func<BarSet, IMaterialLaw> _lawOf;
    private readonly Dictionary<BarSize, PlasticStrength> _strengths = new(ReferenceEqualityComparer.Instance);

    /// <summary>The mechanisms that the section fails without added bars. The last to rule a choice out comes first.</summary>
    private readonly (Mechanism Mechanism, double LoadWork, double OwnWork)[] _mechanisms;

    /// <param name="bare">The section with no added bars.</param>
    /// <param name="model">The same with the check's laws. Added bars after its own are ignored.</param>
    /// <param name="loads">The forces.</param>
    /// <param name="lawOf">The check's law for added bars.</param>
    public StrengthBound(Section bare, Section model, Forces[] loads, Func<BarSet, IMaterialLaw> lawOf)
    {
        _lawOf = lawOf;
        var parts = Array.ConvertAll(model.PartArray, part => (part, PlasticStrength.Of(part.Law)));
        var bars = Array.ConvertAll(model.BarArray[..bare.BarArray.Length], bar => (bar, PlasticStrength.Of(bar.Law)));
        var mechanisms = new List<(Mechanism, double, double)>();
        foreach (var mechanism in Mechanism.Across(bare))
        {
            double loadWork = mechanism.Work(loads, bare.Gross.Centroid), ownWork = 0;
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
            }
        }

        _mechanisms = [.. mechanisms];
    }

    /// <summary>The greatest bound that the mechanisms give, or the first that is enough.</summary>
    public double Of(BarChoice bars, double enough)
    {
        Span<PlasticStrength> strengths = stackalloc PlasticStrength[bars.Groups.Length];
        for (int i = 0; i < strengths.Length; i++)
        {
            strengths[i] = StrengthOf(bars.Groups[i]);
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

    private PlasticStrength StrengthOf(BarSet bars) =>
        _strengths.TryGetValue(bars.Size, out var strength) ? strength : _strengths[bars.Size] = PlasticStrength.Of(_lawOf(bars));
}
