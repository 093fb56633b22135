using System.Globalization;

namespace RcPlatform;

/// <summary>The room that text takes in Arial, a little over, so that no installed font is needed to draw.</summary>
internal static class TextMetrics
{
    public const double FontSize = 11, LineHeight = 14;

    public static double Width(string text, double size = FontSize) => size * text.Sum(letter => letter switch
    {
        ' ' or '\u00A0' or '.' or ',' or ':' or ';' or '/' or 'i' or 'j' or 'l' or 'f' or 't' or 'I' or 'і' or 'ї' => 0.29,
        '(' or ')' or '-' or 'r' or '·' => 0.34,
        'm' or 'w' or 'M' or '%' or 'ж' or 'м' or 'ф' or 'ш' or 'щ' or 'ы' or 'ю' or 'ω' or 'ψ' or 'М' or 'Ф' => 0.89,
        'W' or '@' or '‰' or '—' or '…' or '№' or 'Ж' or 'Ш' or 'Щ' or 'Ы' or 'Ю' => 1.08,
        < '\u0080' when !char.IsUpper(letter) => 0.57,
        < '\u0530' or '−' => char.IsUpper(letter) ? 0.78 : 0.62,
        _ => 1,
    });

    /// <summary>Lines no wider than <paramref name="width"/>, broken between words where they allow.</summary>
    public static List<string> Wrap(string text, double width, double size = FontSize)
    {
        var lines = new List<string>();
        foreach (string word in text.Split([' ', '\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}", size) <= width)
            {
                lines[^1] += $" {word}";
                continue;
            }

            lines.Add("");
            for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
            {
                if (lines[^1].Length > 0 && Width(lines[^1] + letters.Current, size) > width)
                {
                    lines.Add("");
                }

                lines[^1] += letters.Current;
            }
        }

        return lines;
    }

    /// <summary>Centres for labels along a line, given in order: each as near to its wish as it can be without overlap.</summary>
    public static double[] Spread(IReadOnlyList<(double Wish, double Size)> labels)
    {
        // Labels that collide form a block, which settles where its members' wishes balance.
        var blocks = new List<(int Count, double Size, double Start)>();
        foreach (var (wish, size) in labels)
        {
            var block = (Count: 1, Size: size, Start: wish - size / 2);
            while (blocks is [.., var last] && last.Start + last.Size > block.Start)
            {
                int count = last.Count + block.Count;
                double balance = (last.Start * last.Count + (block.Start - last.Size) * block.Count) / count;
                block = (count, last.Size + block.Size, balance);
                blocks.RemoveAt(blocks.Count - 1);
            }

            blocks.Add(block);
        }

        var centres = new List<double>();
        foreach (var (count, _, start) in blocks)
        {
            double at = start;
            foreach (var (_, size) in labels.Skip(centres.Count).Take(count))
            {
                centres.Add(at + size / 2);
                at += size;
            }
        }

        return [.. centres];
    }
}
