namespace RcPlatform;

/// <summary>A row of a file that is not empty. Its cells are trimmed.</summary>
internal sealed class Line
{
    // A row of a text file stays one string, since most of its cells are never needed as text.
    private readonly string _text = "";
    private readonly Range[]? _ranges;
    private string[]? _cells;

    public Line(int number, string[] cells, double progress) => (Number, _cells, Progress) = (number, cells, progress);

    public Line(int number, string text, Range[] cells, double progress) =>
        (Number, _text, _ranges, Progress) = (number, text, cells, progress);

    /// <summary>Its number in the file, from one.</summary>
    public int Number { get; }

    /// <summary>About how much of the file has been read, from zero to one.</summary>
    public double Progress { get; }

    public int Count => _ranges?.Length ?? _cells!.Length;

    public string[] Cells => _cells ??= Array.ConvertAll(_ranges!, range => _text[range]);

    public string[] FilledCells => Array.FindAll(Cells, cell => cell.Length > 0);

    /// <summary>Which cells a workbook stores as numbers. Their text always has a decimal point.</summary>
    public bool[] StoredNumbers { get; init; } = [];

    /// <summary>Why the cells cannot be trusted. It is not thrown yet, since the separator may be the wrong one.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether it is only a line drawn across the table.</summary>
    public bool IsRule
    {
        get
        {
            int longest = 0;
            for (int i = 0; i < Count; i++)
            {
                if (Span(i).ContainsAnyExcept('-', '=', '+'))
                {
                    return false;
                }

                longest = Math.Max(longest, Span(i).Length);
            }

            return longest > 2;
        }
    }

    public string this[int index] => index >= Count ? "" : _cells?[index] ?? _text[_ranges![index]];

    /// <summary>Drops spaces, and what exports pad with: nulls, byte-order marks and the end-of-file mark of DOS.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [] or [> ' ' and <= '~'] or [> ' ' and <= '~', .., > ' ' and <= '~']
            ? cell
            : cell.Trim().Trim("\0\uFEFF\u200B\u001A").Trim();

    public ReadOnlySpan<char> Span(int index) =>
        index >= Count ? [] : _ranges is null ? _cells![index] : _text.AsSpan(_ranges[index]);

    public bool IsEmptyFrom(int index)
    {
        while (index < Count && Span(index).IsEmpty)
        {
            index++;
        }

        return index >= Count;
    }

    public bool IsStoredNumber(int index) => index < StoredNumbers.Length && StoredNumbers[index];

    public bool HasNumber(int index) => NumberText.IsNumber(Span(index));

    public bool Repeats(Line other)
    {
        for (int i = 0; i < Math.Max(Count, other.Count); i++)
        {
            if (!Span(i).SequenceEqual(other.Span(i)))
            {
                return false;
            }
        }

        return true;
    }
}
