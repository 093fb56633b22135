using System.Text.Json.Nodes;

namespace RcPlatform.Hosting;

/// <summary>Reads from NuGet's <c>project.assets.json</c> which libraries the packages bring for this platform.</summary>
internal static class RestoredAssets
{
    private const string EmptyFolderMark = "_._";

    public static List<PackageFile> Read(string assetsFile, string platform)
    {
        var assets = JsonNode.Parse(File.ReadAllText(assetsFile))!;
        var target = assets["targets"]!.AsObject().First(each => each.Key.EndsWith($"/{platform}", StringComparison.Ordinal));
        var files = new List<PackageFile>();
        foreach (var (name, package) in target.Value!.AsObject())
        {
            string folder = Keys(assets["packageFolders"])
                .Select(root => Path.Join(root, (string?)assets["libraries"]![name]!["path"])).First(Directory.Exists);
            IEnumerable<string> Paths(string kind) => Keys(package![kind])
                .Where(file => Path.GetFileName(file) != EmptyFolderMark).Select(file => Path.GetFullPath(file, folder));

            files.AddRange(Paths("runtime").Select(path => new PackageFile(path, IsNative: false)));
            files.AddRange(Paths("native").Select(path => new PackageFile(path, IsNative: true)));
        }

        return files;
    }

    private static IEnumerable<string> Keys(JsonNode? node) => node?.AsObject().Select(member => member.Key) ?? [];
}
