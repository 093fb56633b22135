using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.CodeAnalysis.Scripting.Hosting;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>Runs the REPL's entries on Roslyn's scripting library, with the very assemblies that a script would get.</summary>
internal sealed class Evaluator(AssemblyMap map, ScriptGlobals globals) : IDisposable
{
    private readonly InteractiveAssemblyLoader _loader = new();

    // The scripting library's own assemblies are never unloaded, and .NET lets them use none that can be.
    private readonly ScriptContext _libraries = new(map, isCollectible: false);
    private ScriptState? _state;

    /// <summary>Compiles an entry that has no errors, and returns what runs it.</summary>
    public Func<ScriptState> Prepare(ScriptCompilation entry)
    {
        RequireSameVersions(entry.Compiled);
        _libraries.LoadLibraries(entry.Compiled);
        foreach (var assembly in map.Assemblies.Concat(_libraries.Assemblies))
        {
            _loader.RegisterDependency(assembly);
        }

        string code = StackProbes.AddTo(entry.Tree.SpelledOut());
        var script = _state?.Script.ContinueWith(code, OptionsOf(entry))
            ?? CSharpScript.Create(code, OptionsOf(entry), typeof(ScriptGlobals), _loader);
        script.Compile();
        return () => (_state is null ? script.RunAsync(globals) : script.RunFromAsync(_state)).GetAwaiter().GetResult();
    }

    /// <summary>Makes an entry's declarations part of the session.</summary>
    public void Keep(ScriptState state) => _state = state;

    public void Dispose() => _loader.Dispose();

    private static ScriptOptions OptionsOf(ScriptCompilation entry)
    {
        var options = entry.Compilation.Options;
        return ScriptOptions.Default
            .WithReferences(entry.Compilation.ExternalReferences).WithImports(options.Usings)
            .WithMetadataResolver(options.MetadataReferenceResolver!).WithSourceResolver(options.SourceReferenceResolver!)
            .WithFilePath(entry.Tree.FilePath).WithLanguageVersion(entry.Compilation.LanguageVersion);
    }

    private void RequireSameVersions(CompiledScript entry)
    {
        bool IsLoadedFromElsewhere(PackageFile file) => !file.IsNative
            && _libraries.Assemblies.Any(loaded => loaded.GetName().Name == file.AssemblyName && loaded.Location != file.Path);

        if (entry.PackageFiles.Find(IsLoadedFromElsewhere) is { } clash)
        {
            throw new InputException($"Another version of {clash.AssemblyName} is already loaded. "
                + "Start the REPL again, and #load a file that names all the packages.");
        }
    }
}
