using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>An error of the compiler, with the code around it.</summary>
internal sealed class CompileError(Diagnostic diagnostic, ScriptCode code)
{
    public string Id => diagnostic.Id;

    public ScriptCode Code => code;

    public SyntaxTree Tree => diagnostic.Location.SourceTree!;

    /// <summary>Whether the parser raised it, so that the code's nodes say little.</summary>
    public bool IsOfSyntax { get; init; }

    public TextSpan Span => diagnostic.Location.SourceSpan;

    /// <summary>The compiler's own words, without the name of the class that it puts a script in.</summary>
    public string Message => diagnostic.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')
        .Replace($"{ScriptCompiler.ScriptClass}.", "", StringComparison.Ordinal)
        .Replace($"'{ScriptCompiler.ScriptClass}'", "'the script'", StringComparison.Ordinal);

    public SyntaxNode Node => field ??= Tree.GetRoot().FindNode(Span, findInsideTrivia: true, getInnermostNodeForTie: true);

    /// <summary>The name at fault. Where an extension does not fit, the compiler points at what stands before the dot.</summary>
    public SimpleNameSyntax? Name => Id is "CS1929" && Node.Parent is MemberAccessExpressionSyntax member
        ? member.Name
        : Node as SimpleNameSyntax ?? (Node as MemberAccessExpressionSyntax)?.Name;

    public TextLine Line => Tree.GetText().Lines.GetLineFromPosition(Span.Start);

    /// <summary>The statement or declaration that holds the error.</summary>
    public SyntaxNode Statement =>
        Node.AncestorsAndSelf().FirstOrDefault(outer => outer is StatementSyntax or MemberDeclarationSyntax) ?? Node;

    public HostDiagnostic Say(string message) => Say(Span, message);

    public HostDiagnostic Say(SyntaxNode cause, string message) =>
        cause.GetLocation().Say(isError: true, Id, $"{message} ({Id})");

    public HostDiagnostic Say(TextSpan cause, string message) =>
        Location.Create(Tree, cause).Say(isError: true, Id, $"{message} ({Id})");
}
