namespace RcPlatform;

/// <summary>How a section fared under the loads.</summary>
/// <param name="Governing">The result with the largest utilisation, or the one at which the trial was given up.</param>
/// <param name="Worst">Each requirement's worst result; null if the trial was given up.</param>
internal readonly record struct SizingTrial(CheckResult Governing, CheckResult[]? Worst)
{
    public double Utilisation => Governing.Utilisation;
}

/// <summary>
/// Every check under each of its loads. The load that failed one choice nearly always fails the next, so it is tried first,
/// and most choices cost one run of one check.
/// </summary>
internal sealed class LoadCases(Requirement[] requirements, CancellationToken cancellation)
{
    private (int Requirement, Forces Load)[] _cases =
        [.. requirements.SelectMany((requirement, index) => requirement.Loads.Select(load => (index, load)))];

    /// <summary>Runs the cases until one has a utilisation above a bound, which by default is the first that fails.</summary>
    public SizingTrial Try(Section section, double giveUpAbove = Rounding.PassLimit)
    {
        var worst = new CheckResult[requirements.Length];
        for (int i = 0; i < _cases.Length; i++)
        {
            var next = _cases[i];
            var result = Run(section, i);
            if (result.Utilisation > giveUpAbove)
            {
                Array.Copy(_cases, 0, _cases, 1, i);
                _cases[0] = next;
                return new(result, Worst: null);
            }

            if (worst[next.Requirement] is not { } known || result.Utilisation > known.Utilisation)
            {
                worst[next.Requirement] = result;
            }
        }

        return new(worst.MaxBy(result => result.Utilisation)!, worst);
    }

    /// <summary>Has some loads tried before the others.</summary>
    public void Promote(IEnumerable<Forces> loads)
    {
        var first = loads.ToHashSet();
        _cases = [.. _cases.Where(each => first.Contains(each.Load)), .. _cases.Where(each => !first.Contains(each.Load))];
    }

    /// <summary>Runs only the case that last ended a trial.</summary>
    public CheckResult TryLastFailure(Section section) => Run(section, 0);

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    private CheckResult Run(Section section, int index)
    {
        ThrowIfCancelled();
        return requirements[_cases[index].Requirement].Check.Screen(section, _cases[index].Load);
    }
}
