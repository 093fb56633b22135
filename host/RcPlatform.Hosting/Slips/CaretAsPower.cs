using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>6^2</c> is 4: on whole numbers the caret compiles, as an exclusive or.</summary>
internal sealed class CaretAsPower() : SlipRule(SlipIds.CaretAsPower)
{
    /// <summary>
    /// The operands that an engineer sees. In <c>q * L^2 / 8</c> the compiler sees <c>q * L</c> and <c>2 / 8</c>.
    /// </summary>
    public static (ExpressionSyntax Base, ExpressionSyntax Exponent) OperandsOf(BinaryExpressionSyntax caret)
    {
        var (left, right) = (caret.Left, caret.Right);
        while (left is BinaryExpressionSyntax before)
        {
            left = before.Right;
        }

        while (right is BinaryExpressionSyntax after)
        {
            right = after.Left;
        }

        return (left, right);
    }

    public static string Advice(BinaryExpressionSyntax caret, string function)
    {
        var (number, exponent) = OperandsOf(caret);
        string power = exponent.Bare() is BinaryExpressionSyntax fraction ? WholeNumbers.MadeReal(fraction) : exponent.Quote();
        string mended = (number.Quote(), power) switch
        {
            ("10", _) when int.TryParse(power, out _) => $"1e{power}",
            (var factor, "2") => $"{factor} * {factor} or {function}({number.Bare().Quote()}, 2)",
            _ => $"{function}({number.Bare().Quote()}, {power})",
        };
        return $"In C# '^' is not a power. For {number.Quote()}^{exponent.Quote()} write {mended}.";
    }

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var caret in code.Operations("^"))
        {
            if (WorksOnBits(caret) || !code.TypeOf(caret).IsWhole())
            {
                continue;
            }

            var (number, exponent) = OperandsOf(caret);
            bool looksLikeAPower = exponent.ToString() is "2" or "3" or "4" || number.ToString() is "10" or "2";
            var uses = code.RealUsesOf(caret);
            if (looksLikeAPower || uses == RealUses.All)
            {
                bool mayFlipABit = exponent.ToString() is "1" || (!looksLikeAPower && code.ValueOf(exponent) is null);
                yield return Slip(caret, isError: uses != RealUses.None && !mayFlipABit, Advice(caret, "Math.Pow"));
            }
        }
    }

    private static bool WorksOnBits(BinaryExpressionSyntax caret) => caret.Whole().Parent!.DescendantTokens().Any(token =>
        token.Kind() is SyntaxKind.AmpersandToken or SyntaxKind.BarToken or SyntaxKind.TildeToken
            or SyntaxKind.LessThanLessThanToken or SyntaxKind.GreaterThanGreaterThanToken
        || token.Text is ['0', 'x' or 'X' or 'b' or 'B', ..] or nameof(GetHashCode));
}
