using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>Questions about the types and members that a script uses.</summary>
internal static class Symbols
{
    public static bool IsWhole(this ITypeSymbol? type) =>
        type.Plain()?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsReal(this ITypeSymbol? type) =>
        type.Plain()?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static bool IsNumber(this ITypeSymbol? type) => type.IsWhole() || type.IsReal();

    public static bool IsQuantity(this ITypeSymbol? type) =>
        type.Plain() is { } plain && plain.IsOurs()
        && (plain.Name is "Quantity" || plain.AllInterfaces.Any(face => face.Name == nameof(IQuantity)));

    /// <summary>Whether it is declared by the core, a library of the host or a bundled plugin.</summary>
    public static bool IsOurs(this ISymbol symbol) =>
        symbol.ContainingAssembly?.Name is { } name && name.StartsWith("RcPlatform.", StringComparison.Ordinal)
        && symbol.DeclaringSyntaxReferences.IsEmpty;

    public static bool IsOfMath(this ISymbol symbol) => symbol is { IsStatic: true, ContainingNamespace.Name: "System" }
        && symbol.ContainingType?.Name is nameof(Math) or nameof(MathF) or nameof(Double);

    /// <summary>A LINQ query, which does nothing until something asks for its items.</summary>
    public static bool IsLazy(this ITypeSymbol? type) =>
        type?.Name is "IEnumerable" or "IOrderedEnumerable" or "ParallelQuery" or "OrderedParallelQuery";

    /// <summary>The type without its question mark.</summary>
    public static ITypeSymbol? Plain(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var inner] }
            ? inner
            : type;
}
