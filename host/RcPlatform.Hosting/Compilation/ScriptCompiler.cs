using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>Compiles scripts with Roslyn. Nothing else touches Roslyn's types, so a cached run never loads it.</summary>
internal static class ScriptCompiler
{
    public const string AssemblyName = "RcPlatform.Script", ScriptClass = "Submission";

    private static readonly CSharpParseOptions ParseOptions =
        new(LanguageVersion.CSharp14, DocumentationMode.None, SourceCodeKind.Script);

    // The probes turn runaway recursion, which would end the process, into an exception with a line number.
    private static readonly EmitOptions EmitOptions = new(
        debugInformationFormat: DebugInformationFormat.Embedded,
        instrumentationKinds: [InstrumentationKind.StackOverflowProbing]);

    public static CompiledScript Compile(SourceFile script, ScriptEnvironment environment, CancellationToken cancellation)
    {
        var compiled = new CompiledScript();
        var sources = new LoadResolver(compiled);
        var libraries = new LibraryResolver(compiled, environment.Map);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, scriptClassName: ScriptClass, usings: environment.Namespaces,
            optimizationLevel: OptimizationLevel.Debug, // Optimised code reports the wrong lines.
            allowUnsafe: true, warningLevel: 0, sourceReferenceResolver: sources, metadataReferenceResolver: libraries);
        var tree = CSharpSyntaxTree.ParseText(sources.Decode(script), ParseOptions, script.Path, cancellation);
        if (tree.GetCompilationUnitRoot(cancellation) is { Members: [] } root)
        {
            // With no statement at all, Roslyn emits nothing and gives no reason.
            tree = tree.WithChangedText(SourceText.From($"{root.ToFullString()}\n;", Encoding.UTF8));
            if (root.GetLoadDirectives().Count == 0)
            {
                compiled.Diagnostics.Add(new HostDiagnostic(isError: false, "The script is empty.", script.Path));
            }
        }

        var compilation = CSharpCompilation.CreateScriptCompilation(
            AssemblyName, tree, CompilerReferences.For(environment.Map), options,
            returnType: typeof(object), globalsType: typeof(ScriptGlobals));

        using var image = new MemoryStream();
        var result = compilation.Emit(image, options: EmitOptions, cancellationToken: cancellation);
        if (result.Success)
        {
            compiled.Image = image.ToArray();
        }
        else
        {
            var errors = new CompileErrors(compilation, environment, libraries.Refusals);
            compiled.Diagnostics.AddRange(errors.Describe(result.Diagnostics));
        }

        return compiled;
    }
}
