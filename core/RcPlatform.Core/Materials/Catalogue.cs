namespace RcPlatform;

/// <summary>Named classes. <c>rcplatform plugins</c> lists each public static property of this type in a plugin.</summary>
public interface ICatalogue
{
    /// <summary>What the entries are, such as "DBN concrete class".</summary>
    string Title { get; }

    /// <summary>The names, in the order of their table.</summary>
    IReadOnlyList<string> Names { get; }
}

/// <summary>Entries found by name as people type it: in any case, with any spaces, in look-alike Cyrillic letters.</summary>
public sealed class Catalogue<T> : ICatalogue
{
    private const string Cyrillic = "АВСЕНІКМОРТХ", Latin = "ABCEHIKMOPTX";

    private readonly Dictionary<string, T> _entries = [];

    /// <summary>A catalogue of entries that know their names.</summary>
    /// <param name="title">What the entries are, such as "DBN concrete class".</param>
    /// <param name="entries">The entries.</param>
    /// <param name="name">An entry's name.</param>
    /// <param name="aliases">An entry's other spellings, which are found but not listed.</param>
    public Catalogue(string title, IEnumerable<T> entries, Func<T, string> name, Func<T, IEnumerable<string>>? aliases = null)
    {
        var names = new List<string>();
        foreach (var entry in entries)
        {
            names.Add(name(entry));
            _entries.Add(Key(names[^1]), entry);
            foreach (string alias in aliases?.Invoke(entry) ?? [])
            {
                _entries.TryAdd(Key(alias), entry);
            }
        }

        (Title, Names) = (title, names.AsReadOnly());
    }

    /// <inheritdoc/>
    public string Title { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The entry with this name. An unknown name is an <see cref="InputException"/> that offers the nearest.</summary>
    public T this[string name]
    {
        get
        {
            string key = Key(Require.NotNull(name));
            if (_entries.TryGetValue(key, out var entry))
            {
                return entry;
            }

            var nearest = Names.OrderBy(known => EditDistance(key, Key(known))).Take(3);
            throw new InputException($"Unknown {Title} \"{name}\". The nearest are {string.Join(", ", nearest)}.");
        }
    }

    private static string Key(string name)
    {
        var key = new System.Text.StringBuilder();
        foreach (char letter in name.ToUpperInvariant())
        {
            if (!char.IsWhiteSpace(letter) && letter is not ('-' or '_'))
            {
                key.Append(Cyrillic.IndexOf(letter) is >= 0 and var at ? Latin[at] : letter);
            }
        }

        return key.ToString();
    }

    private static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
                (diagonal, row[j]) = (row[j], Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1));
            }
        }

        return row[^1];
    }
}
