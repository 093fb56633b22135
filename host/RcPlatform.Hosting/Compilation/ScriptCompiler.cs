using Microsoft.CodeAnalysis.Emit;

namespace RcPlatform.Hosting;

/// <summary>Compiles scripts with Roslyn. A run meets Roslyn's types only through here, so a cached one never loads it.</summary>
internal static class ScriptCompiler
{
    public const string AssemblyName = "RcPlatform.Script", ScriptClass = "Submission";

    // The probes turn runaway recursion, which would end the process, into an exception with a line number.
    private static readonly EmitOptions EmitOptions = new(
        debugInformationFormat: DebugInformationFormat.Embedded,
        instrumentationKinds: [InstrumentationKind.StackOverflowProbing]);

    public static CompiledScript Compile(SourceFile script, ScriptEnvironment environment, CancellationToken cancellation)
    {
        var source = ScriptCompilation.Of(script, environment, cancellation);
        using var image = new MemoryStream();
        var diagnostics = source.Diagnose(
            () => source.Compilation.Emit(image, options: EmitOptions, cancellationToken: cancellation).Diagnostics,
            cancellation);

        var compiled = source.Compiled;
        compiled.Diagnostics.Clear();
        compiled.Diagnostics.AddRange(diagnostics);
        compiled.Image = diagnostics.Exists(diagnostic => diagnostic.IsError) ? [] : image.ToArray();
        return compiled;
    }
}
