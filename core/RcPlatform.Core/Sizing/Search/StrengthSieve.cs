namespace RcPlatform;

/// <summary>Rules out bars that are provably too weak for a check that has an <see cref="IDesignCheck.StrengthModel"/>.</summary>
internal sealed class StrengthSieve(Section bare, IMaterial steel, Requirement[] requirements)
{
    /// <summary>
    /// Bars are ruled out from this utilisation: clear of the fit of a law, and of concrete that they displace.
    /// </summary>
    private const double SurelyFails = 1.001;

    private StrengthBound[]? _bounds;

    public bool RulesOut(BarChoice bars) => Bound(bars, enough: SurelyFails) > SurelyFails;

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
        foreach (var bound in _bounds ??= [.. requirements.Select(each => BoundOf(each, first)).OfType<StrengthBound>()])
        {
            greatest = Math.Max(greatest, bound.Of(bars, enough));
        }

        return greatest;
    }

    private StrengthBound? BoundOf(Requirement requirement, BarSet sample)
    {
        Section? Model(BarSet bars) => requirement.Check.StrengthModel(bare.WithSampleBar(steel, bars.Size, bars.Centres[0]));
        try
        {
            return Model(sample) is { } model
                ? new StrengthBound(bare, model, [.. requirement.Loads], bars => Model(bars)!.BarArray[^1].Law)
                : null;
        }
        catch (NotCoveredException)
        {
            // The check will say so itself, when it is run.
            return null;
        }
    }
}
