using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace RcPlatform.HostTestKit;

/// <summary>Builds real assemblies, for fixture plugins and the docs' samples.</summary>
internal static class Compiler
{
    private static readonly MetadataReference[] Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(file => file.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    public static byte[] Build(
        string name, string source, IEnumerable<string> references, string symbols = "", Stream lines = null)
    {
        var options = new CSharpParseOptions(
            LanguageVersion.CSharp14, preprocessorSymbols: symbols.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var tree = CSharpSyntaxTree.ParseText(source, options, $"/sources/{name}.cs", System.Text.Encoding.UTF8);
        bool isProgram = tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement));
        var compilation = CSharpCompilation.Create(
            name, [tree], [.. Framework, .. references.Select(file => MetadataReference.CreateFromFile(file))],
            new(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary));

        using var image = new MemoryStream();
        var result = compilation.Emit(image, lines,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
        Assert.True(result.Success,
            string.Join('\n', result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
        return image.ToArray();
    }
}
