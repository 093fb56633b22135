using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>
/// Finds those of RcPlatform's later names that a script uses and that would hide a user's own, or be ambiguous with it.
/// The script's own types and functions need no help: C# looks there first.
/// </summary>
internal sealed class NameClashes
{
    private readonly CSharpCompilation _compilation;
    private readonly List<IAssemblySymbol> _ours, _theirs;
    private readonly HashSet<string> _imported, _used;
    private readonly List<HashSet<string>> _usings;

    public NameClashes(CSharpCompilation compilation, HashSet<string> bundled)
    {
        _compilation = compilation;
        var assemblies = compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => !Framework.Contains(assembly.Name));
        _ours = [.. assemblies.Where(assembly => bundled.Contains(assembly.Name))];
        _theirs = [.. assemblies.Where(assembly => !bundled.Contains(assembly.Name))];
        _imported = [.. compilation.Options.Usings];

        var roots = compilation.SyntaxTrees.Select(tree => tree.GetCompilationUnitRoot()).ToList();
        _usings = roots.ConvertAll(root =>
            root.Usings.Where(line => line.Alias is null).Select(line => $"{line.Name}").ToHashSet());
        _used = [.. roots.SelectMany(root => root.DescendantNodes()).OfType<SimpleNameSyntax>()
            .Select(name => name.Identifier.ValueText)];
    }

    public List<(ISymbol Ours, ISymbol Theirs)> Find()
    {
        var theirTypes = _theirs.SelectMany(VisibleTypes).ToList();
        var ourTypes = _ours.SelectMany(VisibleTypes).ToList();
        var ourNames = ourTypes.Concat(ourTypes.Where(IsSeenWithNoPrefix).SelectMany(type => type.GetMembers()));
        var ourExtensions = ourTypes.SelectMany(ExtensionMember.In).Where(ours => IsUsedAndNew(ours.Symbol)).ToList();
        var theirExtensions = theirTypes.Append(_compilation.ScriptClass!).SelectMany(ExtensionMember.In)
            .Where(theirs => _used.Contains(theirs.Symbol.Name)).ToList();

        var ofTypes =
            from ours in ourNames.Where(IsUsedAndNew)
            from theirs in theirTypes
            where ours.Name == theirs.Name && (ours is not INamedTypeSymbol type || type.Arity == theirs.Arity)
                && Compete(ours, theirs)
            select (ours, (ISymbol)theirs);
        var ofExtensions =
            from ours in ourExtensions
            from theirs in theirExtensions
            where theirs.IsAmbiguousWith(ours) && Compete(ours.Symbol, theirs.Symbol)
            select (ours.Symbol, theirs.Symbol);
        var ofMembers =
            from theirs in theirExtensions
            from ours in theirs.MembersThatHideIt(_compilation)
            where _ours.Contains(ours.ContainingAssembly) && IsUsedAndNew(ours)
            select (ours, theirs.Symbol);
        return [.. ofTypes, .. ofExtensions, .. ofMembers];
    }

    private static INamedTypeSymbol Outermost(ISymbol symbol) =>
        symbol.ContainingType is { } outer ? Outermost(outer) : (INamedTypeSymbol)symbol;

    private bool IsUsedAndNew(ISymbol ours) => _used.Contains(ours.Name)
        && !(ours.ContainingType is null ? FirstRelease.Has(ours.Name) : FirstRelease.Has(Outermost(ours).Name, ours.Name));

    private bool IsSeenWithNoPrefix(INamedTypeSymbol type) => type.Name == nameof(ScriptGlobals) || _imported.Contains($"{type}");

    /// <summary>A script's own <c>using</c> comes before the host's, so two names compete only if they arrive alike.</summary>
    private bool Compete(ISymbol ours, ISymbol theirs)
    {
        static bool Brings(HashSet<string> usings, ISymbol symbol) =>
            usings.Contains($"{symbol.ContainingNamespace}") || usings.Contains($"{Outermost(symbol)}");

        return ours.ContainingType?.Name == nameof(ScriptGlobals) || Brings(_imported, theirs)
            || _usings.Exists(usings => Brings(usings, ours));
    }

    private IEnumerable<INamedTypeSymbol> VisibleTypes(IAssemblySymbol assembly)
    {
        var paths = _imported.Concat(_usings.SelectMany(usings => usings)).Distinct().ToList();
        var spaces = paths.Select(path => path.Split('.').Aggregate<string, INamespaceSymbol?>(
            assembly.GlobalNamespace, (space, word) => space?.GetMembers(word).OfType<INamespaceSymbol>().FirstOrDefault()));
        var named = paths.Append(typeof(ScriptGlobals).FullName!).Select(assembly.GetTypeByMetadataName);
        return spaces.Append(assembly.GlobalNamespace).OfType<INamespaceSymbol>().SelectMany(space => space.GetTypeMembers())
            .Concat(named.OfType<INamedTypeSymbol>())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public);
    }
}
