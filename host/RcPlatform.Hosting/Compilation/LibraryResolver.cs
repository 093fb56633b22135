using System.Collections.Immutable;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>Finds the libraries of <c>#r</c>, and those beside them that they need, and records them for the run.</summary>
internal sealed class LibraryResolver(CompiledScript compiled, AssemblyMap map) : MetadataReferenceResolver
{
    private readonly Dictionary<string, PortableExecutableReference> _byPath = [];

    /// <summary>Why a directive was refused, by the text that it names.</summary>
    public Dictionary<string, string> Refusals { get; } = [];

    public override bool ResolveMissingAssemblies => true;

    public override ImmutableArray<PortableExecutableReference> ResolveReference(
        string reference, string? baseFilePath, MetadataReferenceProperties properties)
    {
        try
        {
            return [Resolve(reference, baseFilePath!)];
        }
        catch (InputException refusal)
        {
            Refusals[reference] = refusal.Message;
            return [];
        }
    }

    public override PortableExecutableReference? ResolveMissingAssembly(
        MetadataReference definition, AssemblyIdentity referenceIdentity) =>
        definition is PortableExecutableReference { FilePath: { } library } && _byPath.ContainsKey(library)
            ? Open(SourceFile.Locate(referenceIdentity.Name + ".dll", library))
            : null;

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    private static (string Name, Guid Build) Identify(SourceFile file)
    {
        try
        {
            using var image = new PEReader(new MemoryStream(file.Bytes));
            var metadata = image.GetMetadataReader();
            return (metadata.GetString(metadata.GetAssemblyDefinition().Name),
                metadata.GetGuid(metadata.GetModuleDefinition().Mvid));
        }
        catch (Exception error) when (error is BadImageFormatException or InvalidOperationException)
        {
            throw new InputException($"'{file.Path}' is damaged, or is not a .NET library.", error);
        }
    }

    private PortableExecutableReference Resolve(string reference, string script)
    {
        if (PackageRequest.IsMeant(reference))
        {
            // PackageDirectives has added the libraries or the refusal. Roslyn only needs some answer for the directive.
            return Refusals.TryGetValue(reference, out string? refusal)
                ? throw new InputException(refusal)
                : CompilerReferences.Find("System.Runtime", map)!;
        }

        string path = SourceFile.Locate(reference, script);
        string name = reference.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? reference[..^".dll".Length] : reference;
        return Open(path) ?? CompilerReferences.Find(name, map) ?? throw new InputException($"Cannot find the library '{path}'.");
    }

    private PortableExecutableReference? Open(string path)
    {
        if (_byPath.TryGetValue(path, out var known))
        {
            return known;
        }

        if (SourceFile.ReadIfPresent(path) is not { } file)
        {
            compiled.MissingFiles.Add(path);
            return null;
        }

        var (name, build) = Identify(file);
        compiled.Libraries.Add(file);
        if (map.Find(name) is { } loaded && loaded.ManifestModule.ModuleVersionId != build
            && !AssemblyMap.ScriptLibraries.Contains(loaded))
        {
            throw new InputException(
                $"'{path}' differs from the {name} that the host has already loaded. Remove the #r to use that one.");
        }

        return _byPath[path] = CompilerReferences.Find(name, map)
            ?? MetadataReference.CreateFromImage(file.Bytes, filePath: path);
    }
}
