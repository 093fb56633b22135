using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RcPlatform.Hosting;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace RcPlatform.Editor;

/// <summary>
/// Makes runaway recursion an exception, where it would end the process and lose the session. A run has the compiler add
/// such probes, but the scripting library has no option for them.
/// </summary>
internal sealed class StackProbes : CSharpSyntaxRewriter
{
    private static readonly StatementSyntax Probe =
        ParseStatement("global::System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();");

    public static string AddTo(string entry) =>
        new StackProbes().Visit(ParseCompilationUnit(entry, options: ScriptCompilation.ParseOptions))!.ToFullString();

    public override SyntaxNode? Visit(SyntaxNode? node) => base.Visit(node) switch
    {
        BlockSyntax body when node?.Parent is not (StatementSyntax or GlobalStatementSyntax) or LocalFunctionStatementSyntax =>
            body.WithStatements(body.Statements.Insert(0, Probe)),
        MethodDeclarationSyntax { ExpressionBody: { } arrow } method => method.WithExpressionBody(null)
            .WithSemicolonToken(default).WithBody(Body(arrow, method.ReturnType, method.Modifiers)).WithTriviaFrom(method),
        LocalFunctionStatementSyntax { ExpressionBody: { } arrow } function => function.WithExpressionBody(null)
            .WithSemicolonToken(default).WithBody(Body(arrow, function.ReturnType, function.Modifiers)).WithTriviaFrom(function),
        var other => other,
    };

    private static BlockSyntax Body(ArrowExpressionClauseSyntax arrow, TypeSyntax returnType, SyntaxTokenList modifiers)
    {
        var typeEnd = returnType.GetLastToken();
        bool isPlainTask = modifiers.Any(SyntaxKind.AsyncKeyword) && !typeEnd.IsKind(SyntaxKind.GreaterThanToken);
        bool givesNothing = typeEnd.IsKind(SyntaxKind.VoidKeyword) || isPlainTask || arrow.Expression is ThrowExpressionSyntax;
        return Block(Probe, ParseStatement($"{(givesNothing ? "" : "return ")}{arrow.Expression};"));
    }
}
