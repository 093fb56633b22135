using System.Composition;
using System.Composition.Hosting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Host.Mef;

namespace RcPlatform.Editor;

/// <summary>Roslyn's editing services, composed once.</summary>
internal static class RoslynFeatures
{
    // The others offer thousands of types that are not imported, or edits that a plain insertion cannot make.
    private static readonly string[] CompletionProviders =
    [
        "SymbolCompletionProvider", "KeywordCompletionProvider", "NamedParameterCompletionProvider",
        "ObjectCreationCompletionProvider", "ObjectAndWithInitializerCompletionProvider",
        "EnumAndCompletionListTagCompletionProvider", "PropertySubpatternCompletionProvider",
        "CSharpSuggestionModeCompletionProvider",
    ];

    private static readonly Lazy<Workspace> Workspace = new(() => new AdhocWorkspace(Compose()));

    public static Solution EmptySolution => Workspace.Value.CurrentSolution;

    private static MefHostServices Compose()
    {
        var parts = MefHostServices.DefaultAssemblies.SelectMany(assembly => assembly.GetTypes()).Where(IsNeeded);
        return new MefHostServices(new ContainerConfiguration().WithParts(parts).CreateContainer());
    }

    private static bool IsNeeded(Type type) =>
        type.IsDefined(typeof(ExportAttribute), inherit: false)
        && (!type.IsSubclassOf(typeof(CompletionProvider)) || CompletionProviders.Contains(type.Name));
}
