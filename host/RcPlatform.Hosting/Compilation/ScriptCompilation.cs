using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>A script as Roslyn sees it. A run and the editor both start here, so they agree on every message.</summary>
internal sealed class ScriptCompilation
{
    public static readonly CSharpParseOptions ParseOptions =
        new(LanguageVersion.CSharp14, DocumentationMode.None, SourceCodeKind.Script);

    private readonly LibraryResolver _libraries;

    private ScriptCompilation(
        string path, Func<LoadResolver, SourceText> read, ScriptEnvironment environment, CancellationToken cancellation,
        ScriptCompilation? previous = null)
    {
        Environment = environment;
        var sources = new LoadResolver(Compiled);
        _libraries = new LibraryResolver(Compiled, environment.Map);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, scriptClassName: ScriptCompiler.ScriptClass, usings: environment.Namespaces,
            optimizationLevel: OptimizationLevel.Debug, // Optimised code reports the wrong lines.
            allowUnsafe: true, warningLevel: CompilerWarnings.Level,
            sourceReferenceResolver: sources, metadataReferenceResolver: _libraries);
        var tree = Parse(path, read(sources), cancellation);
        var compilation = previous is null
            ? CSharpCompilation.CreateScriptCompilation(
                ScriptCompiler.AssemblyName, tree, CompilerReferences.For(environment.Map), options,
                returnType: typeof(object), globalsType: typeof(ScriptGlobals))
            : CSharpCompilation.CreateScriptCompilation(
                $"{ScriptCompiler.AssemblyName}.{Guid.NewGuid():N}", tree, references: [], options.WithUsings(),
                previous.Compilation, returnType: typeof(object), globalsType: typeof(ScriptGlobals));
        compilation = new PackageDirectives(Compiled, environment, Refusals).AddTo(compilation, path, cancellation);
        compilation = previous is null ? UsersNamesFirst.Apply(compilation, environment) : compilation;
        Compilation = HandFormulaEdits.Apply(compilation, cancellation);
    }

    public CSharpCompilation Compilation { get; }

    /// <summary>The script's own file. Those of <c>#load</c> are the compilation's other trees.</summary>
    public SyntaxTree Tree => Compilation.SyntaxTrees[^1];

    public ScriptEnvironment Environment { get; }

    /// <summary>The files that went in, and the warnings about them. It has no image until the script is emitted.</summary>
    public CompiledScript Compiled { get; } = new();

    /// <summary>Why a <c>#r</c> was refused, by the text that it names.</summary>
    public Dictionary<string, string> Refusals => _libraries.Refusals;

    public static ScriptCompilation Of(SourceFile script, ScriptEnvironment environment, CancellationToken cancellation) =>
        new(script.Path, sources => sources.Decode(script), environment, cancellation);

    /// <summary>Text that may not have been saved. <paramref name="path"/> is full, and its directives start there.</summary>
    public static ScriptCompilation Of(string path, string text, ScriptEnvironment environment, CancellationToken cancellation) =>
        new(path, _ => SourceText.From(text, Encoding.UTF8), environment, cancellation);

    /// <summary>The REPL's next entry. It inherits this one's references, imports and declarations.</summary>
    public ScriptCompilation Next(string text, CancellationToken cancellation) =>
        new(Tree.FilePath, _ => SourceText.From(text, Encoding.UTF8), Environment, cancellation, previous: this);

    /// <summary>What a run would say before it starts the script.</summary>
    public List<HostDiagnostic> Diagnose(CancellationToken cancellation) =>
        Diagnose(() => Compilation.GetDiagnostics(cancellation), cancellation);

    /// <summary>The same, with the compiler's own findings taken from <paramref name="compile"/>.</summary>
    public List<HostDiagnostic> Diagnose(Func<IEnumerable<Diagnostic>> compile, CancellationToken cancellation)
    {
        // Reading the trees loads the files of #load, once, before two threads need them.
        Compiled.Silences.Clear();
        Compiled.Silences.AddRange(Compilation.SyntaxTrees.SelectMany(Pragmas.SilencesIn));

        // The rules work beside the compiler, so with a second core they add next to nothing to a first run.
        List<Silence> silences = [.. Compiled.Silences];
        var slips = Task.Factory.StartNew(
            () => SlipRule.FindAll(new ScriptCode(Compilation, cancellation), silences),
            cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        var found = compile().ToList();
        var errors = found.FindAll(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        List<HostDiagnostic> all = errors.Count > 0
            ? new CompileErrors(new ScriptCode(Compilation, cancellation), Environment, Refusals).Describe(errors, slips)
            : [.. slips.GetAwaiter().GetResult(), .. CompilerWarnings.Among(found)];
        return [.. Compiled.Diagnostics, .. all.Where(each => each.IsError), .. all.Where(each => !each.IsError)];
    }

    private SyntaxTree Parse(string path, SourceText text, CancellationToken cancellation)
    {
        var tree = CSharpSyntaxTree.ParseText(text, ParseOptions, path, cancellation);
        if (tree.GetCompilationUnitRoot(cancellation) is not { Members: [] } root)
        {
            return tree;
        }

        if (root.GetLoadDirectives().Count == 0)
        {
            Compiled.Diagnostics.Add(new HostDiagnostic(isError: false, "The script is empty.", path));
        }

        // With no statement at all, Roslyn emits nothing and gives no reason.
        return tree.WithChangedText(SourceText.From($"{root.ToFullString()}\n;", Encoding.UTF8));
    }
}
