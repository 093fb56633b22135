using System.Runtime.InteropServices;

namespace RcPlatform.Hosting;

/// <summary>The assemblies that the process was started with: those of .NET, and the application's own.</summary>
internal static class Framework
{
    private static readonly string Folder = RuntimeEnvironment.GetRuntimeDirectory();
    private static readonly Dictionary<string, string> Files = Read();

    /// <summary>The files of .NET itself, by assembly name.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Assemblies => Files.Where(file => Contains(file.Key));

    /// <summary>In a self-contained application .NET shares its folder with the rest, so the name counts too.</summary>
    public static bool Contains(string name) =>
        Files.TryGetValue(name, out string? file) && file.StartsWith(Folder, StringComparison.OrdinalIgnoreCase)
        && (name is "System" or "mscorlib" or "netstandard" or "Microsoft.CSharp"
            || name.StartsWith("System.", StringComparison.Ordinal)
            || name.StartsWith("Microsoft.Win32.", StringComparison.Ordinal)
            || name.StartsWith("Microsoft.VisualBasic", StringComparison.Ordinal));

    public static bool ApplicationHas(string name) => Files.ContainsKey(name);

    /// <summary>Scripts are compiled against the files of .NET, which a self-contained single file has swallowed.</summary>
    public static void RequireFiles()
    {
        if (!Contains("System.Runtime"))
        {
            throw new InputException("RcPlatform cannot run in an application that is published as a self-contained single "
                + "file. Publish it with -p:PublishSingleFile=false, or with --self-contained false.");
        }
    }

    private static Dictionary<string, string> Read()
    {
        var files = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        string trusted = AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "";
        foreach (string file in trusted.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
        {
            files.TryAdd(Path.GetFileNameWithoutExtension(file), file);
        }

        return files;
    }
}
