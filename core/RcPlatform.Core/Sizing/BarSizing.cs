namespace RcPlatform;

/// <summary>
/// Detailing rules, and the search for the lightest real bars that keep them and pass any checks. Bars that a section
/// already has are kept. Immutable: use <see cref="BeamSizing"/> or <see cref="ColumnSizing"/>.
/// </summary>
public abstract record BarSizing
{
    private protected BarSizing(IMaterial steel, Length cover, IReadOnlyList<Length> diameters) =>
        (Steel, Cover, Diameters) = (Require.NotNull(steel), Require.Positive(cover), diameters);

    /// <summary>The material of the added bars.</summary>
    public IMaterial Steel { get; }

    /// <summary>
    /// From any face to the surface of an added bar, so with the links in it. A bar gets at least its diameter.
    /// </summary>
    public Length Cover { get; }

    /// <summary>The diameters to choose from, 4 to 100 mm. By default 12, 14, 16, 20, 25, 28 and 32, and 10 for beams.</summary>
    public IReadOnlyList<Length> Diameters { get; init => field = Checked(value).AsReadOnly(); }

    /// <summary>The least gap between bars, 25 mm by default. A gap is also at least the larger bar's diameter.</summary>
    public Length ClearSpacing { get; init => field = Require.Positive(value, nameof(ClearSpacing)); } = 25.mm;

    /// <summary>The greatest distance between neighbouring centres along a face, 400 mm by default.</summary>
    public Length MaxSpacing { get; init => field = SectionLimits.Size(value, nameof(MaxSpacing)).mm; } = 400.mm;

    /// <summary>The least area of all bars over the gross area. Zero by default: give your code's minimum.</summary>
    public double MinRatio { get; init => field = Require.Between(value, 0, 1, nameof(MinRatio)); }

    /// <summary>The greatest area of all bars over the gross area, 0.04 by default.</summary>
    public double MaxRatio { get; init => field = Require.Between(value, 0, 1, nameof(MaxRatio)); } = 0.04;

    /// <summary>Every choice that keeps the rules, lightest first and, at equal areas, fewest bars first.</summary>
    public IEnumerable<BarChoice> Choices(Section section) => Choices(Require.NotNull(section), []);

    /// <summary>The lightest bars that pass a check under every load.</summary>
    public SizingResult Lightest(Section section, IDesignCheck check, params IEnumerable<Forces> loads) =>
        Lightest(section, check, loads, CancellationToken.None);

    /// <inheritdoc cref="Lightest(Section, IDesignCheck, IEnumerable{Forces})"/>
    public SizingResult Lightest(
        Section section, IDesignCheck check, IEnumerable<Forces> loads, CancellationToken cancellation) =>
        Lightest(section, [new Requirement(check, loads)], cancellation);

    /// <summary>The lightest bars that pass several checks, each under its own loads. Every lighter choice is tried.</summary>
    public SizingResult Lightest(Section section, params IEnumerable<Requirement> requirements) =>
        Lightest(section, requirements, CancellationToken.None);

    /// <inheritdoc cref="Lightest(Section, IEnumerable{Requirement})"/>
    public SizingResult Lightest(Section section, IEnumerable<Requirement> requirements, CancellationToken cancellation)
    {
        Requirement[] all = [.. Require.NotNull(requirements).Select(requirement => Require.NotNull(requirement))];
        if (all.Length == 0)
        {
            throw new InputException("Sizing needs at least one check.");
        }

        return new SizingSearch(all, cancellation).Run(Choices(Require.NotNull(section), all))
            ?? new SizingResult(
                $"No bars fit the {section} with a cover of {Cover}, gaps of {ClearSpacing}, centres at most {MaxSpacing} apart "
                + $"and {Unit.Percent.Format(MinRatio)} to {Unit.Percent.Format(MaxRatio)} of steel.");
    }

    /// <summary>The choices that fit, in the order of <see cref="BarChoice.LighterFirst"/>, the empty one among them.</summary>
    private protected abstract IEnumerable<BarChoice> Arrange(Section section, Requirement[] requirements);

    private static List<Length> Checked(IReadOnlyList<Length> diameters)
    {
        Require.Positive(Require.NotNull(diameters, nameof(Diameters)).Count, "the number of diameters");
        var distinct = new List<Length>();
        foreach (var diameter in diameters)
        {
            Require.Between(diameter.Millimetres, 4, 100, "a diameter in mm");
            if (!distinct.Contains(diameter))
            {
                distinct.Add(diameter);
            }
        }

        return distinct;
    }

    private IEnumerable<BarChoice> Choices(Section section, Requirement[] requirements)
    {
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
