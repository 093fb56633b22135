namespace RcPlatform;

/// <summary>
/// Tries bars in order of area until some pass. More steel can fail where less passes, so only those are skipped that the
/// <see cref="StrengthSieve"/> proves too weak.
/// </summary>
internal sealed class SizingSearch(LoadCases loads, StrengthSieve sieve, LinkSearch? links)
{
    /// <summary>Bars that failed, and a utilisation that they have at least; null if the sieve ruled them out.</summary>
    private readonly List<(BarChoice Bars, double? AtLeast)> _misses = [];

    private bool _hasTried;

    /// <summary>
    /// The lightest choice that passes or, with an allowance, the simplest within it. Failing that, the nearest miss; null if
    /// nothing fits.
    /// </summary>
    public SizingResult? Run(IEnumerable<BarChoice> choices, double? allowance)
    {
        using var remaining = choices.GetEnumerator();
        while (remaining.MoveNext())
        {
            if (Pass(remaining.Current) is { } lightest)
            {
                var (bars, _, trial) = allowance is { } share ? Simplest(lightest, remaining, share) : lightest;
                return new SizingResult(links?.Choice(bars, trial.Section) ?? bars, trial.Worst!);
            }
        }

        return Nearest();
    }

    private Passing Simplest(Passing lightest, IEnumerator<BarChoice> heavier, double allowance)
    {
        double heaviest = lightest.Bars.Weight * (1 + allowance) * Rounding.PassLimit;
        int complexity = lightest.Bars.Complexity;
        var simpler = new List<BarChoice>();
        while (heavier.MoveNext() && heavier.Current.Weight <= heaviest)
        {
            if (heavier.Current.Complexity < complexity)
            {
                simpler.Add(heavier.Current);
            }
        }

        // The sort is stable, so of equally simple bars the lighter come first.
        var best = simpler.OrderBy(bars => bars.Complexity).Select(Pass).OfType<Passing>().FirstOrDefault(lightest);
        return links is null ? best : best with { Trial = links.Simplest(best.Section, best.Trial, allowance) };
    }

    private Passing? Pass(BarChoice bars)
    {
        loads.ThrowIfCancelled();
        if (sieve.RulesOut(bars))
        {
            _misses.Add((bars, null));
            return null;
        }

        if (!bars.Fits)
        {
            return null;
        }

        var section = bars.Build();
        if (bars.Count > 0 && sieve.RulesOut(section))
        {
            _misses.Add((bars, null));
            return null;
        }

        if (!_hasTried)
        {
            loads.Promote(sieve.SevereLoads);
            _hasTried = true;
        }

        switch (links is null ? loads.Try(section) : links.TryLightest(section))
        {
            case { Worst: not null } trial:
                return new Passing(bars, section, trial);
            case { } failure:
                _misses.Add((bars, failure.Utilisation));
                break;
        }

        return null;
    }

    /// <summary>
    /// The bars with the least utilisation. The heaviest set the mark, and only those that may beat it are tried.
    /// </summary>
    private SizingResult? Nearest()
    {
        var misses = _misses.FindAll(miss => miss.AtLeast is not null || miss.Bars.Fits)
            .ConvertAll(miss => (miss.Bars, AtLeast: miss.AtLeast ?? sieve.LeastUtilisation(miss.Bars)));
        (BarChoice Bars, SizingTrial Trial)? nearest = null;
        foreach (var (bars, atLeast) in misses.TakeLast(1).Concat(misses.OrderBy(miss => miss.AtLeast)))
        {
            if (atLeast >= nearest?.Trial.Utilisation)
            {
                break;
            }

            double mark = nearest is var (_, best) ? Math.BitDecrement(best.Utilisation) : double.PositiveInfinity;
            var section = links is null ? bars.Build() : links.WithStrongestLinks(bars.Build());
            if (section is not null && loads.Try(section, giveUpAbove: mark) is { Worst: not null } trial)
            {
                nearest = (links?.Choice(bars, section) ?? bars, trial);
            }
        }

        return nearest is var (choice, result) ? Failure(misses.Count, choice, result) : null;
    }

    private static SizingResult Failure(int choices, BarChoice nearest, SizingTrial trial)
    {
        var governing = trial.Governing;
        string tried = choices == 1 ? "The only choice of bars does not pass" : $"None of the {choices} choices of bars passes";
        return new SizingResult(
            $"{tried}. With {nearest}{(double.IsFinite(trial.Utilisation) ? ", the nearest" : "")}, "
            + $"'{governing.Check.Name}' under {governing.Forces} gives {governing}",
            trial.Worst!);
    }

    /// <summary>Bars that pass, their section without the chosen links, and their trial with them.</summary>
    private sealed record Passing(BarChoice Bars, Section Section, SizingTrial Trial);
}
