using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Questions that the text of a script answers by itself.</summary>
internal static class Syntax
{
    private const int LongestQuote = 60;

    public static ExpressionSyntax Bare(this ExpressionSyntax value) =>
        value is ParenthesizedExpressionSyntax inBrackets ? inBrackets.Expression.Bare() : value;

    /// <summary>The expression with the brackets that stand round it.</summary>
    public static ExpressionSyntax Whole(this ExpressionSyntax value) =>
        value.Parent is ParenthesizedExpressionSyntax inBrackets ? inBrackets.Whole() : value;

    public static bool IsNumber(this SyntaxNode node) => node.IsKind(SyntaxKind.NumericLiteralExpression);

    /// <summary>The last name of <c>a.b.Name</c> or of <c>a.b.Name(…)</c>.</summary>
    public static string LastName(this ExpressionSyntax value) => value switch
    {
        InvocationExpressionSyntax call => call.Expression.LastName(),
        MemberAccessExpressionSyntax member => member.Name.LastName(),
        MemberBindingExpressionSyntax member => member.Name.LastName(),
        QualifiedNameSyntax name => name.Right.LastName(),
        SimpleNameSyntax name => name.Identifier.ValueText,
        _ => "",
    };

    /// <summary>The call of which the expression is a whole argument.</summary>
    public static InvocationExpressionSyntax? CallAround(this ExpressionSyntax value) =>
        (value.Whole().Parent as ArgumentSyntax)?.Parent?.Parent as InvocationExpressionSyntax;

    public static bool IsWritten(this ExpressionSyntax name) => name.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == name,
        PrefixUnaryExpressionSyntax unary => unary.OperatorToken.Text is "++" or "--",
        PostfixUnaryExpressionSyntax or RefExpressionSyntax => true,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => tuple.IsWritten(),
        ArgumentSyntax argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword,
        MemberAccessExpressionSyntax member => member.Name == name && member.IsWritten(),
        _ => false,
    };

    public static bool IsInFunction(this SyntaxNode node) => node.Ancestors().Any(outer =>
        outer is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or BaseMethodDeclarationSyntax
            or AccessorDeclarationSyntax or ArrowExpressionClauseSyntax);

    public static int Line(this SyntaxNode node) => node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>"line 12", with the file's name if a message about <paramref name="from"/> needs it.</summary>
    public static string PlaceSeenFrom(this SyntaxNode node, SyntaxNode from) =>
        $"line {node.Line()}" + (node.SyntaxTree == from.SyntaxTree ? "" : $" of {Path.GetFileName(node.SyntaxTree.FilePath)}");

    /// <summary>The text on one line, cut short if it is long.</summary>
    public static string Quote(this SyntaxNode node)
    {
        string text = string.Join(' ', node.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return text.Length <= LongestQuote ? text : text[..LongestQuote] + "…";
    }

    /// <summary>The text, in brackets if a unit or an operator could not otherwise follow it.</summary>
    public static string QuoteAsFactor(this ExpressionSyntax value) =>
        value is BinaryExpressionSyntax or ConditionalExpressionSyntax or CastExpressionSyntax
            ? $"({value.Quote()})"
            : value.Quote();
}
