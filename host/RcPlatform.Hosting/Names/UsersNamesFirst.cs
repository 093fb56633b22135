using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Makes a name mean what it meant to a script before RcPlatform, too, came to have it.</summary>
internal static class UsersNamesFirst
{
    public static CSharpCompilation Apply(CSharpCompilation compilation, ScriptEnvironment environment)
    {
        var bundled = AssemblyMap.ScriptLibraries.Append(typeof(ScriptGlobals).Assembly)
            .Concat(environment.Plugins.Where(plugin => plugin.IsBundled).Select(plugin => plugin.Assembly))
            .Select(assembly => assembly.GetName().Name!).ToHashSet();
        if (!HasUsersNames(compilation, bundled))
        {
            return compilation;
        }

        var clashes = new NameClashes(compilation, bundled).Find();
        var needed = clashes.FindAll(clash => IsWrittenInFull(clash.Ours, compilation) && $"{clash.Ours}" != $"{clash.Theirs}");
        var masked = compilation;
        foreach (var hidden in clashes.Except(needed).Select(clash => clash.Ours).GroupBy(ours => ours.ContainingAssembly.Name))
        {
            masked = masked.ReplaceReference(
                compilation.GetMetadataReference(hidden.First().ContainingAssembly)!,
                MaskedReference.Of(environment.Map.Find(hidden.Key)!, hidden));
        }

        return needed.Count == 0 ? masked : WithAliases(masked, needed.Select(clash => clash.Theirs));
    }

    /// <summary>Most scripts have no library, plugin or extension method of their own, and are spared the search.</summary>
    private static bool HasUsersNames(CSharpCompilation compilation, HashSet<string> bundled) =>
        compilation.SourceModule.ReferencedAssemblySymbols
            .Any(assembly => !Framework.Contains(assembly.Name) && !bundled.Contains(assembly.Name))
        || compilation.SyntaxTrees.SelectMany(tree => tree.GetCompilationUnitRoot().Members).Any(member =>
            member is MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] }
            && first.Modifiers.Any(SyntaxKind.ThisKeyword));

    /// <summary>A script may want both: the user's <c>Links</c>, and <c>RcPlatform.Links</c>.</summary>
    private static bool IsWrittenInFull(ISymbol ours, CSharpCompilation compilation) => ours is INamedTypeSymbol { Arity: 0 }
        && compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes())
            .Any(node => node is MemberAccessExpressionSyntax or QualifiedNameSyntax && node.ToString() == $"{ours}");

    private static CSharpCompilation WithAliases(CSharpCompilation compilation, IEnumerable<ISymbol> types)
    {
        var tree = compilation.SyntaxTrees[^1];
        var root = tree.GetCompilationUnitRoot();
        var aliases = types.GroupBy(type => type.Name).Where(rivals => rivals.Count() == 1)
            .Where(rivals => root.Usings.All(line => line.Alias?.Name.Identifier.ValueText != rivals.Key))
            .Where(rivals => compilation.ScriptClass!.GetMembers(rivals.Key).IsEmpty)
            .Select(rivals => SyntaxFactory.ParseCompilationUnit($"using {rivals.Key} = {rivals.First()};").Usings[0].Unseen());
        return compilation.ReplaceSyntaxTree(tree, tree.WithRootAndOptions(root.AddUsings([.. aliases]), tree.Options));
    }
}
