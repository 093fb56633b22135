namespace RcPlatform;

/// <summary>A row of a file that is not empty.</summary>
/// <param name="number">Its number in the file, from one.</param>
/// <param name="cells">Its cells, trimmed.</param>
/// <param name="progress">About how much of the file has been read, from zero to one.</param>
internal sealed class Line(int number, string[] cells, double progress)
{
    public int Number => number;

    public string[] Cells => cells;

    public double Progress => progress;

    /// <summary>Which cells a workbook stores as numbers. Their text always has a decimal point.</summary>
    public bool[] StoredNumbers { get; init; } = [];

    /// <summary>Why the cells cannot be trusted. It is not thrown yet, since the separator may be the wrong one.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether it is only a line drawn across the table.</summary>
    public bool IsRule => Array.TrueForAll(cells, cell => !cell.AsSpan().ContainsAnyExcept('-', '=', '+'))
        && Array.Exists(cells, cell => cell.Length > 2);

    public string this[int index] => index < cells.Length ? cells[index] : "";

    public static bool IsEmpty(ReadOnlySpan<string> cells)
    {
        foreach (string cell in cells)
        {
            if (cell.Length > 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Drops spaces, and what exports pad with: nulls, byte-order marks and the end-of-file mark of DOS.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) => cell.Trim().Trim("\0\uFEFF\u200B\u001A").Trim();

    public bool IsStoredNumber(int index) => index < StoredNumbers.Length && StoredNumbers[index];

    public bool HasNumber(int index) => NumberText.IsNumber(this[index]);

    public bool Repeats(Line other) => cells.AsSpan().TrimEnd("").SequenceEqual(other.Cells.AsSpan().TrimEnd(""));
}
