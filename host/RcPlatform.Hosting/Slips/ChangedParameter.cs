using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>void Reinforce(Section s) { s = s.WithBars(…); }</c>: the caller's section stays as it was.</summary>
internal sealed class ChangedParameter() : SlipRule(SlipIds.DroppedResult)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var change in code.All<AssignmentExpressionSyntax>())
        {
            if (change.Left is IdentifierNameSyntax name && change.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } function
                && IsLastWord(code, change, function)
                && code.SymbolOf(name) is IParameterSymbol { RefKind: RefKind.None, ContainingSymbol: IMethodSymbol owner } value
                && owner is { MethodKind: MethodKind.Ordinary, ReturnsVoid: true } && value.Type.IsOurs())
            {
                yield return Warning(change, $"The new '{name}' is lost when {owner.Name} ends: its caller keeps the old one. "
                    + $"Declare {value.Type.Name} {owner.Name}(…), end it with return {name}; and keep what it returns.");
            }
        }
    }

    /// <summary>Whether the function never again reads what it assigns, but for a further turn of a loop.</summary>
    private static bool IsLastWord(ScriptCode code, AssignmentExpressionSyntax change, MethodDeclarationSyntax function)
    {
        var scope = change.Ancestors().LastOrDefault(outer =>
            outer is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax) ?? change;
        return change.Parent is ExpressionStatementSyntax or ArrowExpressionClauseSyntax && !code.Named(change.Left.LastName())
            .Any(use => function.Contains(use) && use.SpanStart >= scope.SpanStart && !change.Contains(use));
    }
}
