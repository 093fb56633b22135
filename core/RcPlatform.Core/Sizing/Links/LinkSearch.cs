namespace RcPlatform;

/// <summary>
/// The links' part in sizing. Stronger links (thicker, closer, with more legs) seldom harm. So bars that fail with the
/// strongest fail with all, a spacing is found by halving, and the search hardly grows with the number of links. That is
/// tested for each new reason of failure. Where weaker links do better, as under a rule for their own cover, all are tried.
/// </summary>
internal sealed class LinkSearch
{
    /// <summary>A utilisation must fall by this ratio to be better, and not the rounding of a check's own iteration.</summary>
    private const double ClearlyBetter = 1 + 1e-6;

    private readonly LinkRange _range;
    private readonly LoadCases _loads;

    /// <summary>For each reason of failure met so far, whether weaker links did better.</summary>
    private readonly Dictionary<string, bool> _weakerLinksHelp = [];

    public LinkSearch(LinkRange range, LoadCases loads)
    {
        (_range, _loads) = (range, loads);
        loads.SuspectGreatest(load => Math.Abs(load.T.NewtonMillimetres));
        loads.SuspectGreatest(load => Math.Abs(load.Vx.Newtons));
        loads.SuspectGreatest(load => Math.Abs(load.Vy.Newtons));
    }

    /// <summary>Why no links fit, if that ended the trial of some bars.</summary>
    public string? Misfit { get; private set; }

    public BarChoice Choice(BarChoice bars, Section linked) => _range.Choice(bars, linked);

    public Section? WithStrongestLinks(Section bars) => Strongest(new LinkOptions(_range, bars));

    /// <summary>The trial of the lightest links that pass, or else of the strongest; null if no links fit.</summary>
    public SizingTrial? TryLightest(Section bars)
    {
        var options = new LinkOptions(_range, bars);
        if (Strongest(options) is not { } strongest)
        {
            return null;
        }

        // Links are chosen for the few suspect loads, and then tried under all. A load that fails them is a suspect too.
        while (true)
        {
            if (_loads.FailureAmongSuspects(strongest) is { } failure)
            {
                var passing = WeakerLinksHelp(options, failure) ? FirstPassing(options.LighterFirst()) : null;
                return passing ?? new SizingTrial(failure, Worst: null);
            }

            if (_loads.Try(LightestForSuspects(options, strongest)) is { Worst: not null } trial)
            {
                return trial;
            }
        }
    }

    /// <summary>Within an allowance of the lightest links that pass: the fewest legs, and then the widest spacing.</summary>
    public SizingTrial Simplest(Section bars, SizingTrial lightest, double allowance)
    {
        var links = lightest.Section.Links!;
        var (legs, spacing) = (links.Layout.LegsAlongY + links.Layout.LegsAlongX, links.Layout.Spacing);
        var least = links.SteelPerLength / Rounding.PassLimit;
        var most = links.SteelPerLength * (1 + allowance) * Rounding.PassLimit;
        var simpler =
            from pattern in new LinkOptions(_range, bars).Patterns(mostSteel: () => most)
            from other in _range.Spacings
            where pattern.Legs < legs || (pattern.Legs == legs && other > spacing)
            where pattern.SteelAt(other) >= least && pattern.SteelAt(other) <= most
            orderby pattern.Legs, other descending, pattern.SteelAt(other)
            select pattern.At(other);
        return FirstPassing(simpler) ?? lightest;
    }

    /// <summary>Each pattern is tried at the closest spacing that would still save steel. Most end there.</summary>
    private Section LightestForSuspects(LinkOptions options, Section strongest)
    {
        var (best, steel, spacings) = (strongest, strongest.Links!.SteelPerLength, _range.Spacings);
        foreach (var pattern in options.Patterns(mostSteel: () => steel))
        {
            int next = Array.FindIndex(spacings, spacing => pattern.SteelAt(spacing) * Rounding.PassLimit < steel);
            for (int passes = next - 1, fails = spacings.Length; next >= 0 && fails - passes > 1; next = (passes + fails) / 2)
            {
                var linked = pattern.At(spacings[next]);
                if (_loads.FailureAmongSuspects(linked) is null)
                {
                    (passes, best, steel) = (next, linked, pattern.SteelAt(spacings[next]));
                }
                else
                {
                    fails = next;
                }
            }
        }

        return best;
    }

    private SizingTrial? FirstPassing(IEnumerable<Section> sections) =>
        sections.Select(section => (SizingTrial?)_loads.Try(section)).FirstOrDefault(trial => trial?.Worst is not null);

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

        var strongest = failure.Section.Links!.Layout;
        CheckResult[] weaker = [.. options.WeakerThan(strongest).Select(linked => failure.Check.Screen(linked, failure.Forces))];

        // A failure with no value is bettered by any that has one.
        helps = weaker.Any(result => result.Utilisation * ClearlyBetter < failure.Utilisation);

        // Where other reasons hide this one in all thinner links, or in all wider ones, the next bars must ask again.
        bool IsHiddenIn(Func<LinkLayout, bool> kind)
        {
            var ofKind = Array.FindAll(weaker, result => kind(result.Section.Links!.Layout));
            return ofKind.Length > 0 && ofKind.All(result => result.Governs != failure.Governs);
        }

        bool isHidden = IsHiddenIn(links => links.Size != strongest.Size)
            || IsHiddenIn(links => links.Spacing > strongest.Spacing);
        if (helps || !isHidden)
        {
            _weakerLinksHelp[failure.Governs] = helps;
        }

        return helps;
    }
}
