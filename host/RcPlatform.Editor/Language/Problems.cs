using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using RcPlatform.Editor.Protocol;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>A run's messages, placed in the script's text.</summary>
internal static class Problems
{
    public static List<Problem> In(ScriptCompilation script, SourceText text, CancellationToken cancellation) =>
        script.Diagnose(cancellation).ConvertAll(found => found.File is null || found.File == script.Tree.FilePath
            ? At(SpanOf(found, text), found.Message, found, text)
            : At(LoadOf(found.File, script.Tree), found.ToString(), found, text));

    private static Problem At(TextSpan span, string message, HostDiagnostic found, SourceText text) =>
        new(TextRange.Of(text, span), found.IsError ? Severity.Error : Severity.Warning, message, found.Id);

    private static TextSpan SpanOf(HostDiagnostic found, SourceText text)
    {
        int line = found.Line ?? 1;
        var start = new Position(line - 1, (found.Column ?? 1) - 1);
        var end = new Position((found.EndLine ?? line) - 1, (found.EndColumn ?? int.MaxValue) - 1);
        return new TextRange(start, end).SpanIn(text);
    }

    /// <summary>A fault in another file is shown at the <c>#load</c> that names it, or else at the first.</summary>
    private static TextSpan LoadOf(string file, SyntaxTree script)
    {
        var loads = script.GetCompilationUnitRoot().GetLoadDirectives();
        var load = loads.FirstOrDefault(each => SourceFile.Locate(each.File.ValueText, script.FilePath) == file);
        return (load ?? loads.FirstOrDefault())?.File.Span ?? default;
    }
}
