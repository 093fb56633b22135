namespace RcPlatform;

/// <summary>
/// Tries choices in order until one passes. More steel can fail where less passes, so none is skipped. What keeps it
/// quick is that the load that failed one choice nearly always fails the next, and is tried first.
/// </summary>
internal sealed class SizingSearch
{
    private readonly Requirement[] _requirements;
    private readonly CancellationToken _cancellation;
    private readonly List<Case> _cases = [];

    public SizingSearch(Requirement[] requirements, CancellationToken cancellation)
    {
        (_requirements, _cancellation) = (requirements, cancellation);
        for (int i = 0; i < requirements.Length; i++)
        {
            foreach (var load in requirements[i].Loads)
            {
                _cases.Add(new Case(i, load));
            }
        }
    }

    /// <summary>The first choice that passes, or the nearest miss; null if there are no choices.</summary>
    public SizingResult? Run(IEnumerable<BarChoice> choices)
    {
        var misses = new List<Miss>();
        foreach (var choice in choices)
        {
            var (utilisation, worst) = Try(choice, giveUpAbove: Rounding.PassLimit);
            if (worst is not null)
            {
                return new SizingResult(choice, worst);
            }

            misses.Add(new Miss(choice, utilisation));
        }

        return misses.Count == 0 ? null : Nearest(misses);
    }

    private SizingResult Nearest(List<Miss> misses)
    {
        var nearest = misses[^1].Choice;
        var (least, results) = Try(nearest, giveUpAbove: double.PositiveInfinity);
        foreach (var miss in misses.OrderBy(miss => miss.AtLeast).TakeWhile(miss => miss.AtLeast < least))
        {
            if (Try(miss.Choice, giveUpAbove: Math.BitDecrement(least)) is (var utilisation, { } worst))
            {
                (nearest, least, results) = (miss.Choice, utilisation, worst);
            }
        }

        var governing = results!.MaxBy(result => result.Utilisation)!;
        string tried = misses.Count == 1
            ? "The only choice of bars does not pass"
            : $"None of the {misses.Count} choices of bars passes";
        return new SizingResult(
            $"{tried}. With {nearest}{(double.IsFinite(least) ? ", the nearest" : "")}, "
            + $"'{governing.Check.Name}' under {governing.Forces} gives {governing}",
            results!);
    }

    /// <summary>The largest utilisation met, and each requirement's worst result unless the trial was given up.</summary>
    private (double Utilisation, CheckResult[]? Worst) Try(BarChoice choice, double giveUpAbove)
    {
        var section = choice.Build();
        var worst = new CheckResult[_requirements.Length];
        double largest = 0;
        for (int i = 0; i < _cases.Count; i++)
        {
            _cancellation.ThrowIfCancellationRequested();
            var next = _cases[i];
            var result = _requirements[next.Requirement].Check.Screen(section, next.Load);
            largest = Math.Max(largest, result.Utilisation);
            if (largest > giveUpAbove)
            {
                MoveToFront(i);
                return (largest, null);
            }

            if (worst[next.Requirement] is not { } known || result.Utilisation > known.Utilisation)
            {
                worst[next.Requirement] = result;
            }
        }

        return (largest, worst);
    }

    private void MoveToFront(int index)
    {
        var moved = _cases[index];
        for (int i = index; i > 0; i--)
        {
            _cases[i] = _cases[i - 1];
        }

        _cases[0] = moved;
    }

    private sealed record Case(int Requirement, Forces Load);

    /// <summary>A choice that failed. Its trial stopped at the first failure, so its utilisation may be greater.</summary>
    private sealed record Miss(BarChoice Choice, double AtLeast);
}
