namespace RcPlatform.Hosting;

/// <summary>Finds the name that a mistyped one was meant to be.</summary>
internal static class NearNames
{
    private const int ShortestWord = 4;
    private const string Foreign = "АВСЕНІКМОРТХУасеіорхукмΑΒΕΖΗΙΚΜΝΟΡΤΧον", Latin = "ABCEHIKMOPTXYaceiopxykmABEZHIKMNOPTXov";

    /// <summary>A sentence that names the likeliest of the known names, after a space; or null if none is near.</summary>
    public static string? Suggest(string written, IEnumerable<string> known)
    {
        var others = known.Where(name => name != written).Distinct().Order(StringComparer.Ordinal).ToList();
        if (others.Find(name => InLatin(name) == InLatin(written)) is { } twin)
        {
            char[] letters = [.. written.Where((letter, i) => letter != twin[i]).Distinct()];
            return $" It only looks like '{twin}': it has the {AlphabetOf(letters[0])} '{string.Join("' and '", letters)}'. "
                + $"Write {twin}, copied from here.";
        }

        string? nearest = others.Find(name => Folded(name) == Folded(written))
            ?? others.Where(name => IsSlipOfTheFinger(written, name)).MinBy(name => Distance(Folded(written), Folded(name)));
        return nearest is null ? null : $" Did you mean '{nearest}'?";
    }

    /// <summary>The names that start with the same word: WithLinks and WithBars for WithStirrups.</summary>
    public static List<string> StartingLike(string written, IEnumerable<string> known)
    {
        string word = written[..1] + string.Concat(written.Skip(1).TakeWhile(letter => !char.IsUpper(letter)));
        return word.Length < ShortestWord ? [] : [.. known.Where(name => name.StartsWith(word, StringComparison.Ordinal))];
    }

    /// <summary>The word with Latin letters in place of those that look like them.</summary>
    public static string InLatin(string name) =>
        string.Concat(name.Select(letter => Foreign.IndexOf(letter) is >= 0 and int at ? Latin[at] : letter));

    private static string AlphabetOf(char letter) => char.IsAscii(letter) ? "Latin" : letter >= '\u0400' ? "Cyrillic" : "Greek";

    private static string Folded(string name) => InLatin(name).Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();

    /// <summary>Ec2 is no slip for Ec4, nor AciStrength for Ec2Strength.</summary>
    private static bool IsSlipOfTheFinger(string written, string name)
    {
        int allowed = written.Length switch
        {
            <= 3 => 0,
            >= 6 when Folded(name).StartsWith(Folded(written[..2]), StringComparison.Ordinal) => 2,
            _ => 1,
        };
        return Math.Abs(written.Length - name.Length) <= allowed && Distance(Folded(written), Folded(name)) <= allowed
            && (!written.Any(char.IsDigit) || written.Where(char.IsDigit).SequenceEqual(name.Where(char.IsDigit)));
    }

    /// <summary>The letters to add, drop, change or swap with a neighbour (Damerau and Levenshtein).</summary>
    private static int Distance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
