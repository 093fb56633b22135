namespace RcPlatform;

/// <summary>One member of a <see cref="BarSchedule"/>. Immutable.</summary>
public sealed class ScheduledMember
{
    private const double SteelDensity = 7850; // kg/m³

    private readonly Sized? _sized;

    internal ScheduledMember(MemberResult result, Sized? sized) => (Result, _sized) = (result, sized);

    /// <summary>The member's name.</summary>
    public string Name => Result.Name;

    /// <summary>Whether it has an answer: bars and links that pass every check under every one of its rows.</summary>
    public bool Passed => _sized?.WhyNone is null && Result.Passed;

    /// <summary>The section with its bars and links, or null if it has no answer.</summary>
    public Section? Section => Passed ? Result.Section : null;

    /// <summary>The bars in words; empty if it has no answer.</summary>
    public string Bars => Section is { } section ? _sized?.Bars ?? AsDrawn(section) : "";

    /// <summary>The links in words; empty if it has none.</summary>
    public string Links => Section?.Links is { } links ? _sized?.Links ?? links.ToString() : "";

    /// <summary>The largest utilisation; infinite if it has no answer.</summary>
    public double Utilisation => Passed ? Result.Governing.Utilisation : double.PositiveInfinity;

    /// <summary>The criterion that decides, or why it has no answer.</summary>
    public string Governs => _sized?.WhyNone
        ?? (Result.Governing.Verdict == Verdict.Fail ? $"As drawn: {Result.Governing.Outcome}" : Result.Governing.Governs);

    /// <summary>The mass of its bars, tendons and links at 7850 kg/m³, without laps and hooks; null with no answer.</summary>
    public double? KilogramsPerMetre => Section is { } section
        ? (section.Bars.Sum(bar => bar.Area) + (section.Links?.SteelPerLength ?? default)) / 1.m2 * SteelDensity
        : null;

    /// <summary>What its rows came to with these bars. If it has no answer, with the bars that came nearest.</summary>
    public MemberResult Result { get; }

    internal string VerdictText => Passed ? "PASS" : "NO ANSWER";

    /// <summary>Its bars and links and their utilisation, or why there are none, on one line.</summary>
    public override string ToString() => Passed
        ? $"{Name}: {Bars}{(Links.Length > 0 ? $"; {Links}" : "")}; {Result.Governing.Outcome}"
        : $"{Name}: {VerdictText}: {Governs}";

    private static string AsDrawn(Section section) =>
        string.Join(", ", Wording.BarGroups(section, UnitSystem.SI).Select(group => group.Name).DefaultIfEmpty("no bars"))
        + ", as drawn";
}
