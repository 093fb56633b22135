using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>A column, as its header describes it.</summary>
/// <param name="Index">Its position, from zero.</param>
/// <param name="Text">The whole header.</param>
/// <param name="Name">The header without its unit.</param>
/// <param name="Unit">The unit as the header spells it; empty if it has none.</param>
internal sealed partial record Column(int Index, string Text, string Name, string Unit)
{
    private const int LongestName = 80;

    public Role Role { get; private init; } = Name.Length <= LongestName ? Vocabulary.RoleOf(Name) : Role.Unknown;

    /// <summary>What the column holds where its cells have several parts, as in "Bar/Node/Case".</summary>
    public Role[] Parts { get; init; } = [];

    /// <summary>Whether the unit may be the force's symbol, as in "Axial force (N)". No symbol is longer than "N_Ed".</summary>
    public bool UnitMayBeSymbol => Unit == "N" && Name.Length > 4;

    /// <summary>The column of a header cell. A header may begin in the cell above, as "Member" does above "No.".</summary>
    public static Column Of(int index, string text, string above, Func<Column, bool> isNamed)
    {
        var column = Of(index, text);
        if (column.Role is not (Role.Unknown or Role.Other or Role.Label) || above.Length == 0)
        {
            return column;
        }

        // A force is named in the header itself, or the row of units below a header would pass for one too.
        var both = Of(index, $"{above} {text}".Trim());
        return (both.Role != Role.Unknown || isNamed(both)) && !both.Role.IsForce ? both : column;
    }

    public static Column Of(int index, string text)
    {
        var whole = new Column(index, text, text, "");
        if (whole.Role != Role.Unknown || text.Length > LongestName || !text.Any(char.IsLetter))
        {
            return whole;
        }

        Role[] parts = [.. text.Split('/').Select(Vocabulary.RoleOf)];
        if (parts is [{ IsMember: true }, _, ..] && parts.Any(part => part.IsCase))
        {
            return whole with { Role = parts[0], Parts = parts };
        }

        if (Bracketed().Match(text) is { Success: true } match)
        {
            var (name, inside) = (match.Groups["name"].Value, match.Groups["inside"].Value.Trim());

            // In "Bending moment (Mx)" the brackets hold the symbol.
            var joined = Vocabulary.RoleOf(name + inside);
            return FileUnit.Find(inside) is null && ((joined.IsForce && inside.Length > 1) || joined.IsShear)
                ? new(index, text, name + inside, "")
                : new(index, text, name, inside);
        }

        Column[] splits =
        [
            .. Gap().Matches(text).Select(gap => new Column(index, text, text[..gap.Index], text[(gap.Index + gap.Length)..]))
                .Where(split => FileUnit.Find(split.Unit) is not null),
        ];
        return Array.Find(splits, split => split.Role != Role.Unknown)
            ?? splits.FirstOrDefault() ?? WithUnknownUnit(index, text) ?? whole;
    }

    public bool IsCalled(string name) =>
        Spelling.Key(name) is var key && (key == Spelling.Key(Text) || key == Spelling.Key(Name));

    public string TextIn(Line line) => line[Index];

    /// <summary>The cell, or the part of it that holds a member or a case.</summary>
    public ReadOnlySpan<char> Label(Line line, bool isMember) => Parts.Length == 0
        ? line.Span(Index)
        : JoinedCell.Split(line[Index], Parts.Length)
            .ElementAtOrDefault(Array.FindIndex(Parts, part => isMember ? part.IsMember : part.IsCase));

    public override string ToString() => $"column {Letters(Index)}{(Text.Length > 0 ? $" {Spelling.Quote(Text)}" : "")}";

    private static string Letters(int index) => (index < 26 ? "" : Letters(index / 26 - 1)) + (char)('A' + index % 26);

    /// <summary>In "Mx, foo" the fault is the unit's, and the message should say so.</summary>
    private static Column? WithUnknownUnit(int index, string text) =>
        text.Split(", ", 2) is [var name, var unit] && Vocabulary.RoleOf(name).IsForce ? new(index, text, name, unit) : null;

    [GeneratedRegex(@"^(?<name>.*?)[\s,]*[\[({（](?<inside>[^\[({（]*)[\])}）]$", RegexOptions.Singleline)]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\sin\s|[\s,;:/_-]+")]
    private static partial Regex Gap();
}
