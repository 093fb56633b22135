using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A unit, a member, an option or a parameter that is not there.</summary>
internal static class UnknownMembers
{
    private const int MostListed = 24;

    public static HostDiagnostic? Explain(CompileError error)
    {
        var name = error.Name;
        string? advice = (error.Id, name?.Parent) switch
        {
            ("CS1061" or "CS0117" or "CS9286" or "CS1929", MemberAccessExpressionSyntax member) => OfMember(error.Code, member),
            ("CS0117", AssignmentExpressionSyntax { Parent.Parent: { } made }) when error.Code.TypeOf(made) is { } type =>
                Choices($"{type.Name} has no option '{name}'.", name!, Members(error.Code, name!, type)
                    .Where(member => member is IPropertySymbol { SetMethod: not null })),
            ("CS1739", NameColonSyntax { Parent.Parent.Parent: { } call }) =>
                Choices($"There is no parameter '{name}' here.", name!,
                    error.Code.CandidatesOf(call).Where(IsOffered).SelectMany(method => method.Parameters)),
            ("CS7036" or "CS1501" or "CS1729", _) => OfCall(error),
            _ => null,
        };
        return advice is null ? null : error.Say(advice);
    }

    public static string Form(IMethodSymbol method)
    {
        string name = method.MethodKind == MethodKind.Constructor ? $"new {method.ContainingType.Name}" : method.Name;
        return $"{name}({string.Join(", ", method.Parameters.Select(each => each.IsOptional ? $"[{each.Name}]" : each.Name))})";
    }

    private static bool IsOffered(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false } || method.Locations[0].IsInSource;

    private static IEnumerable<ISymbol> Members(ScriptCode code, SyntaxNode place, ITypeSymbol type) =>
        code.ModelOf(place).LookupSymbols(place.SpanStart, type, includeReducedExtensionMethods: true)
            .Where(member => member.Name is not ("Equals" or "GetHashCode" or "GetType" or "ReferenceEquals" or "ToString"));

    private static string Choices(string fault, SimpleNameSyntax name, IEnumerable<ISymbol> known)
    {
        var names = known.Select(member => member.Name).Distinct().ToList();
        var listed = names.Count <= MostListed ? names : NearNames.StartingLike(name.Identifier.ValueText, names);
        return fault + (NearNames.Suggest(name.Identifier.ValueText, names)
            ?? (listed.Count is > 0 and <= MostListed ? $" There are: {string.Join(", ", listed)}." : ""));
    }

    private static string? OfMember(ScriptCode code, MemberAccessExpressionSyntax member)
    {
        if (code.TypeOf(member.Expression) is not { TypeKind: not TypeKind.Error } type)
        {
            return null;
        }

        string name = member.LastName(), owner = member.Expression.Quote();
        string? unit = UnitNames.Of(name);
        if (type.IsNumber() && code.SymbolOf(member.Expression) is not ITypeSymbol
            && member.Parent is not InvocationExpressionSyntax)
        {
            return unit == name ? $"This kind of number takes no unit. Write ((double){owner}).{unit}."
                : name is "Sin" or "Cos" or "Tan" ? $"{owner} is a plain number, and no angle. Write {owner}.deg.{name}."
                : unit is not null ? $"There is no unit '{name}'. Write {owner}.{unit}."
                : $"There is no unit '{name}'. The units are: {string.Join(", ", UnitNames.All)}.";
        }

        if (type.IsQuantity() && unit is not null)
        {
            return $"{owner} already has its unit, so leave out '.{name}'. For its plain number write {owner} / 1.{unit}.";
        }

        if (code.IsFormula(member.Expression) && member.Parent is not InvocationExpressionSyntax)
        {
            return $"{owner} is a formula's result, which has no '{name}'. Name its kind where it is declared, as in "
                + "Length f = …; or divide it by its unit: f / 1.mm.";
        }

        bool isType = code.SymbolOf(member.Expression) is ITypeSymbol;
        return Choices($"{type.Name} has no '{name}'.", member.Name,
            Members(code, member, type).Where(known => known.IsStatic == isType && known is not ITypeSymbol));
    }

    private static string? OfCall(CompileError error)
    {
        var call = error.Node.AncestorsAndSelf().FirstOrDefault(outer =>
            outer is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);
        var forms = call is null ? [] : error.Code.CandidatesOf(call).Where(IsOffered).Select(Form).Distinct().ToList();
        return forms.Count == 0 ? null : $"The values do not fit the call. Write {string.Join(" or ", forms)}.";
    }
}
