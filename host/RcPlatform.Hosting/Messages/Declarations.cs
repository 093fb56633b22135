using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Variables declared twice, or out of themselves, and objects made with no <c>new</c>.</summary>
internal static class Declarations
{
    /// <summary>Each use of a variable that is declared twice is ambiguous.</summary>
    public static bool IsEcho(CompileError error) => error.Id is "CS0229"
        && error.Code.ModelOf(error.Node).GetSymbolInfo(error.Node).CandidateSymbols.All(each => each.Locations[0].IsInSource);

    public static HostDiagnostic? Explain(CompileError error)
    {
        string name = error.Tree.GetText().ToString(error.Span);
        string? advice = error.Id switch
        {
            "CS0102" or "CS0128" or "CS0136" => Twice(error, name),
            "CS7019" or "CS0841" when Hiding(error) is { } taken =>
                $"The variable '{taken}' hides the {taken} that is needed here. Give the variable another name.",
            "CS7019" => $"'{name}' is worked out from itself, directly or through a later variable. "
                + "Declare each value above its first use, and give a new value a new name.",
            "CS0841" => $"'{name}' is used above its declaration. Move the declaration up.",
            "CS0818" => $"'var' needs a value at once: var {name} = …;",
            "CS0819" => "'var' declares one variable. Give each its own line.",
            "CS9176" => "'var' cannot tell what kind of list this is. Name the kind, as in double[] factors = [1.35, 1.5]; "
                + "or Length[] sizes = [16.mm, 20.mm];",
            "CS1955" or "CS0119" or "CS0118" when TypeNamed(error) is { } type => WithNoNew(error, type),
            "CS0161" => $"{name} ends with no result. End it with return …; or declare it as void {name}(…).",
            "CS8852" or "CS0200" when error.Node is MemberAccessExpressionSyntax option => Unchangeable(error, option),
            "CS0201" when error.Node.GetFirstToken() is { Text: "+" or "-" } sign =>
                $"The ';' above has ended the formula, so '{sign} …' is no part of it. Remove that ';'.",
            "CS0201" => "This works out a value and drops it. Keep it, as in var x = …; or give it to Console.WriteLine.",
            _ => null,
        };
        return advice is null ? null : error.Say(advice);
    }

    private static string Twice(CompileError error, string name)
    {
        var first = error.Code.Variables(name).FirstOrDefault(variable => variable != error.Node);
        return $"'{name}' is already declared{(first is null ? "" : $" on {first.PlaceSeenFrom(error.Node)}")}. "
            + $"Choose another name, or to change its value write {name} = …; with no 'var'.";
    }

    /// <summary><c>var Beam = Beam.Cantilever(…)</c> or <c>var Max = Max(a, b)</c>.</summary>
    private static string? Hiding(CompileError error)
    {
        bool IsOfTheCore(string name) => error.Code.Compilation.GetTypeByMetadataName($"{nameof(RcPlatform)}.{name}") is not null;

        return error.Statement.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => error.Code.Variables(name.LastName()).Any())
            .FirstOrDefault(name => name.Parent is InvocationExpressionSyntax
                || (name.Parent is MemberAccessExpressionSyntax member && member.Expression == name && IsOfTheCore($"{name}")))
            ?.LastName();
    }

    private static string Unchangeable(CompileError error, MemberAccessExpressionSyntax option)
    {
        if (option.Parent is { Parent: not ExpressionStatementSyntax })
        {
            return "One '=' assigns. To compare, write '=='.";
        }

        string owner = option.Expression.Quote(), braces = $"{{ {option.Name} = … }}";
        string remedy = error.Id is "CS0200" ? ""
            : error.Code.TypeOf(option.Expression) is { IsRecord: true } or { IsValueType: true }
                ? $" Make a changed copy before it is used: {owner} = {owner} with {braces};"
            : $" Set it in braces where the object is made: {braces}.";
        return $"'{option.Name}' cannot be changed afterwards.{remedy}";
    }

    private static INamedTypeSymbol? TypeNamed(CompileError error) => error.Node is SimpleNameSyntax name
        ? error.Code.ModelOf(name).LookupNamespacesAndTypes(name.SpanStart, name: name.Identifier.ValueText)
            .OfType<INamedTypeSymbol>().FirstOrDefault()
        : null;

    private static string? WithNoNew(CompileError error, INamedTypeSymbol type)
    {
        if (type.InstanceConstructors.Any(made => made.DeclaredAccessibility == Accessibility.Public) && !type.IsQuantity())
        {
            string made = error.Node.Parent is InvocationExpressionSyntax call ? call.Quote() : $"{type.Name}()";
            return $"'new' is missing. Write new {made}.";
        }

        var makers = type.GetMembers().OfType<IMethodSymbol>()
            .Where(method =>
                method is { IsStatic: true, MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public })
            .Select(method => $"{type.Name}.{method.Name}(…)").Distinct().ToList();
        return makers.Count == 0 ? null : $"{type.Name} is not called by itself. Write one of: {string.Join(", ", makers)}.";
    }
}
