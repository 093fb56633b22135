using System.Globalization;

namespace RcPlatform;

/// <summary>Symbols, numbers and units as MathML.</summary>
internal static class MathTokens
{
    private const double Letter = 0.8, Digit = 0.64, Script = 0.45;

    public static MathRun Minus => MathRun.Of($"<mo form=\"prefix\">−</mo>", Letter, Binding.Sum);

    /// <summary>A symbol, whose subscript follows the first underscore.</summary>
    public static MathRun Symbol(string symbol)
    {
        string[] parts = symbol.Split('_', 2);
        string stem = parts[0];
        var binding = stem is ['(', .., ')'] ? Binding.Atom
            : stem.Any("/+-−· ".Contains) ? Binding.Sum
            : IsWord(stem) ? Binding.Power // Squared, tanβ must not read as the tangent of a square.
            : Binding.Atom;
        Markup? scripts = parts is [_, var subscript] ? (Markup)$"{Stem(stem)}<mtext>{subscript}</mtext>" : null;
        Markup markup = scripts is null ? Stem(stem) : $"<msub>{scripts}</msub>";
        double width = Letter * stem.Length + Script * (symbol.Length - stem.Length);
        return MathRun.Of(markup, width, binding) with { Scripts = scripts };
    }

    public static MathRun Number(Numeral number)
    {
        string digits = number.Digits.TrimStart('-');
        var run = MathRun.Of($"<mn>{digits}</mn>", Digit * digits.Length);
        if (number.Exponent != 0)
        {
            run = (run + MathRun.Infix("·") + PowerOfTen(number.Exponent)) with { Binding = Binding.Product };
        }

        return digits == number.Digits ? run : Minus + run;
    }

    public static MathRun PowerOfTen(int exponent) => MathRun.Of(
        $"<msup><mn>10</mn>{Number(Numeral.Of(exponent)).Row}</msup>", 2 * Digit + 3 * Script, Binding.Power);

    public static MathRun WithUnit(Numeral number, Unit unit) =>
        unit == Unit.None ? Number(number) : Number(number) + MathRun.Of(
            $"<mtext class=\"unit\">{(unit == Unit.deg ? "" : "\u00A0")}{unit.Symbol}</mtext>",
            Letter * (unit.Symbol.Length + 0.5), Binding.Product);

    public static MathRun Word(string word) => MathRun.Of($"<mi>{word}</mi>", Digit * word.Length);

    private static bool IsWord(string stem) => stem.Count(char.IsLetter) > 3;

    // Letters are italic one by one, as in EI or Δσ; a word stays upright.
    private static Markup Stem(string stem)
    {
        if (IsWord(stem))
        {
            return $"<mtext>{stem}</mtext>";
        }

        var letters = new Markup();
        for (int at = 0, length; at < stem.Length; at += length)
        {
            length = StringInfo.GetNextTextElementLength(stem, at);
            letters.Add(stem.Substring(at, length) switch
            {
                [var letter, '\u0304' or '\u0305'] => $"<mover accent=\"true\"><mi>{letter.ToString()}</mi><mo>¯</mo></mover>",
                "'" => $"<mi>′</mi>",
                var other => $"<mi>{other}</mi>",
            });
        }

        return $"<mrow>{letters}</mrow>";
    }
}
