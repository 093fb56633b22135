using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>What the place of a value asks for, in code that does not compile.</summary>
internal static class WantedTypes
{
    public static ITypeSymbol? WantedInPlaceOf(this ScriptCode code, ExpressionSyntax value)
    {
        if (value.Whole().Parent is ArgumentSyntax argument)
        {
            return code.OverloadMeant(argument) is { } method ? ParameterOf(method, argument)!.Type : null;
        }

        var converted = code.TypeWantedOf(value);
        return value.Parent switch
        {
            AssignmentExpressionSyntax assignment when assignment.Right == value => code.TypeOf(assignment.Left),
            ExpressionElementSyntax { Parent: CollectionExpressionSyntax list } => ItemOf(code.WantedInPlaceOf(list)),
            BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" } pair when pair.Right == value => code.TypeOf(pair.Left),
            _ => SymbolEqualityComparer.Default.Equals(converted, code.TypeOf(value)) ? null : converted,
        };
    }

    /// <summary>Of a call's overloads that this argument does not fit, the one that takes most of the others.</summary>
    public static IMethodSymbol? OverloadMeant(this ScriptCode code, ArgumentSyntax argument)
    {
        if (argument.Parent is not ArgumentListSyntax { Parent: { } call, Arguments: var all })
        {
            return null;
        }

        bool Fits(IMethodSymbol method, ArgumentSyntax each) =>
            code.TypeOf(each.Expression) is not { TypeKind: TypeKind.Error } && code.Fits(each, ParameterOf(method, each)!);

        return code.MethodsOf(call)
            .Where(method => all.All(each => ParameterOf(method, each) is not null) && !Fits(method, argument)
                && method.Parameters.Count(parameter => !parameter.IsOptional) <= all.Count)
            .OrderBy(method => method.IsImplicitlyDeclared).MaxBy(method => all.Count(each => Fits(method, each)));
    }

    public static bool Fits(this ScriptCode code, ArgumentSyntax argument, IParameterSymbol parameter) =>
        code.ModelOf(argument).ClassifyConversion(argument.Expression, parameter.Type).IsImplicit;

    public static IParameterSymbol? ParameterOf(IMethodSymbol method, ArgumentSyntax argument) => argument.NameColon is { } named
        ? method.Parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Identifier.ValueText)
        : method.Parameters.ElementAtOrDefault(((BaseArgumentListSyntax)argument.Parent!).Arguments.IndexOf(argument));

    private static ITypeSymbol? ItemOf(ITypeSymbol? list) =>
        (list as IArrayTypeSymbol)?.ElementType ?? (list as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
}
