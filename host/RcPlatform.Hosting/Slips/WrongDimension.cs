using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>Length f = q * L * L * L / (E * I)</c> compiles, since its type is Quantity, and would fail at its line.</summary>
internal sealed class WrongDimension() : SlipRule(SlipIds.WrongDimension)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        if (!code.All<ExpressionSyntax>().Where(CanStartAFormula).Any(code.IsFormula))
        {
            yield break;
        }

        foreach (var value in code.All<ExpressionSyntax>().Where(node => node is not ParenthesizedExpressionSyntax))
        {
            if ((UnlikeTerms(code, value) ?? WrongResult(code, value)) is { } fault)
            {
                yield return Slip(value, isError: true, fault);
            }
        }
    }

    private static bool CanStartAFormula(ExpressionSyntax value) => value switch
    {
        BinaryExpressionSyntax product => product.OperatorToken.Text is "*" or "/",
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax } call => FormulaDimensions.IsFunctionName(call.LastName()),
        _ => false,
    };

    private static string? UnlikeTerms(ScriptCode code, ExpressionSyntax value)
    {
        var terms = code.LikeTermsOf(value);
        if (!code.IsFormula(value) && !terms.Exists(code.IsFormula))
        {
            return null;
        }

        var kinds = terms.Select(term => (Text: term.Quote(), Dimension: code.DimensionOf(term)))
            .Where(term => term.Dimension is not null).DistinctBy(term => term.Dimension).ToList();
        string joint = value is BinaryExpressionSyntax pair ? pair.OperatorToken.Text : value.LastName();
        return kinds is [var first, var second, ..]
            ? $"'{joint}' needs values of one dimension, but {first.Text} is {first.Dimension} "
                + $"and {second.Text} is {second.Dimension}."
                + FormulaDimensions.AdviceOn(first.Dimension!.Value, second.Dimension!.Value)
            : null;
    }

    private static string? WrongResult(ScriptCode code, ExpressionSyntax value)
    {
        var wanted = value.Whole().Parent is CastExpressionSyntax cast ? code.TypeOf(cast) : code.TypeWantedOf(value);
        if (FormulaDimensions.DimensionOf(wanted) is not { } needed || !code.IsFormula(value)
            || code.DimensionOf(value) is not { } given || given == needed)
        {
            return null;
        }

        return $"{value.Quote()} is {given}, but {needed} is needed here. {Remedy(code, value, needed)}"
            + FormulaDimensions.AdviceOn(given, needed);
    }

    private static string Remedy(ScriptCode code, ExpressionSyntax value, Dimension needed)
    {
        var call = value.CallAround();
        if (call is not null && FormulaDimensions.IsFunctionName(call.LastName()) && code.SymbolOf(call)?.IsOfMath() == true)
        {
            return $"For a quantity write {call.LastName()}(…), with no 'Math.'.";
        }

        if (call is not null && HandFormulaEdits.Prints(code, call))
        {
            return $"To print it, write $\"{{{value.Quote()}}}\".";
        }

        return needed == Dimension.None
            ? "Check the formula's factors, or divide it by its unit, as in f / 1.mm."
            : "Check the formula for a factor too many or too few.";
    }
}
