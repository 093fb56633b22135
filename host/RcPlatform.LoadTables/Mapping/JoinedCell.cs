using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>A cell such as "4/ +/- MZ x=0,33/ 101 (C)": a member, and a point and a case that may hold slashes.</summary>
internal static partial class JoinedCell
{
    public static string[] Split(string cell, int parts)
    {
        string[] split = Divider().Split(cell, parts);

        // Robot sets a space after its own slashes, so the one in a point such as "2/10" divides nothing.
        if (split is [var member, _, _] && SpacedDivider().Split(cell[(member.Length + 1)..], 2) is [var point, var loadCase]
            && Fraction().IsMatch(point))
        {
            split = [member, point, loadCase];
        }

        return Array.ConvertAll(split, part => part.Trim());
    }

    [GeneratedRegex(@"(?<!\+)/|/(?!-)")]
    private static partial Regex Divider();

    [GeneratedRegex(@"/\s")]
    private static partial Regex SpacedDivider();

    [GeneratedRegex(@"^\s*\d+/\d{1,2}$")]
    private static partial Regex Fraction();
}
