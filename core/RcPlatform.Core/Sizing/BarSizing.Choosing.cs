namespace RcPlatform;

// What sizing can be asked.
public abstract partial record BarSizing
{
    /// <summary>Every choice of bars that keeps the rules, lightest first and, at equal areas, fewest bars first.</summary>
    public IEnumerable<BarChoice> Choices(Section section) => Candidates(section, []).Where(choice => choice.Fits);

    /// <summary>Some bars with each choice of links that fits round them, lightest first.</summary>
    public IEnumerable<BarChoice> LinkChoices(BarChoice bars)
    {
        Require.NotNull(LinkSteel);
        if (Require.NotNull(bars).Section.Links is { } links)
        {
            throw new InputException($"These bars already have {links}.");
        }

        var range = new LinkRange(this);
        return new LinkOptions(range, bars.Section).LighterFirst().Select(linked => range.Choice(bars, linked));
    }

    /// <summary>The lightest bars that pass a check under every load, and the lightest links with which they do.</summary>
    public SizingResult Lightest(Section section, IDesignCheck check, params IEnumerable<Forces> loads) =>
        Lightest(section, check, loads, CancellationToken.None);

    /// <inheritdoc cref="Lightest(Section, IDesignCheck, IEnumerable{Forces})"/>
    public SizingResult Lightest(
        Section section, IDesignCheck check, IEnumerable<Forces> loads, CancellationToken cancellation) =>
        Lightest(section, [new Requirement(check, loads)], cancellation);

    /// <summary>The lightest bars that pass several checks, each under its own loads, and the lightest links for them.</summary>
    public SizingResult Lightest(Section section, params IEnumerable<Requirement> requirements) =>
        Lightest(section, requirements, CancellationToken.None);

    /// <inheritdoc cref="Lightest(Section, IEnumerable{Requirement})"/>
    public SizingResult Lightest(Section section, IEnumerable<Requirement> requirements, CancellationToken cancellation) =>
        Choose(section, requirements, allowance: null, cancellation);

    /// <summary>
    /// The simplest bars that pass, within <see cref="Allowance"/> of the least steel: few bars, few rows and equal faces.
    /// Likewise the links: few legs, and a wide spacing.
    /// </summary>
    public SizingResult Simplest(Section section, IDesignCheck check, params IEnumerable<Forces> loads) =>
        Simplest(section, check, loads, CancellationToken.None);

    /// <inheritdoc cref="Simplest(Section, IDesignCheck, IEnumerable{Forces})"/>
    public SizingResult Simplest(
        Section section, IDesignCheck check, IEnumerable<Forces> loads, CancellationToken cancellation) =>
        Simplest(section, [new Requirement(check, loads)], cancellation);

    /// <inheritdoc cref="Simplest(Section, IDesignCheck, IEnumerable{Forces})"/>
    public SizingResult Simplest(Section section, params IEnumerable<Requirement> requirements) =>
        Simplest(section, requirements, CancellationToken.None);

    /// <inheritdoc cref="Simplest(Section, IDesignCheck, IEnumerable{Forces})"/>
    public SizingResult Simplest(Section section, IEnumerable<Requirement> requirements, CancellationToken cancellation) =>
        Choose(section, requirements, Allowance, cancellation);

    /// <summary>
    /// The layouts in the order of <see cref="BarChoice.LighterFirst"/>, the empty one among them. Whether each
    /// <see cref="BarChoice.Fits"/> is asked later, since most are ruled out more cheaply.
    /// </summary>
    private protected abstract IEnumerable<BarChoice> Arrange(Section section, Requirement[] requirements);

    private SizingResult Choose(
        Section section, IEnumerable<Requirement> requirements, double? allowance, CancellationToken cancellation)
    {
        Requirement[] all = [.. Require.NotNull(requirements).Select(requirement => Require.NotNull(requirement))];
        if (all.Length == 0)
        {
            throw new InputException("Sizing needs at least one check.");
        }

        var candidates = Candidates(section, all);
        if (LinkSteel is not null && section.Links is { } links)
        {
            throw new InputException(
                $"The section already has {links}. Leave out 'LinkSteel' to keep them, or size section.WithoutReinforcement().");
        }

        var loads = new LoadCases(all, cancellation);
        var linkSearch = LinkSteel is null ? null : new LinkSearch(new LinkRange(this), loads);
        var search = new SizingSearch(loads, new StrengthSieve(section, Steel, all), linkSearch);
        return search.Run(candidates, allowance) ?? new SizingResult(linkSearch?.Misfit ?? NoRoom(section));
    }

    private string NoRoom(Section section) =>
        $"No bars fit the {section} with a cover of {Cover}, gaps of {ClearSpacing}, centres at most {MaxSpacing} apart "
        + $"and {Unit.Percent.Format(MinRatio)} to {Unit.Percent.Format(MaxRatio)} of steel.";

    private IEnumerable<BarChoice> Candidates(Section section, Requirement[] requirements)
    {
        Require.NotNull(section);
        if (MinRatio > MaxRatio)
        {
            throw new InputException(
                $"'MinRatio' ({Notation.Number(MinRatio)}) must not exceed 'MaxRatio' ({Notation.Number(MaxRatio)}).");
        }

        // The number of choices grows as the square of the size, and metres typed for millimetres would never finish.
        if (Length.Max(section.Bounds.Width, section.Bounds.Height) > 20.m)
        {
            throw new InputException($"Sizing takes sections up to 20 m across, but this is {section}.");
        }

        double existing = section.BarArray.Sum(bar => bar.Area.SquareMillimetres);
        double Ratio(BarChoice choice) => (existing + choice.Area.SquareMillimetres) / section.Gross.Area.SquareMillimetres;
        return Arrange(section, requirements)
            .TakeWhile(choice => Ratio(choice) <= MaxRatio)
            .Where(choice => Ratio(choice) >= MinRatio && Ratio(choice) > 0);
    }
}
