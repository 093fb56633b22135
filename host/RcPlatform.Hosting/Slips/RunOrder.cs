using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A variable at the top level of a script.</summary>
internal sealed record ScriptVariable(string Name, SyntaxNode Declaration, ExpressionSyntax? Value);

/// <summary>A top-level statement or declaration that runs some code, and whether it is sure to.</summary>
internal sealed record Reach(SyntaxNode Step, bool IsCertain);

/// <summary>Tells which of a script's top-level steps run a piece of code, directly or through its functions.</summary>
internal sealed class RunOrder(ScriptCode code)
{
    public IEnumerable<ScriptVariable> Variables => code.All<FieldDeclarationSyntax>()
        .Where(declared => declared.Parent is CompilationUnitSyntax
            && !declared.Modifiers.Any(SyntaxKind.ConstKeyword) && !declared.Modifiers.Any(SyntaxKind.StaticKeyword))
        .SelectMany(declared => declared.Declaration.Variables)
        .Select(variable => new ScriptVariable(variable.Identifier.ValueText, variable, variable.Initializer?.Value))
        .Concat(code.All<SingleVariableDesignationSyntax>().Select(Deconstructed).OfType<ScriptVariable>());

    /// <summary>The steps, the certain ones first.</summary>
    public IEnumerable<Reach> StepsThatReach(SyntaxNode node, Func<SyntaxNode, bool> matters)
    {
        // Most code is reached by no step that matters, which the names alone can tell.
        return Follow(node, isCertain: true, [], byNameAlone: true).Any(reach => matters(reach.Step))
            ? Follow(node, isCertain: true, [], byNameAlone: false).Where(reach => matters(reach.Step))
                .OrderBy(reach => reach.IsCertain ? 0 : 1)
            : [];
    }

    /// <summary>One of <c>var (b, h) = (300.mm, 600.mm);</c>.</summary>
    private static ScriptVariable? Deconstructed(SingleVariableDesignationSyntax name) =>
        name.FirstAncestorOrSelf<StatementSyntax>()
            is ExpressionStatementSyntax { Parent: GlobalStatementSyntax step, Expression: AssignmentExpressionSyntax assignment }
        && assignment.Left.Contains(name)
            ? new ScriptVariable(name.Identifier.ValueText, step, assignment.Right)
            : null;

    private static bool IsChoice(SyntaxNode node) =>
        node is IfStatementSyntax or SwitchStatementSyntax or SwitchExpressionSyntax or ConditionalExpressionSyntax
            or WhileStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax or CatchClauseSyntax
        || node.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression or SyntaxKind.CoalesceExpression
            or SyntaxKind.CoalesceAssignmentExpression or SyntaxKind.YieldReturnStatement or SyntaxKind.AwaitExpression;

    private IEnumerable<Reach> Follow(SyntaxNode node, bool isCertain, HashSet<SyntaxNode> seen, bool byNameAlone)
    {
        foreach (var outer in node.Ancestors())
        {
            switch (outer)
            {
                case GlobalStatementSyntax or VariableDeclaratorSyntax { Parent.Parent.Parent: CompilationUnitSyntax }:
                case EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax { Parent: CompilationUnitSyntax } }:
                    return [new Reach(outer, isCertain)];
                case MethodDeclarationSyntax method:
                    return Callers(method, method.Identifier, isCertain, seen, byNameAlone);
                case PropertyDeclarationSyntax property:
                    return Callers(property, property.Identifier, isCertain, seen, byNameAlone);
                case LocalFunctionStatementSyntax function:
                    return Callers(function, function.Identifier, isCertain, seen, byNameAlone);
                case AnonymousFunctionExpressionSyntax { Parent.Parent: VariableDeclaratorSyntax holder }:
                    return Callers(holder, holder.Identifier, isCertain, seen, byNameAlone);
                case AnonymousFunctionExpressionSyntax or QueryExpressionSyntax when !byNameAlone:
                    if (!RunsAtOnce((ExpressionSyntax)outer))
                    {
                        return [];
                    }

                    isCertain = false;
                    break;
            }
        }

        return [];
    }

    private IEnumerable<Reach> Callers(
        SyntaxNode function, SyntaxToken name, bool isCertain, HashSet<SyntaxNode> seen, bool byNameAlone)
    {
        if (!seen.Add(function))
        {
            return [];
        }

        bool IsRunBy(IdentifierNameSyntax use) =>
            SymbolEqualityComparer.Default.Equals(code.SymbolOf(use)?.OriginalDefinition, code.DeclaredBy(function))
            && (IsCall(use) || RunsAtOnce(use));
        bool IsCall(IdentifierNameSyntax use) =>
            use.Parent is InvocationExpressionSyntax || function is PropertyDeclarationSyntax;

        // With a choice in it, a function may never come to the code on an early call.
        isCertain &= !function.DescendantNodes().Any(IsChoice);
        return code.Named(name.ValueText).Where(use => byNameAlone || IsRunBy(use))
            .SelectMany(use => Follow(use, isCertain && IsCall(use), seen, byNameAlone));
    }

    /// <summary>Whether a function that is passed on runs within the statement, as in <c>loads.Sum(…)</c>.</summary>
    private bool RunsAtOnce(ExpressionSyntax function)
    {
        var call = function is QueryExpressionSyntax ? function.Whole() : function.CallAround();
        while (call?.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax next }
            && code.TypeOf(call).IsLazy())
        {
            call = next;
        }

        return call is not null && (call.Parent is CommonForEachStatementSyntax
            || (code.SymbolOf(call) is IMethodSymbol method && !method.ReturnType.IsLazy()
                && (method.IsOurs() || method.ContainingNamespace.Name is "Linq" || method.Name is "ForEach" or "For")));
    }
}
