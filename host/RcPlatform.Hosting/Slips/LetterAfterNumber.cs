using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>z = 0.9d</c> and <c>2L</c>: to C# the letter names a kind of number, and is no factor.</summary>
internal sealed class LetterAfterNumber() : SlipRule(SlipIds.LetterAfterNumber)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var literal in code.All<LiteralExpressionSyntax>().Where(literal => literal.IsNumber()))
        {
            if (literal.Token.Text is [.. var number and not ['0', 'x' or 'X', ..], var letter] && char.IsLetter(letter)
                && IsFactor(code, literal, $"{letter}"))
            {
                yield return Warning(literal, $"{literal} is just {number}: to C# the '{letter}' names a kind of number. "
                    + $"For a product write {number} * {letter}, and otherwise leave the letter out.");
            }
        }
    }

    /// <summary>A unit after it, as in <c>500d.mm</c>, or a variable that is being made of it, shows that it is none.</summary>
    private static bool IsFactor(ScriptCode code, LiteralExpressionSyntax literal, string name) =>
        literal.Parent is not MemberAccessExpressionSyntax
        && (code.Variables(name).Any(variable => code.IsAbove(variable, literal))
            || literal.Ancestors().OfType<MethodDeclarationSyntax>()
                .Any(function => function.ParameterList.Parameters.Any(parameter => parameter.Identifier.Text == name)))
        && code.ModelOf(literal).LookupSymbols(literal.SpanStart, name: name) is [var symbol]
        && ((symbol as IFieldSymbol)?.Type ?? (symbol as ILocalSymbol)?.Type ?? (symbol as IParameterSymbol)?.Type) is var type
        && (type.IsNumber() || type.IsQuantity());
}
