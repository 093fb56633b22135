using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RcPlatform.Hosting;

/// <summary>
/// The <c>#r "nuget: ..."</c> of a script and of the files that it loads. They are restored together, so that NuGet settles
/// the versions of what they share; and apart from Roslyn's resolver, which allows one library to a directive.
/// </summary>
internal sealed class PackageDirectives(
    CompiledScript compiled, ScriptEnvironment environment, Dictionary<string, string> refusals)
{
    private static readonly ConcurrentDictionary<string, MetadataReference> References = new();

    public CSharpCompilation AddTo(CSharpCompilation compilation, string script, CancellationToken cancellation)
    {
        var directives = compilation.SyntaxTrees
            .SelectMany(tree => tree.GetCompilationUnitRoot(cancellation).GetReferenceDirectives())
            .Where(directive => directive.IsActive).Select(directive => directive.File.ValueText)
            .Where(PackageRequest.IsMeant).ToList();
        return directives.Count == 0
            ? compilation
            : compilation.AddReferences(Restore(directives, Path.GetDirectoryName(script)!, cancellation));
    }

    private List<MetadataReference> Restore(List<string> directives, string folder, CancellationToken cancellation)
    {
        var packages = new List<PackageRequest>();
        string? blamed = directives[0];
        try
        {
            var store = environment.Packages ?? throw new InputException(
                "This application does not let scripts fetch packages. Put the package's DLL beside the script and write "
                + $"#r \"Name.dll\", or have the application set {nameof(HostOptions)}.{nameof(HostOptions.AllowNuGet)}.");
            foreach (string directive in directives)
            {
                blamed = directive;
                Add(PackageRequest.Parse(directive), packages);
            }

            blamed = null;
            compiled.PackageFiles.AddRange(store.FilesOf(packages, folder, environment, cancellation));
        }
        catch (InputException refusal)
        {
            blamed ??= directives.MinBy(directive => Mention(refusal.Message, PackageRequest.Parse(directive).Name))!;
            refusals[blamed] = refusal.Message;
        }

        return
        [
            .. compiled.PackageFiles.Where(file => file.IsNewTo(environment.Map)).DistinctBy(file => file.AssemblyName)
                .Select(file => References.GetOrAdd(file.Path, path => MetadataReference.CreateFromFile(path))),
        ];
    }

    /// <summary>Where NuGet's message first names a package, which is then most likely the one at fault.</summary>
    private static int Mention(string message, string package) =>
        Array.FindIndex(message.Split(' '), word => word.Trim('.', ',', '\'').Equals(package, StringComparison.OrdinalIgnoreCase))
            is >= 0 and var place ? place : int.MaxValue;

    private static void Add(PackageRequest package, List<PackageRequest> packages)
    {
        if (packages.Find(other => other.Name.Equals(package.Name, StringComparison.OrdinalIgnoreCase)) is not { } earlier)
        {
            packages.Add(package);
        }
        else if (earlier.Version != package.Version)
        {
            throw new InputException(
                $"The package {package.Name} is named with two versions, {earlier.Version} and {package.Version}. Choose one.");
        }
    }
}
