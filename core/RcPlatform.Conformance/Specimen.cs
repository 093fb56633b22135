namespace RcPlatform.Testing;

/// <summary>One case of a conformance test.</summary>
/// <param name="Name">The kind of member, such as "T-beam".</param>
/// <param name="Section">Its section.</param>
/// <param name="Forces">Its forces.</param>
public sealed record Specimen(string Name, Section Section, Forces Forces)
{
    /// <summary>Whether any bar has an initial strain.</summary>
    public bool IsPrestressed => Section.Bars.Any(bar => bar.InitialStrain != 0);

    /// <summary>Enough to build the case again: equal bars are listed once, with their places in millimetres.</summary>
    public override string ToString()
    {
        static string Place(Bar bar) => $"({Notation.Number(bar.X.Millimetres)}, {Notation.Number(bar.Y.Millimetres)})";
        var bars = Section.Bars
            .GroupBy(bar => $"{bar.Material.Name} {bar.Size?.Name ?? bar.Area.ToString()}", Place)
            .Select(equal => $"; {equal.Key} at {string.Join(' ', equal)}");
        return $"{Name}: {Section}{string.Concat(bars)}{(Section.Links is { } links ? $"; {links}" : "")}; {Forces}";
    }
}
