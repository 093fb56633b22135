using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A name that nothing declares. A missing plugin is blamed only when there is no nearer cause.</summary>
internal sealed class UnknownNames(ScriptEnvironment environment)
{
    /// <summary>A name this short may be a missing plugin's, such as Ec2, and begins too many others.</summary>
    private const int ShortestPrefix = 4;

    private static readonly string[] Keywords = ["var", "new", "true", "false", "null", "double", "int", "string", "return"];

    private static readonly Dictionary<string, string> OfOtherLanguages = new(StringComparer.OrdinalIgnoreCase)
    {
        ["print"] = "Console.WriteLine",
        ["println"] = "Console.WriteLine",
        ["WriteLine"] = "Console.WriteLine",
        ["pi"] = "Math.PI",
        ["π"] = "Math.PI",
        ["ln"] = "Math.Log",
        ["let"] = "var",
        ["dim"] = "var",
    };

    private readonly Dictionary<string, HostDiagnostic> _explained = [];
    private bool _hasNamedPlugins;

    public HostDiagnostic? Explain(CompileError error)
    {
        if (error is not { Id: "CS0103" or "CS0246", Node: SimpleNameSyntax name })
        {
            return null;
        }

        // Every later use of the name is an echo, and gets the same message so that it is dropped.
        string text = name.Identifier.ValueText;
        if (!_explained.TryGetValue(text, out var first))
        {
            _explained[text] = first = error.Say($"The name '{text}' is not known.{Advice(error.Code, name, text)}");
        }

        return first;
    }

    private static IEnumerable<INamespaceSymbol> Declaring(INamespaceSymbol space, string type) =>
        space.GetTypeMembers(type).Any(member => member.DeclaredAccessibility == Accessibility.Public)
            ? [space]
            : space.GetNamespaceMembers().SelectMany(inner => Declaring(inner, type));

    private static string? AsVariable(ScriptCode code, SimpleNameSyntax name, string text, string? near)
    {
        if (code.Variables(text).FirstOrDefault() is { } inner)
        {
            return $" The one of {inner.PlaceSeenFrom(name)} lives only within its braces. Declare it above them.";
        }

        if (code.All<ForEachStatementSyntax>().FirstOrDefault(each => each.Identifier.ValueText == text) is { } loop)
        {
            return loop.Statement is EmptyStatementSyntax
                ? $" The ';' on {loop.Statement.PlaceSeenFrom(name)} ends the loop before it begins. Remove it."
                : $" The one of {loop.PlaceSeenFrom(name)} lives only in its loop. Put {{ and }} round all of the loop's lines.";
        }

        return name.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax } assignment
            && assignment.Left == name
            && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
                ? " A new variable needs 'var'. "
                    + $"Write var {text} = {(assignment.Quote().EndsWith('…') ? "…" : assignment.Right.Quote())};{near}"
                : null;
    }

    /// <summary>A choice such as <c>LongTerm</c> without its owner, a class of steel without its quotes, or Ø20.</summary>
    private static string? AsValue(ScriptCode code, SimpleNameSyntax name, string text)
    {
        var wanted = code.WantedInPlaceOf(name).Plain();
        return wanted?.GetMembers(text).Any(member => member.IsStatic) == true ? $" Write {wanted.Name}.{text}."
            : wanted?.SpecialType == SpecialType.System_String ? $" If it is text, put it in quotes: \"{text}\"."
            : text is ['Ø' or 'ø' or 'φ' or 'Ф', .. var diameter] && int.TryParse(diameter, out _) ? $" Write {diameter}.mm."
            : null;
    }

    private static string? AsFunctionOrUnit(ScriptCode code, SimpleNameSyntax name, string text)
    {
        string? function = name.Parent is InvocationExpressionSyntax
            ? typeof(Math).GetMethods().FirstOrDefault(each => each.Name.Equals(text, StringComparison.OrdinalIgnoreCase))?.Name
            : null;
        return OfOtherLanguages.TryGetValue(text, out string? own) ? $" Write {own}."
            : function is "Sin" or "Cos" or "Tan"
                && name.Parent is InvocationExpressionSyntax { ArgumentList.Arguments: [var angle] }
                && code.TypeOf(angle.Expression)?.Name is nameof(Angle) ? $" Write {angle.Expression.QuoteAsFactor()}.{function}."
            : function is not null ? $" Write Math.{function}."
            : name.Parent is BinaryExpressionSyntax { Left: var number } && number.IsNumber()
                && UnitNames.QuantityOf(text) is not null
                ? $" If it is the unit, write {number}.{text}."
            : null;
    }

    private string Advice(ScriptCode code, SimpleNameSyntax name, string text)
    {
        var known = code.ModelOf(name).LookupSymbols(name.SpanStart).Select(symbol => symbol.Name);
        string? near = NearNames.Suggest(text, known.Concat(Keywords));
        if (AsVariable(code, name, text, near) is { } advice)
        {
            return advice;
        }

        bool isUsedAsAType = SyntaxFacts.IsInTypeOnlyContext(name) || name.Parent is MemberAccessExpressionSyntax;
        var home = !isUsedAsAType ? null
            : code.Compilation.GlobalNamespace.GetNamespaceMembers().SelectMany(space => Declaring(space, text)).FirstOrDefault();
        string hints = near + (home is null ? "" : $" For {home}.{text}, put 'using {home};' at the top.");
        var longer = known.Where(other => isUsedAsAType && other.StartsWith(text, StringComparison.Ordinal)).Order().ToList();
        return hints.Length > 0 ? hints
            : AsValue(code, name, text) ?? AsFunctionOrUnit(code, name, text)
            ?? (longer.Count > 0 && text.Length > ShortestPrefix ? $" There are: {string.Join(", ", longer)}." : null)
            ?? (isUsedAsAType && char.IsUpper(text[0]) && text.Length > 2 ? PluginHint() : $" Declare it above: var {text} = …;");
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
}
