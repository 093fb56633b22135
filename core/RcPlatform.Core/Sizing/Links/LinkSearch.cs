namespace RcPlatform;

/// <summary>
/// The links' part in sizing. Stronger links (thicker, closer, with more legs) seldom harm, so bars that fail with the
/// strongest fail with all, and the search for bars does not grow with the number of links. That is tested for each new reason
/// of failure. Where weaker links do better, as under a rule for their own cover, all are tried.
/// </summary>
internal sealed class LinkSearch(LinkRange range, LoadCases loads)
{
    /// <summary>For each reason of failure met so far, whether weaker links did better.</summary>
    private readonly Dictionary<string, bool> _weakerLinksHelp = [];

    /// <summary>Why no links fit, if that ended the trial of some bars.</summary>
    public string? Misfit { get; private set; }

    public BarChoice Choice(BarChoice bars, Section linked) => range.Choice(bars, linked);

    public Section? WithStrongestLinks(Section bars) => Strongest(new LinkOptions(range, bars));

    /// <summary>A trial that passes if the bars pass with any links; null if no links fit.</summary>
    public SizingTrial? TryWithBestLinks(Section bars)
    {
        var options = new LinkOptions(range, bars);
        if (Strongest(options) is not { } strongest)
        {
            return null;
        }

        var trial = loads.Try(strongest);
        if (trial.Worst is not null || !WeakerLinksHelp(options, trial.Governing))
        {
            return trial;
        }

        return Passing(options.LighterFirst(_ => true)).Cast<SizingTrial?>().FirstOrDefault() ?? trial;
    }

    /// <summary>For bars that pass with some links: the lightest or, with an allowance, the simplest within it.</summary>
    public SizingResult Choose(BarChoice bars, Section section, double? allowance)
    {
        var options = new LinkOptions(range, section);
        bool triesAll = _weakerLinksHelp.ContainsValue(true);
        bool MayPass(Section closest) => triesAll || loads.TryLastFailure(closest).Passed;

        using var remaining = options.LighterFirst(MayPass).GetEnumerator();
        var best = Passing(Rest(remaining)).First();
        if (allowance is { } share)
        {
            var lightest = best.Governing.Section;
            var heaviest = lightest.Links!.SteelPerLength * (1 + share) * Rounding.PassLimit;
            var simpler = Rest(remaining).TakeWhile(linked => linked.Links!.SteelPerLength <= heaviest)
                .Where(linked => Complexity(linked).CompareTo(Complexity(lightest)) < 0);
            best = Passing(simpler.OrderBy(Complexity)).FirstOrDefault(best);
        }

        return new SizingResult(Choice(bars, best.Governing.Section), best.Worst!);
    }

    /// <summary>Fewer legs are simpler and, with equal legs, fewer links.</summary>
    private static (int Legs, double Closeness) Complexity(Section linked)
    {
        var links = linked.Links!.Layout;
        return (links.LegsAlongY + links.LegsAlongX, -links.Spacing.Millimetres);
    }

    private static IEnumerable<Section> Rest(IEnumerator<Section> sections)
    {
        while (sections.MoveNext())
        {
            yield return sections.Current;
        }
    }

    private IEnumerable<SizingTrial> Passing(IEnumerable<Section> sections) =>
        sections.Select(section => loads.Try(section)).Where(trial => trial.Worst is not null);

    private Section? Strongest(LinkOptions options)
    {
        var strongest = options.Strongest();
        Misfit = strongest is null ? $"No links fit. {options.Misfit}" : Misfit;
        return strongest;
    }

    private bool WeakerLinksHelp(LinkOptions options, CheckResult failure)
    {
        if (_weakerLinksHelp.TryGetValue(failure.Governs, out bool helps))
        {
            return helps;
        }

        // A failure with no value is bettered by any that has one.
        bool IsBetter(CheckResult other) => double.IsFinite(failure.Utilisation)
            ? other.Utilisation * Rounding.PassLimit < failure.Utilisation
            : double.IsFinite(other.Utilisation);
        var weaker = options.WeakerThan(failure.Section.Links!.Layout);
        return _weakerLinksHelp[failure.Governs] = weaker.Select(loads.TryLastFailure).Any(IsBetter);
    }
}
