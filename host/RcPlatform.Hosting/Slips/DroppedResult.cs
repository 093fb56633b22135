using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>beam.WithBars(…);</c> or <c>check.Run(…);</c>: a call whose only effect is its result, which is dropped.</summary>
internal sealed class DroppedResult() : SlipRule(SlipIds.DroppedResult)
{
    private const string NotReported = "so it reaches neither the report nor the verdict.";

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var call in code.All<InvocationExpressionSyntax>().Where(call => !IsKnownToAct(call) && !IsTried(call)))
        {
            if (IsDropped(code, call) && Advice(code, call) is { } advice)
            {
                yield return Warning(call, advice);
            }
            else if (HoldsACheck(call) && UnreadVariable(code, call) is { } name && Advice(code, call) is not null)
            {
                yield return Warning(call, $"'{name}' is never used, {NotReported} " + (code.TypeOf(call).IsLazy()
                    ? "A query runs only when it is read: end it with .ToList()."
                    : $"Add Check(\"title\", {name});"));
            }
        }
    }

    private static bool IsKnownToAct(InvocationExpressionSyntax call) =>
        call.Expression is IdentifierNameSyntax { Identifier.Text: "Check" or "CheckAll" }
            or MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Console" or "Report" } };

    /// <summary>A call under <c>try</c> may be made only to see whether it throws.</summary>
    private static bool IsTried(SyntaxNode call) =>
        call.Parent?.Parent is BlockSyntax { Statements.Count: 1, Parent: TryStatementSyntax { Catches.Count: > 0 } };

    /// <summary>A last expression with no semicolon is the script's value.</summary>
    private static bool IsDropped(ScriptCode code, InvocationExpressionSyntax call) => call.Parent switch
    {
        ExpressionStatementSyntax statement => !statement.SemicolonToken.IsMissing,
        ArrowExpressionClauseSyntax { Parent: MethodDeclarationSyntax method } => method.ReturnType.ToString() == "void",
        LambdaExpressionSyntax function => function.CallAround()?.LastName() is "ForEach" or "For"
            && code.SymbolOf(function) is IMethodSymbol { ReturnsVoid: true },
        _ => false,
    };

    private static bool HoldsACheck(InvocationExpressionSyntax call) => call.LastName() is "Run" or "Screen"
        || call.ArgumentList.DescendantNodes().OfType<InvocationExpressionSyntax>().Any(inner => inner.LastName() is "Check");

    /// <summary>A loaded file's variables are there for other scripts too.</summary>
    private static string? UnreadVariable(ScriptCode code, InvocationExpressionSyntax call) =>
        call.Parent?.Parent is VariableDeclaratorSyntax { Identifier.ValueText: var name and not "_" }
        && call.SyntaxTree == code.Trees[^1] && !code.IsReplEntry && !code.Named(name).Any()
            ? name
            : null;

    private static string? Advice(ScriptCode code, InvocationExpressionSyntax call)
    {
        if (code.SymbolOf(call) is not IMethodSymbol { ReturnsVoid: false } method || !OnlyReturns(code, method))
        {
            return null;
        }

        var start = StartOf(call);
        return method.ReturnType switch
        {
            { Name: nameof(CheckResult) } =>
                $"The result of {method.Name} is dropped, {NotReported} Write Check(\"title\", {call.Quote()});",
            var query when query.IsLazy() && method.ContainingNamespace.Name is "Linq" =>
                $"{method.Name} does nothing until its result is read. Use foreach, or keep the result.",
            var type when start is IdentifierNameSyntax
                && code.SymbolOf(start) is IFieldSymbol or ILocalSymbol or IParameterSymbol
                && SymbolEqualityComparer.Default.Equals(type, code.TypeOf(start)) =>
                $"{method.Name} returns a new {type.Name} and leaves '{start}' as it was. "
                + $"Write {start} = {start}.{method.Name}(…);",
            _ => $"The result of {method.Name} is dropped, and the call changes nothing. Keep it in a variable, and use that.",
        };
    }

    private static ExpressionSyntax StartOf(ExpressionSyntax chain) =>
        chain is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member }
            ? StartOf(member.Expression)
            : chain;

    private static bool OnlyReturns(ScriptCode code, IMethodSymbol method, bool isOutermost = true)
    {
        if (method.DeclaringSyntaxReferences is [var own])
        {
            return isOutermost && code.Trees.Contains(own.SyntaxTree)
                && own.GetSyntax() is MethodDeclarationSyntax { ExpressionBody.Expression: InvocationExpressionSyntax inner }
                && code.SymbolOf(inner) is IMethodSymbol called && OnlyReturns(code, called, isOutermost: false);
        }

        if (method.Parameters.Any(each => each.RefKind == RefKind.Out))
        {
            return false;
        }

        // Whatever takes a sheet writes on it, and a table or a bulk check may write files.
        bool acts = method.Parameters.Select(each => each.Type).Append(method.ReceiverType)
            .Any(type => type?.Name is nameof(Calculation) or nameof(ScriptGlobals) or nameof(Report) or "BulkCheck");
        bool isPartOfASection = method.ReturnType.Name is nameof(BarLayout) or "Links" or nameof(Chart)
            || method.ReturnType.IsQuantity();
        return method.IsOurs()
            ? !acts && (!method.IsStatic || isPartOfASection)
            : method.IsOfMath() || (method.ContainingNamespace.Name is "Linq" && method.ReturnType.IsLazy());
    }
}
