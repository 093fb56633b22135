using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>
/// The compiler's view of an assembly, with some types and members marked internal. C# passes over what it may not use, and
/// has no other way to leave out one name of a namespace or one member of a type. The loaded assembly stays as it is.
/// </summary>
internal static class MaskedReference
{
    /// <summary>Where a method's flags lie in its row: after an address and other flags (ECMA-335, II.22.26).</summary>
    private const int MethodFlags = 6;

    public static unsafe PortableExecutableReference Of(Assembly assembly, IEnumerable<ISymbol> hidden)
    {
        assembly.TryGetRawMetadata(out byte* original, out int length);
        var reader = new MetadataReader(original, length);
        byte[] copy = GC.AllocateUninitializedArray<byte>(length, pinned: true);
        new ReadOnlySpan<byte>(original, length).CopyTo(copy);
        foreach (var symbol in hidden.SelectMany(Rows))
        {
            var handle = MetadataTokens.EntityHandle(symbol.OriginalDefinition.MetadataToken);
            MetadataTokens.TryGetTableIndex(handle.Kind, out var table);
            int rowsAbove = MetadataTokens.GetRowNumber(handle) - 1;
            int row = reader.GetTableMetadataOffset(table) + rowsAbove * reader.GetTableRowSize(table);
            ref byte flags = ref copy[row + (table == TableIndex.MethodDef ? MethodFlags : 0)];
            flags &= unchecked((byte)~MethodAttributes.MemberAccessMask);
            flags |= (byte)(table == TableIndex.TypeDef ? (int)TypeAttributes.NotPublic : (int)MethodAttributes.Assembly);
        }

        // The callback keeps the copy alive for as long as the compiler holds its address.
        var module = ModuleMetadata.CreateFromMetadata(
            Marshal.UnsafeAddrOfPinnedArrayElement(copy, 0), length, onDispose: () => GC.KeepAlive(copy));
        return AssemblyMetadata.Create(module).GetReference();
    }

    /// <summary>A property is as visible as its accessors. A nested type cannot be in a user's way.</summary>
    private static IEnumerable<ISymbol> Rows(ISymbol symbol) => symbol switch
    {
        IPropertySymbol property => new[] { property.GetMethod, property.SetMethod }.OfType<ISymbol>(),
        IMethodSymbol or IFieldSymbol or INamedTypeSymbol { ContainingType: null } => [symbol],
        _ => [],
    };
}
