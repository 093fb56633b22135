using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RcPlatform.Hosting;

/// <summary>An extension method or property, in either of C#'s two ways to write one.</summary>
internal sealed record ExtensionMember(ISymbol Symbol, ITypeSymbol Receiver, IReadOnlyList<IParameterSymbol> Parameters)
{
    public static IEnumerable<ExtensionMember> In(INamedTypeSymbol type)
    {
        if (!type.MightContainExtensionMethods && !type.IsScriptClass)
        {
            return [];
        }

        var methods = type.GetMembers().OfType<IMethodSymbol>().Where(method => method.IsExtensionMethod)
            .Select(method => new ExtensionMember(method, method.Parameters[0].Type, method.Parameters[1..]));
        var inBlocks =
            from block in type.GetTypeMembers()
            where block.IsExtension && block.ExtensionParameter is not null
            from member in block.GetMembers()
            select new ExtensionMember(member, block.ExtensionParameter!.Type, (member as IMethodSymbol)?.Parameters ?? []);
        return methods.Concat(inBlocks);
    }

    public bool IsAmbiguousWith(ExtensionMember other)
    {
        if (Symbol.Name != other.Symbol.Name)
        {
            return false;
        }

        // Of two properties, C# itself prefers the one for a named type to the one for any type.
        bool isPreferred = Symbol is IPropertySymbol && other.Symbol is IPropertySymbol
            && Receiver is not ITypeParameterSymbol && other.Receiver is ITypeParameterSymbol;
        return !isPreferred && (Receiver is ITypeParameterSymbol || other.Extends(Receiver));
    }

    /// <summary>A type's own member comes before any extension that it can stand in for.</summary>
    public IEnumerable<ISymbol> MembersThatHideIt(CSharpCompilation compilation) => WithBases(Receiver)
        .SelectMany(type => type.GetMembers(Symbol.Name))
        .Where(member => Symbol is IPropertySymbol || (member is IMethodSymbol method && TakesTheSame(method, compilation)));

    private static IEnumerable<ITypeSymbol> WithBases(ITypeSymbol type) =>
        type is ITypeParameterSymbol any ? any.ConstraintTypes.SelectMany(WithBases)
        : type.BaseType is { } parent ? WithBases(parent).Append(type)
        : type.AllInterfaces.Append(type);

    private bool Extends(ITypeSymbol type) => Symbol switch
    {
        IMethodSymbol { IsExtensionMethod: true } method => method.ReduceExtensionMethod(type) is not null,
        IMethodSymbol method => method.ReduceExtensionMember(type) is not null,
        _ => (Symbol as IPropertySymbol)?.ReduceExtensionMember(type) is not null,
    };

    private bool TakesTheSame(IMethodSymbol method, CSharpCompilation compilation)
    {
        int fewest = Math.Max(Needed(Parameters), Needed(method.Parameters));
        return fewest <= Math.Min(Parameters.Count, method.Parameters.Length)
            && Parameters.Zip(method.Parameters).Take(fewest).All(pair => pair.Second.Type is ITypeParameterSymbol
                || compilation.HasImplicitConversion(pair.First.Type, pair.Second.Type));

        static int Needed(IEnumerable<IParameterSymbol> all) => all.Count(each => !each.IsOptional && !each.IsParams);
    }
}
