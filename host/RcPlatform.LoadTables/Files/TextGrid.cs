using nietras.SeparatedValues;

namespace RcPlatform;

/// <summary>A text file split at one separator.</summary>
internal sealed class TextGrid(InputFile file, TextEncoding encoding, char separator, bool hasQuotes = true) : Grid(file)
{
    private const int BufferSize = 1 << 14;

    private const string LoneQuote =
        "a quote mark (\") has no pair. A cell that holds one must stand in quotes, with the mark doubled: \"12\"\" pile\".";

    public char Separator => separator;

    public TextEncoding Encoding => encoding;

    public override bool IsPrinted => separator == ' ';

    public override string Format => $"{encoding.Name}, separated by " + separator switch
    {
        ',' => "commas",
        ';' => "semicolons",
        '\t' => "tabs",
        ' ' => "spaces",
        _ => $"'{separator}'",
    };

    protected override IEnumerable<Line> Read(Stream stream)
    {
        int number = 1;
        InputException TooLong() =>
            Error(number, $"it is longer than {Limits.LineLength} characters, the limit, or a quote mark (\") has no pair.");

        var decoded = new StreamReader(stream, encoding.Encoding, detectEncodingFromByteOrderMarks: true, BufferSize);
        using var text = new BoundedReader(decoded, Limits.LineLength, TooLong);
        using var reader = new Sep(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true, DisableQuotesParsing = !hasQuotes })
            .From(text);
        while (reader.MoveNext())
        {
            text.StartRow();
            if (reader.Current.Span.Length > Limits.LineLength)
            {
                throw TooLong();
            }

            double progress = (double)stream.Position / File.Length;
            bool isBare = !IsPrinted && !reader.Current.Span.Contains('"');
            var line = isBare ? SplitBare(reader.Current, number, progress) : Split(reader.Current, number, progress);
            if (!line.IsEmptyFrom(Limits.Columns))
            {
                throw TooManyColumns(number);
            }

            // Sep's own count gives a file's first two lines the same number when it has no header.
            number += 1 + (isBare ? 0 : LineBreaks(reader.Current.Span));
            if (!line.IsEmptyFrom(0))
            {
                yield return line;
            }
        }
    }

    /// <summary>Runs of spaces are one separator, except before a unit in brackets and within "Load case".</summary>
    private static string[] JoinWords(string[] words)
    {
        var cells = new List<string>();
        string before = "";
        foreach (string word in words)
        {
            if ((word is ['[' or '(', ..] && cells.Count > 0) || AreOneName(before, word))
            {
                cells[^1] += $" {word}";
            }
            else if (word.Length > 0)
            {
                cells.Add(word);
            }

            before = word;
        }

        return [.. cells];
    }

    private static bool AreOneName(string first, string second) =>
        first.Length > 2 && second.Length > 1 && char.IsLetter(second[^1])
        && Vocabulary.RoleOf(first + second) is { IsCase: true } or { IsMember: true };

    private static int LineBreaks(ReadOnlySpan<char> row) =>
        row.ContainsAny('\r', '\n') ? row.Count('\r') + row.Count('\n') - row.Count("\r\n") : 0;

    private static bool IsQuoted(ReadOnlySpan<char> cell) =>
        cell is ['"', .. var inside, '"'] && inside.Count('"') == 2 * inside.Count("\"\"");

    /// <summary>A row with no quote marks, as nearly all are.</summary>
    private static Line SplitBare(SepReader.Row row, int number, double progress)
    {
        var cells = new Range[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            var cell = Line.Trim(row[i].Span);
            row.Span.Overlaps(cell, out int start);
            cells[i] = start..(start + cell.Length);
        }

        return new Line(number, row.Span.ToString(), cells, progress);
    }

    private Line Split(SepReader.Row row, int number, double progress)
    {
        string? fault = null;
        var cells = new string[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            var cell = Line.Trim(row[i].Span);
            if (IsQuoted(cell))
            {
                cells[i] = Line.Trim(cell[1..^1]).ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
                continue;
            }

            // Sep lets a quote mark anywhere open a quotation, so two lone ones would join their rows into one.
            cells[i] = cell.ToString();
            if (hasQuotes && cell.Contains('"') && (cell.ContainsAny('\r', '\n') || cell.Count('"') % 2 == 1))
            {
                fault = LoneQuote;
            }
        }

        return new Line(number, IsPrinted ? JoinWords(cells) : cells, progress) { Fault = fault };
    }
}
