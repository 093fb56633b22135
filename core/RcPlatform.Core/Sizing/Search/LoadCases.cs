namespace RcPlatform;

/// <summary>
/// Every check under each of its loads. The load that failed one choice nearly always fails the next, so it is tried first,
/// and most choices cost one run of one check.
/// </summary>
internal sealed class LoadCases(Requirement[] requirements, CancellationToken cancellation)
{
    private (int Requirement, Forces Load)[] _cases =
        [.. requirements.SelectMany((requirement, index) => requirement.Loads.Select(load => (index, load)))];

    /// <summary>How many of the first cases are suspects: they have failed some choice, or were named as likely to.</summary>
    private int _suspects;

    /// <summary>Runs the cases until one has a utilisation above a bound, which by default is the first that fails.</summary>
    public SizingTrial Try(Section section, double giveUpAbove = Rounding.PassLimit)
    {
        var worst = new CheckResult[requirements.Length];
        for (int i = 0; i < _cases.Length; i++)
        {
            var (requirement, result) = (_cases[i].Requirement, Run(section, i));
            if (result.Utilisation > giveUpAbove)
            {
                Suspect(i);
                return new(result, Worst: null);
            }

            if (worst[requirement] is not { } known || result.Utilisation > known.Utilisation)
            {
                worst[requirement] = result;
            }
        }

        return new(worst.MaxBy(result => result.Utilisation)!, worst);
    }

    /// <summary>Runs only the suspects; null if all pass.</summary>
    public CheckResult? FailureAmongSuspects(Section section)
    {
        for (int i = 0; i < _suspects; i++)
        {
            if (Run(section, i) is { Passed: false } failure)
            {
                Suspect(i);
                return failure;
            }
        }

        return null;
    }

    /// <summary>Makes a suspect of the case in which something is greatest, unless it is nothing in all.</summary>
    public void SuspectGreatest(Func<Forces, double> size)
    {
        int greatest = Enumerable.Range(0, _cases.Length).MaxBy(i => size(_cases[i].Load));
        if (size(_cases[greatest].Load) > 0)
        {
            Suspect(greatest);
        }
    }

    /// <summary>Has some loads tried next after the suspects.</summary>
    public void Promote(IEnumerable<Forces> loads)
    {
        var early = loads.ToHashSet();
        _cases = [.. _cases[.._suspects], .. _cases[_suspects..].OrderByDescending(each => early.Contains(each.Load))];
    }

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    private void Suspect(int index)
    {
        var suspect = _cases[index];
        Array.Copy(_cases, 0, _cases, 1, index);
        _cases[0] = suspect;
        _suspects += index < _suspects ? 0 : 1;
    }

    private CheckResult Run(Section section, int index)
    {
        ThrowIfCancelled();
        return requirements[_cases[index].Requirement].Check.Screen(section, _cases[index].Load);
    }
}
