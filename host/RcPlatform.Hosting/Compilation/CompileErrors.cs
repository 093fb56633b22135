using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>The compiler's errors, with what to do about the ones that engineers meet most.</summary>
internal sealed class CompileErrors(
    CSharpCompilation compilation, ScriptEnvironment environment, Dictionary<string, string> refusals)
{
    private bool _hasNamedPlugins;

    public IEnumerable<HostDiagnostic> Describe(IEnumerable<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();

        // Without a file that the script names, every use of it is an error too; and a line's first error explains its others.
        return (errors.Exists(IsInDirective) ? errors.Where(IsInDirective) : errors)
            .OrderBy(error => error.Location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(error => error.Location.SourceSpan.Start)
            .DistinctBy(error => (error.Location.SourceTree, error.Location.GetLineSpan().StartLinePosition.Line))
            .Select(Describe).DistinctBy(error => error.Message);
    }

    private static SyntaxNode? NodeOf(Diagnostic error) =>
        error.Location.SourceTree?.GetRoot()
            .FindNode(error.Location.SourceSpan, findInsideTrivia: true, getInnermostNodeForTie: true);

    private static bool IsInDirective(Diagnostic error) =>
        NodeOf(error) is ReferenceDirectiveTriviaSyntax or LoadDirectiveTriviaSyntax;

    private HostDiagnostic Describe(Diagnostic error) => error.Location.Say(isError: true, error.Id, Message(error));

    private string Message(Diagnostic error)
    {
        string message = error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
        var node = NodeOf(error);
        return (error.Id, node) switch
        {
            (_, ReferenceDirectiveTriviaSyntax directive)
                when refusals.TryGetValue(directive.File.ValueText, out string? why) => why,
            ("CS0103" or "CS0246", SimpleNameSyntax name) =>
                $"The name '{name.Identifier}' is not known ({error.Id}).{Suggest(name)}",
            ("CS0029" or "CS1503", ExpressionSyntax value) when LacksUnit(value, message) =>
                $"{message} ({error.Id}). Give the number a unit, as in 300.mm, 25.MPa or 506.kNm.",
            ("CS0120", _) when message.Contains($"'{nameof(ScriptGlobals)}.", StringComparison.Ordinal) =>
                $"'{node}' cannot be used in a static function, or in a class that the script declares ({error.Id}). "
                + "Use it in a plain function of the script, or pass it in.",
            ("CS0012", _) =>
                $"{message} ({error.Id}). If two plugins show their own copies of that library, scripts can use neither.",
            _ => $"{message} ({error.Id}).",
        };
    }

    private bool LacksUnit(ExpressionSyntax value, string message) =>
        compilation.GetSemanticModel(value.SyntaxTree).GetTypeInfo(value).Type?.SpecialType
            is SpecialType.System_Int32 or SpecialType.System_Double
        && typeof(IQuantity).Assembly.GetExportedTypes().Any(type =>
            typeof(IQuantity).IsAssignableFrom(type) && message.Contains($"'{type.FullName}", StringComparison.Ordinal));

    private string Suggest(SimpleNameSyntax name)
    {
        string text = name.Identifier.ValueText;
        var match = compilation.GetSemanticModel(name.SyntaxTree).LookupSymbols(name.SpanStart)
            .FirstOrDefault(known => known.Name != text && known.Name.Equals(text, StringComparison.OrdinalIgnoreCase));
        string spelling = match is null ? "" : $" Did you mean '{match.Name}'?";
        if (match is ITypeSymbol || !char.IsUpper(text[0]))
        {
            return spelling;
        }

        var home = compilation.GlobalNamespace.GetNamespaceMembers().SelectMany(space => Declaring(space, text)).FirstOrDefault();
        return spelling + (home is null ? "" : $" For {home}.{text}, put 'using {home};' at the top.") + PluginHint();
    }

    private string PluginHint()
    {
        if (_hasNamedPlugins)
        {
            return "";
        }

        _hasNamedPlugins = true;
        string loaded = string.Join(", ", environment.Plugins.Select(plugin => plugin.Name).DefaultIfEmpty("none"));
        return $" If it is a plugin's, that plugin may be missing. Loaded: {loaded}. 'rcplatform plugins' lists their names.";
    }

    private static IEnumerable<INamespaceSymbol> Declaring(INamespaceSymbol space, string type) =>
        space.GetTypeMembers(type).Any(member => member.DeclaredAccessibility == Accessibility.Public)
            ? [space]
            : space.GetNamespaceMembers().SelectMany(inner => Declaring(inner, type));
}
