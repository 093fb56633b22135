using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace RcPlatform;

/// <summary>
/// HTML, MathML or SVG, made from an interpolated string. Every string in a hole is escaped and no string converts to
/// markup, so a user's text cannot become a tag. What is written is well-formed XML too.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength = 0, int formattedCount = 0)
{
    private readonly StringBuilder _text = new(literalLength + 8 * formattedCount);

    public static Markup None => new();

    /// <summary>The pieces one after another, with plain text between them.</summary>
    public static Markup Join(string separator, IEnumerable<Markup> pieces)
    {
        var joined = new Markup();
        foreach (var (index, piece) in pieces.Index())
        {
            joined.Add($"{(index == 0 ? "" : separator)}{piece}");
        }

        return joined;
    }

    public void Add(Markup more) => _text.Append(more._text);

    public void AppendLiteral(string markup) => _text.Append(markup);

    public void AppendFormatted(Markup markup) => Add(markup);

    public void AppendFormatted(IEnumerable<Markup> pieces)
    {
        foreach (var piece in pieces)
        {
            Add(piece);
        }
    }

    /// <summary>A count or a coordinate. Results go through <see cref="Notation"/> instead.</summary>
    public void AppendFormatted(double number) => _text.Append(CultureInfo.InvariantCulture, $"{Math.Round(number, 2) + 0.0}");

    public void AppendFormatted(string? text)
    {
        foreach (var rune in (text ?? "").EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '<' => _text.Append("&lt;"),
                '>' => _text.Append("&gt;"),
                '&' => _text.Append("&amp;"),
                '"' => _text.Append("&quot;"),
                < ' ' and not ('\n' or '\r' or '\t') or 0xFFFE or 0xFFFF => _text.Append('\uFFFD'),
                <= char.MaxValue => _text.Append((char)rune.Value),
                _ => _text.Append(rune.ToString()),
            };
        }
    }

    public override string ToString() => _text.ToString();
}
