using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Puts the compiler's errors in an engineer's words: the real cause first, and none of its echoes.</summary>
internal sealed class CompileErrors(ScriptCode code, ScriptEnvironment environment, Dictionary<string, string> refusals)
{
    private readonly UnknownNames _names = new(environment);

    public List<HostDiagnostic> Describe(List<Diagnostic> diagnostics, Task<List<HostDiagnostic>> slips)
    {
        var errors = InOrder(diagnostics);
        var inDirectives = errors.FindAll(error => error.Node is ReferenceDirectiveTriviaSyntax or LoadDirectiveTriviaSyntax);
        var ofSyntax = InOrder(code.Trees.SelectMany(tree => tree.GetDiagnostics()), isOfSyntax: true);

        // Without a file that the script names, or with a line that cannot be read, all that follows is guesswork.
        var causes = inDirectives.Count > 0 ? inDirectives.Select(OfDirective)
            : ofSyntax.Count > 0 ? OfSyntax(ofSyntax)
            : errors.Count > 0 ? OfMeaning(errors, slips.GetAwaiter().GetResult())
            : diagnostics.Select(error =>
                error.Location.Say(isError: true, error.Id, $"{error.GetMessage(CultureInfo.InvariantCulture)} ({error.Id})"));
        return [.. causes.DistinctBy(cause => $"{cause.File}:{cause.Line}").DistinctBy(cause => cause.Message)];
    }

    /// <summary>The parser stumbles on after its first error, so later ones count only where the text shows a slip.</summary>
    private static IEnumerable<HostDiagnostic> OfSyntax(List<CompileError> errors) =>
        errors.DistinctBy(error => $"{error.Tree.FilePath}:{error.Line.LineNumber}")
            .Select((error, index) => Misplaced.Explain(error) ?? OtherLanguages.Explain(error) ?? Mistyped.Explain(error)
                ?? (index == 0 ? Punctuation.Explain(error) ?? error.Say($"{error.Message}.") : null))
            .OfType<HostDiagnostic>();

    private List<CompileError> InOrder(IEnumerable<Diagnostic> diagnostics, bool isOfSyntax = false) =>
    [
        .. diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error && found.Location.IsInSource)
            .Select(found => new CompileError(found, code) { IsOfSyntax = isOfSyntax })
            .OrderBy(error => code.Trees.IndexOf(error.Tree)).ThenBy(error => error.Span.Start),
    ];

    private HostDiagnostic OfDirective(CompileError error) => error.Node switch
    {
        ReferenceDirectiveTriviaSyntax library when refusals.TryGetValue(library.File.ValueText, out string? why) =>
            library.File.GetLocation().Say(isError: true, error.Id, why),
        _ => Misplaced.Explain(error) ?? Mistyped.Explain(error) ?? error.Say($"{error.Message}."),
    };

    /// <summary>A formula of the wrong dimension compiles, and the compiler stumbles only where its result is used.</summary>
    private IEnumerable<HostDiagnostic> OfMeaning(List<CompileError> errors, List<HostDiagnostic> slips)
    {
        var first = (File: code.Trees.IndexOf(errors[0].Tree), Line: errors[0].Statement.Line());
        var above = slips.FindAll(slip =>
            slip.Id == SlipIds.WrongDimension && slip.IsError && (code.OrderOf(slip.File), slip.Line ?? 0).CompareTo(first) < 0);
        return above.Count > 0 ? above : WithoutHeirs(errors).GroupBy(error => error.Statement).SelectMany(OfStatement);
    }

    /// <summary>A variable whose declaration is wrong may be wrong wherever it is used.</summary>
    private static IEnumerable<CompileError> WithoutHeirs(List<CompileError> errors)
    {
        var spoilt = new Dictionary<string, SyntaxNode>();
        foreach (var error in errors)
        {
            bool IsSpoilt(IdentifierNameSyntax name) =>
                spoilt.GetValueOrDefault(name.LastName(), error.Statement) != error.Statement;
            if (!error.Node.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Any(IsSpoilt))
            {
                yield return error;
            }

            if (error.Node.FirstAncestorOrSelf<VariableDeclaratorSyntax>() is { } variable
                && variable.Parent is VariableDeclarationSyntax { Type.IsVar: true })
            {
                spoilt.TryAdd(variable.Identifier.ValueText, error.Statement);
            }
        }
    }

    /// <summary>An error that can be explained is the cause of those in its statement that cannot.</summary>
    private IEnumerable<HostDiagnostic> OfStatement(IEnumerable<CompileError> errors)
    {
        var own = errors.Where(error => !Declarations.IsEcho(error)).ToList();
        var explained = own.Select(Explain).OfType<HostDiagnostic>().ToList();
        return explained.Count > 0 ? explained : own.Take(1).Select(error => error.Say($"{error.Message}."));
    }

    private HostDiagnostic? Explain(CompileError error) =>
        Misplaced.Explain(error) ?? OtherLanguages.Explain(error) ?? MistypedNumbers.Explain(error)
        ?? NamedValues.Explain(error) ?? WrongBrackets.Explain(error) ?? Declarations.Explain(error) ?? _names.Explain(error)
        ?? UnknownMembers.Explain(error) ?? WrongOperands.Explain(error) ?? WrongOrder.Explain(error)
        ?? WrongValues.Explain(error);
}
