using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>The compiler's view of assemblies. Each is made once, because reading one is most of a compilation's cost.</summary>
internal static class CompilerReferences
{
    private static readonly ConditionalWeakTable<Assembly, PortableExecutableReference> Loaded = [];

    private static readonly Dictionary<string, PortableExecutableReference> OfFramework = Framework.Assemblies.ToDictionary(
        file => file.Key, file => AssemblyMetadata.CreateFromFile(file.Value).GetReference(), StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<MetadataReference> For(AssemblyMap map) => OfFramework.Values.Concat(map.Assemblies.Select(Of));

    public static PortableExecutableReference? Find(string name, AssemblyMap map) =>
        map.Find(name) is { } assembly ? Of(assembly) : OfFramework.GetValueOrDefault(name);

    /// <summary>The metadata of the assembly in memory, since its file may have changed or never have existed.</summary>
    private static unsafe PortableExecutableReference Of(Assembly assembly) => Loaded.GetValue(assembly, static assembly =>
        assembly.TryGetRawMetadata(out byte* metadata, out int length)
            ? AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)metadata, length)).GetReference()
            : throw new InputException($"Scripts cannot use {assembly.GetName().Name}, because its metadata cannot be read."));
}
