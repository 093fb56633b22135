using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RcPlatform.Hosting;

/// <summary>Code that the host adds to a script has no width, so that every place in the script stays where it is.</summary>
internal static class ZeroWidth
{
    public static T Unseen<T>(this T node) where T : SyntaxNode => node.ReplaceTokens(
        node.DescendantTokens(),
        (token, _) => token.IsKind(SyntaxKind.IdentifierToken)
            ? SyntaxFactory.Identifier(default, SyntaxKind.IdentifierToken, "", token.ValueText, default)
            : SyntaxFactory.Token(default, token.Kind(), "", token.ValueText, default));

    /// <summary>The text with that code written out, for a compiler that takes no tree.</summary>
    public static string SpelledOut(this SyntaxTree tree) => string.Concat(tree.GetRoot().DescendantTokens().Select(token =>
        token is { Span.IsEmpty: true, ValueText: not "" } ? $"{token.ValueText} " : token.ToFullString()));
}
