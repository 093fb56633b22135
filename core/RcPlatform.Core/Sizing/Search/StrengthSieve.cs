namespace RcPlatform;

/// <summary>
/// Rules out bars that are provably too weak for a check that has an <see cref="IDesignCheck.StrengthModel"/>: most by the
/// <see cref="StrengthBound"/>, before their section is built, and most of the rest by a <see cref="QuickRefusal"/>.
/// </summary>
internal sealed class StrengthSieve(Section bare, IMaterial steel, Requirement[] requirements)
{
    /// <summary>
    /// Bars are ruled out from this utilisation: clear of the fit of a law, and of concrete that they displace.
    /// </summary>
    private const double SurelyFails = 1.001;

    private Modelled[]? _modelled;

    /// <summary>The loads that are likeliest to fail some bars; known once any have been sieved.</summary>
    public IEnumerable<Forces> SevereLoads => (_modelled ?? []).SelectMany(each => each.Bound.SevereLoads);

    public bool RulesOut(BarChoice bars) => Bound(bars, enough: SurelyFails) > SurelyFails;

    /// <summary>For the section of bars that the bound has let through.</summary>
    public bool RulesOut(Section section)
    {
        foreach (var (check, bound) in _modelled ?? [])
        {
            var loads = bound.SevereLoads;
            var solver = StrengthModel(check, section)?.Solver;
            if (solver is not null && Array.FindIndex(loads, solver.SurelyFails) is >= 0 and var failing)
            {
                // It will most likely fail the next bars too.
                (loads[0], loads[failing]) = (loads[failing], loads[0]);
                return true;
            }
        }

        return false;
    }

    /// <summary>A utilisation that the checks give these bars at least.</summary>
    public double LeastUtilisation(BarChoice bars) => Bound(bars, enough: double.PositiveInfinity) / SurelyFails;

    private double Bound(BarChoice bars, double enough)
    {
        // A check may have other laws for a section with no bars.
        if (bars.Groups is not [var first, ..])
        {
            return 0;
        }

        double greatest = 0;
        foreach (var each in _modelled ??= Model(first))
        {
            greatest = Math.Max(greatest, each.Bound.Of(bars, enough));
        }

        return greatest;
    }

    private static Section? StrengthModel(IDesignCheck check, Section section)
    {
        try
        {
            return check.StrengthModel(section);
        }
        catch (NotCoveredException)
        {
            // The check will say so itself, when it is run.
            return null;
        }
    }

    private Modelled[] Model(BarSet sample) => [.. requirements.Select(each => Model(each, sample)).OfType<Modelled>()];

    private Modelled? Model(Requirement requirement, BarSet sample)
    {
        Section? With(BarSet bars) => StrengthModel(requirement.Check, bare.WithSampleBar(steel, bars.Size, bars.Centres[0]));
        return With(sample) is { } model
            ? new(requirement.Check, new StrengthBound(bare, model, [.. requirement.Loads], bars => With(bars)?.BarArray[^1].Law))
            : null;
    }

    private sealed record Modelled(IDesignCheck Check, StrengthBound Bound);
}
