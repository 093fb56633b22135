namespace RcPlatform;

/// <summary>The bars and links that pass, or why there are none. Without them <see cref="Choice"/> throws that reason.</summary>
public sealed class SizingResult
{
    private readonly BarChoice? _choice;
    private readonly CheckResult[] _worst = [];
    private readonly string _failure = "";

    internal SizingResult(BarChoice choice, CheckResult[] worst) => (_choice, _worst) = (choice, worst);

    internal SizingResult(string failure, params CheckResult[] nearest) => (_failure, _worst) = (failure, nearest);

    /// <summary>Whether some bars pass every check under every load.</summary>
    public bool Found => _choice is not null;

    /// <summary>The bars and the links.</summary>
    /// <exception cref="InputException">None were <see cref="Found"/>.</exception>
    public BarChoice Choice => _choice ?? throw new InputException(_failure);

    /// <summary>The section with the bars and the links.</summary>
    /// <exception cref="InputException">None were <see cref="Found"/>.</exception>
    public Section Section => Choice.Section;

    /// <summary>
    /// Each requirement's check under its worst load, with the steps. If no bars pass, these are for the bars that come
    /// nearest; if none fit, there are none.
    /// </summary>
    public IReadOnlyList<CheckResult> Results =>
        field ??= [.. _worst.Select(worst => worst.Check.Run(worst.Section, worst.Forces))];

    /// <summary>The one of the <see cref="Results"/> with the largest utilisation, or null if no bars fit.</summary>
    public CheckResult? Governing => Results.MaxBy(result => result.Utilisation);

    /// <summary>The bars, their area, the links and the utilisation, or why there are none.</summary>
    public override string ToString() => _choice is null
        ? _failure
        : $"{_choice.BarsInWords} ({_choice.Area.ToString("F0")}), {(_choice.Links is null ? "" : $"{_choice.LinksInWords}, ")}"
            + $"utilisation {Notation.Utilisation(_worst.Max(each => each.Utilisation))}";
}
