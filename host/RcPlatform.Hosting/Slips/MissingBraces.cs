using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>Two lines indented under a loop with no braces: the second runs once, so only the last case is checked.</summary>
internal sealed class MissingBraces() : SlipRule(SlipIds.MissingBraces)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var body in code.All<StatementSyntax>().Where(IsLoneBody))
        {
            var head = body.Parent!.GetFirstToken();
            var next = body.GetLastToken().GetNextToken();
            int indent = StartOf(body.GetFirstToken()).Character;
            if (next.Parent?.FirstAncestorOrSelf<SyntaxNode>(IsStatement) is { } statement && statement.GetFirstToken() == next
                && StartsItsLine(body.GetFirstToken()) && StartsItsLine(next)
                && StartOf(next).Character == indent && indent > StartOf(head).Character)
            {
                yield return Warning(statement, $"This line is indented, but is no part of the '{head}' above it: with no braces "
                    + "that holds one statement only. Put { and } round the lines that belong to it.");
            }
        }
    }

    private static bool IsStatement(SyntaxNode node) => node is StatementSyntax or FieldDeclarationSyntax;

    private static bool IsLoneBody(StatementSyntax body) => body is not (BlockSyntax or EmptyStatementSyntax)
        && body.Parent is IfStatementSyntax or ElseClauseSyntax or ForStatementSyntax or CommonForEachStatementSyntax
            or WhileStatementSyntax;

    private static bool StartsItsLine(SyntaxToken token) => StartOf(token.GetPreviousToken()).Line < StartOf(token).Line;

    private static LinePosition StartOf(SyntaxToken token) => token.GetLocation().GetLineSpan().StartLinePosition;
}
