using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A semicolon, a bracket or a quote too few or too many.</summary>
internal static class Punctuation
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        var root = error.Tree.GetRoot();
        var token = root.FindToken(Math.Min(error.Span.Start, root.FullSpan.End));
        var before = token.Span.End <= error.Span.Start && token.Span.Length > 0 ? token : token.GetPreviousToken();
        var after = before.GetNextToken();
        bool endsItsLine = before.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) || after == default;
        string line = CodeText.Of(error.Line.ToString());

        if (error.Id is "CS1010" or "CS1039" || after.GetDiagnostics().Any(found => found.Id is "CS1010"))
        {
            return error.Say("The text in quotes is not closed on its line. End it with a straight double quote: \".");
        }

        if (line.TrimStart() is ['.', ..] && before.IsKind(SyntaxKind.SemicolonToken))
        {
            return error.Say(before.Span, "This ';' ends the statement, but the next line goes on with it. Remove the ';'.");
        }

        if (Unclosed(error, before) is var (open, close))
        {
            return error.Say(open.Span, $"This '{open}' is never closed. Add a '{SyntaxFacts.GetText(close)}'.");
        }

        if (before.GetPreviousToken().Text is "var" && !endsItsLine)
        {
            return error.Say($"A variable has a name of one word, then '=' and its value: var {before} = …;");
        }

        bool isInList = before.Parent?.FirstAncestorOrSelf<SyntaxNode>(outer =>
            outer is ArgumentListSyntax or InitializerExpressionSyntax or CollectionExpressionSyntax or StatementSyntax)
            is { } list and not StatementSyntax && list.GetLastToken(includeZeroWidth: true) != before;
        string? advice = error.Id switch
        {
            _ when line.Count(sign => sign == ')') > line.Count(sign => sign == '(')
                && error.Tree.GetText()[Within(error)] == ')' =>
                "There is a ')' too many here. Remove it, or add its '('.",
            "CS1002" or "CS1003" when endsItsLine && !isInList => $"A statement ends with a semicolon. Add ';' after '{before}'.",
            "CS1003" when isInList && error.Message.Contains("','", StringComparison.Ordinal) =>
                $"A comma, an operator or a ')' is missing after '{before}'.",
            "CS1002" or "CS1003" when !endsItsLine => $"A ';' or an operator is missing between '{before}' and '{after}'.",
            "CS1525" or "CS1733" => $"A value is missing after '{before}'.",
            "CS1001" when before.IsKind(SyntaxKind.DotToken) => "A dot needs a name or digits after it, as in 5.mm or 5.0.",
            "CS1526" => $"'new' needs brackets after the name. Write new {before}().",
            "CS1022" => "There is a bracket too many here, or the lines above are not complete.",
            _ => null,
        };
        return advice is null ? null : error.Say(endsItsLine && before != default ? before.Span : error.Span, advice);
    }

    private static int Within(CompileError error) => Math.Min(error.Span.Start, error.Tree.Length - 1);

    private static (SyntaxToken Open, SyntaxKind Close)? Unclosed(CompileError error, SyntaxToken before)
    {
        var (open, close) = error.Id switch
        {
            "CS1026" => (SyntaxKind.OpenParenToken, SyntaxKind.CloseParenToken),
            "CS1513" => (SyntaxKind.OpenBraceToken, SyntaxKind.CloseBraceToken),
            _ when error.Message.Contains("']'", StringComparison.Ordinal) =>
                (SyntaxKind.OpenBracketToken, SyntaxKind.CloseBracketToken),
            _ => (SyntaxKind.None, SyntaxKind.None),
        };
        var holder = before.Parent?.AncestorsAndSelf()
            .FirstOrDefault(outer => outer.ChildTokens().Any(token => token.IsKind(close) && token.IsMissing));
        return holder?.ChildTokens().FirstOrDefault(token => token.IsKind(open)) is { Span.Length: > 0 } found
            ? (found, close)
            : null;
    }
}
