using System.IO.Enumeration;

namespace RcPlatform;

/// <summary>Names with * and ?, which match in any letter case and in look-alike Cyrillic letters; or all other names.</summary>
internal sealed class NamePattern(IReadOnlyList<string> names, bool isAllBut = false)
{
    // To the matcher a backslash is an escape, and in a name it is a character.
    private readonly string[] _patterns = [.. names.Select(name => Spelling.Letters(name).Replace(@"\", @"\\"))];

    public static IReadOnlyList<string> Checked(IEnumerable<string> names, string noun) =>
        Require.NotNull(names).Select(name => Require.NotNull(name)).ToList() is [_, ..] all
            ? all.AsReadOnly()
            : throw new InputException($"Name at least one {noun}, or give \"*\" for all.");

    /// <param name="letters">A name, as <see cref="Spelling.Letters"/> gives it.</param>
    public bool Matches(string letters) => Array.Exists(_patterns, pattern => Matches(pattern, letters)) != isAllBut;

    /// <summary>Those of its names that match none of these, which are likely to be misspelt.</summary>
    public IEnumerable<string> Unmatched(IReadOnlyCollection<string> letters) =>
        names.Where((_, i) => !isAllBut && !letters.Any(name => Matches(_patterns[i], name)));

    public override string ToString() => (isAllBut ? "other than " : "") + Spelling.List(names);

    private static bool Matches(string pattern, string letters) => letters.Length == 0
        ? !pattern.AsSpan().ContainsAnyExcept('*')
        : FileSystemName.MatchesSimpleExpression(pattern, letters, ignoreCase: false);
}
