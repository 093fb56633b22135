namespace RcPlatform.Hosting;

/// <summary>
/// The names that RcPlatform had before any user could choose one. Every later name gives way to a user's own, because a
/// script or a plugin may have had it first.
/// </summary>
internal static class FirstRelease
{
    private static readonly string[] Plugins = ["Biaxial", "Bond", "Dbn", "Eurocode2", "Eurocode4", "Sp63"];

    private static HashSet<string> Names => field ??= Read();

    public static bool HasPlugin(string name) => Array.Exists(Plugins, plugin => name == $"RcPlatform.{plugin}");

    /// <summary>By the type's bare name, which is unique among the bundled ones.</summary>
    public static bool Has(string type) => Names.Contains(type.Split('`')[0]);

    public static bool Has(string type, string member) => Names.Contains($"{type}.{member}");

    private static HashSet<string> Read()
    {
        var names = new HashSet<string>();
        using var list = new StreamReader(typeof(FirstRelease).Assembly.GetManifestResourceStream("first-release.txt")!);
        while (list.ReadLine() is { } line)
        {
            if (line.Split(' ') is [var type and not "#", .. var members])
            {
                names.Add(type);
                names.UnionWith(members.Select(member => $"{type}.{member}"));
            }
        }

        return names;
    }
}
