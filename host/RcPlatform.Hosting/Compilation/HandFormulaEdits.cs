using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RcPlatform.HandFormulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace RcPlatform.Hosting;

/// <summary>Steers C# in the two places where it would take a hand formula for a plain number.</summary>
internal static class HandFormulaEdits
{
    /// <summary>Edits the script's own file, if it needs it. Those of <c>#load</c> cannot be replaced.</summary>
    public static CSharpCompilation Apply(CSharpCompilation compilation, CancellationToken cancellation) =>
        Edit(Edit(compilation, WithFunctions, cancellation), WithPrintedFormulas, cancellation);

    /// <summary>C# prefers <c>WriteLine(double)</c>, which would refuse a length, to <c>WriteLine(object)</c>.</summary>
    public static bool Prints(ScriptCode code, InvocationExpressionSyntax call) =>
        call.LastName() is "WriteLine" or "Write" or "Append"
        && call.ArgumentList.Arguments is [var only] && !IsText(only.Expression)
        && code.IsFormula(only.Expression)
        && code.ModelOf(call).GetMemberGroup(call.Expression)
            .Any(method => method is IMethodSymbol { Parameters: [{ Type.SpecialType: SpecialType.System_Object }] });

    private static CSharpCompilation Edit(
        CSharpCompilation compilation, Func<CompilationUnitSyntax, ScriptCode, CompilationUnitSyntax> edit,
        CancellationToken cancellation)
    {
        var tree = compilation.SyntaxTrees[^1];
        var root = tree.GetCompilationUnitRoot(cancellation);
        var edited = edit(root, new ScriptCode(compilation, cancellation));
        return edited == root ? compilation : compilation.ReplaceSyntaxTree(tree, tree.WithRootAndOptions(edited, tree.Options));
    }

    private static CompilationUnitSyntax WithFunctions(CompilationUnitSyntax root, ScriptCode code) =>
        root.Usings.Any(ImportsMath) && (code.IsReplEntry || CallsIn(root).Any(call => IsHiddenByMath(code, call)))
            ? root.AddUsings(Import(typeof(QuantityMath)), Import(typeof(NumberMath)))
            : root;

    private static CompilationUnitSyntax WithPrintedFormulas(CompilationUnitSyntax root, ScriptCode code) => root.ReplaceNodes(
        CallsIn(root).Where(call => Prints(code, call)).Select(call => call.ArgumentList.Arguments[0].Expression).ToList(),
        (_, value) => AsObject(value));

    private static IEnumerable<InvocationExpressionSyntax> CallsIn(SyntaxNode root) =>
        root.DescendantNodes().OfType<InvocationExpressionSyntax>();

    private static bool IsText(ExpressionSyntax value) =>
        value is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax
        || (value is BinaryExpressionSyntax { Left: var start } && start.GetFirstToken().Text.EndsWith('"'));

    private static bool ImportsMath(UsingDirectiveSyntax import) =>
        import.StaticKeyword.IsKind(SyntaxKind.StaticKeyword) && import.Name?.GetLastToken().ValueText == nameof(Math);

    /// <summary>A script's own <c>using static System.Math</c> comes before the imports that every script has.</summary>
    private static bool IsHiddenByMath(ScriptCode code, InvocationExpressionSyntax call) =>
        call.Expression is IdentifierNameSyntax && FormulaDimensions.IsFunctionName(call.LastName())
        && call.ArgumentList.Arguments.Any(argument => code.TypeOf(argument.Expression).IsQuantity())
        && code.ModelOf(call).GetMemberGroup(call.Expression).All(method => method.IsOfMath());

    private static CastExpressionSyntax AsObject(ExpressionSyntax value) =>
        ((CastExpressionSyntax)ParseExpression("(object)value")).Unseen().WithExpression(value);

    private static UsingDirectiveSyntax Import(Type type) => ParseCompilationUnit($"using static {type};").Usings[0].Unseen();
}
