using System.Reflection;

namespace RcPlatform.HostTestKit;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    private static readonly string Root = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot").Value;

    /// <summary>The examples. What lies in a folder below them is loaded by one of them.</summary>
    public static IEnumerable<string> Scripts => Files("scripts", "*.csx").Where(file => file.Split('/').Length == 2);

    public static string PathOf(string relativePath) => Path.GetFullPath(relativePath, Root);

    /// <summary>Paths from the root, with forward slashes.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.GetFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Root, file).Replace('\\', '/')).Order();
}
