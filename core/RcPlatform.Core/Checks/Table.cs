using System.Globalization;

namespace RcPlatform;

/// <summary>A table for a report.</summary>
public sealed class Table
{
    /// <summary>A table of text, numbers, quantities, or steps, which a report typesets. Null leaves a cell empty.</summary>
    public Table(string title, IEnumerable<string> columns, IEnumerable<object?[]> rows)
    {
        Title = Require.NotNull(title);
        Columns = [.. Require.NotNull(columns)];
        Rows = [.. Require.NotNull(rows).Select(Row)];
    }

    /// <summary>The caption.</summary>
    public string Title { get; }

    /// <summary>The headers.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The cells: each a string, a double, an <see cref="IQuantity"/>, a <see cref="Step"/> or null.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }

    /// <summary>What its reader must know. They print below the table, and a report that it is added to warns of them.</summary>
    public IReadOnlyList<string> Warnings { get; init => field = [.. Require.NotNull(value, nameof(Warnings))]; } = [];

    /// <summary>A cell as it prints.</summary>
    public static string Text(object? cell) =>
        cell is double number ? Notation.Number(number) : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    /// <summary>The table as aligned plain text.</summary>
    public override string ToString()
    {
        string[][] lines = [[.. Columns], .. Rows.Select(row => row.Select(Text).ToArray())];
        int[] widths = [.. Columns.Select((_, column) => lines.Max(line => line[column].Length))];
        var aligned = lines.Select(line => string.Join("  ", line.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd());
        return string.Join(Environment.NewLine, aligned.Prepend(Title).Concat(Warnings.Select(text => $"warning: {text}")));
    }

    private static object? Cell(object? value) => value switch
    {
        null or string or double or IQuantity or Step { Kind: not (StepKind.Heading or StepKind.Note) } => value,
        int or long or float or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        _ => Text(value),
    };

    private object?[] Row(object?[] cells, int index) =>
        cells.Length == Columns.Count
            ? [.. cells.Select(Cell)]
            : throw new InputException(
                $"Row {index + 1} of the table '{Title}' has {cells.Length} cells, but there are {Columns.Count} columns.");
}
