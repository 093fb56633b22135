using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Core.Tests;

/// <summary>The core's folders stand in the order that docs/architecture.md gives, and each uses only those before it.</summary>
public class FolderOrderTests
{
    private static readonly string[][] Order =
    [
        ["Errors"], ["Units"], ["Numerics"], ["Materials"], ["Geometry"], ["Sections", "Solver"], ["Figures"], ["Checks"],
        ["Services"], ["Deflection"], ["Members"], ["Sizing"],
    ];

    private static readonly string Core = FindCore();

    private static readonly string[] Sources =
    [
        .. Directory.EnumerateFiles(Core, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Core, file))
            .Where(file => Folder(file) is not ("bin" or "obj")),
    ];

    [Fact]
    public void EveryFileIsInAFolderOfTheOrder() => Assert.DoesNotContain(Sources, file => Level(file) < 0);

    [Fact]
    public void NoFolderNamesATypeOfALaterOne()
    {
        var trees = Array.ConvertAll(
            Sources, file => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(Core, file)), path: file));
        var runtime = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);
        var compilation = CSharpCompilation.Create("Core", trees, [runtime]);
        var homes = compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type, TestContext.Current.CancellationToken)
            .Where(type => type.ContainingType is null)
            .ToLookup(type => type.Name, type => type.Locations.Min(place => Level(place.SourceTree!.FilePath)));

        var upward =
            from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where homes[name.Identifier.Text].Any(level => level > Level(tree.FilePath))
            where model.GetSymbolInfo(name).Symbol is INamedTypeSymbol { ContainingType: null }
            select $"{tree.FilePath} uses {name}";

        Assert.Empty(upward.Distinct());
    }

    private static string Folder(string file) => file.Split(Path.DirectorySeparatorChar)[0];

    private static int Level(string file) => Array.FindIndex(Order, folders => folders.Contains(Folder(file)));

    private static string FindCore()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Directory.Exists(Path.Combine(folder.FullName, "core", "RcPlatform.Core")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run outside the repository.");
        }

        return Path.Combine(folder.FullName, "core", "RcPlatform.Core");
    }
}
