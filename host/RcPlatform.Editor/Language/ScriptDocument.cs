using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>Hands a run's compilation to Roslyn's editing services, with the XML documentation of what it references.</summary>
internal static class ScriptDocument
{
    private static readonly ConditionalWeakTable<MetadataReference, MetadataReference> Documented = [];

    /// <summary>In the REPL, <paramref name="previous"/> is the document of the entry before.</summary>
    public static Document Of(ScriptCompilation script, SourceText text, Document? previous = null)
    {
        var compilation = script.Compilation;
        string name = compilation.AssemblyName!;
        var project = ProjectInfo.Create(
            ProjectId.CreateNewId(), VersionStamp.Default, name, name, LanguageNames.CSharp,
            compilationOptions: compilation.Options, parseOptions: script.Tree.Options,
            projectReferences: previous is null ? [] : [new ProjectReference(previous.Project.Id)],
            metadataReferences: compilation.ExternalReferences.Select(reference => Document(reference, script.Environment)),
            isSubmission: true, hostObjectType: typeof(ScriptGlobals));

        // Roslyn takes documents of one path for copies of one file, and would ask each at the same place.
        string path = previous is null ? script.Tree.FilePath : Path.ChangeExtension(script.Tree.FilePath, $"{name}.csx");
        var document = DocumentInfo.Create(
            DocumentId.CreateNewId(project.Id), Path.GetFileName(path), sourceCodeKind: SourceCodeKind.Script,
            loader: TextLoader.From(TextAndVersion.Create(text, VersionStamp.Default)), filePath: path);
        var solution = previous?.Project.Solution ?? RoslynFeatures.EmptySolution;
        return solution.AddProject(project.WithDocuments([document])).GetDocument(document.Id)!;
    }

    private static MetadataReference Document(MetadataReference reference, ScriptEnvironment environment) =>
        Documented.GetValue(reference, _ =>
            reference is PortableExecutableReference library
            && Path.ChangeExtension(library.FilePath ?? FileOf(library, environment), ".xml") is { } xml && File.Exists(xml)
                ? ((AssemblyMetadata)library.GetMetadata()).GetReference(XmlDocumentationProvider.CreateFromFile(xml))
                    .WithProperties(library.Properties)
                : reference);

    /// <summary>A user's plugin is loaded from memory, so only its folder tells where it came from.</summary>
    private static string? FileOf(PortableExecutableReference library, ScriptEnvironment environment)
    {
        string file = ((AssemblyMetadata)library.GetMetadata()).GetModules()[0].Name;
        if (environment.Map.Find(Path.GetFileNameWithoutExtension(file)) is not { } loaded)
        {
            return null;
        }

        var owner = environment.Plugins.FirstOrDefault(each => each.Assembly == loaded || each.Dependencies.Contains(loaded));
        return Path.Join(owner?.Folder ?? AppContext.BaseDirectory, file);
    }
}
