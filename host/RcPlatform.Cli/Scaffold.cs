using System.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>Writes the files in <c>Templates/</c>, which are embedded in the tool.</summary>
internal static class Scaffold
{
    private const string PluginTemplates = "Templates/plugin/";

    /// <summary>Returns the path that was written.</summary>
    public static string Script(string path)
    {
        if (string.IsNullOrWhiteSpace(Path.GetFileName(path)))
        {
            throw new InputException($"'{path}' names no file. Give the script a name, such as beam.csx.");
        }

        path = path.EndsWith(".csx", StringComparison.OrdinalIgnoreCase) ? path : path + ".csx";
        WriteNew(new() { [path] = Template("Templates/script.csx") });
        return path;
    }

    public static void Plugin(string name, string folder)
    {
        // A capital first letter also rules out C#'s keywords.
        if (!name.Split('.').All(part => part.Length > 0 && char.IsUpper(part[0]) && part.All(char.IsLetterOrDigit)))
        {
            throw new InputException($"'{name}' cannot name a plugin. Use letters and digits, with a capital first, "
                + "and dots between words, as in Acme.Checks.");
        }

        if (IsTaken(name))
        {
            throw new InputException($"'{name}' cannot name a plugin, because scripts already use that name.");
        }

        string Fill(string text) => text
            .Replace("PluginVersion", Provenance.ProductVersion, StringComparison.Ordinal)
            .Replace("PluginPrefix", name.Replace(".", "", StringComparison.Ordinal), StringComparison.Ordinal)
            .Replace("PluginName", name, StringComparison.Ordinal);
        string PathOf(string template) => Path.Join(folder, Fill(template[PluginTemplates.Length..^".txt".Length]));
        WriteNew(typeof(Scaffold).Assembly.GetManifestResourceNames()
            .Where(template => template.StartsWith(PluginTemplates, StringComparison.Ordinal))
            .ToDictionary(PathOf, template => Fill(Template(template))));
    }

    /// <summary>A namespace called Dbn or Section would hide the class of that name from every script.</summary>
    private static bool IsTaken(string name)
    {
        var plugins = new ScriptHost().Plugins;
        return AssemblyMap.ScriptLibraries.Concat(plugins.Select(plugin => plugin.Assembly)).Any(assembly =>
            assembly.GetName().Name == name || assembly.GetExportedTypes().Any(type => type.Name == name.Split('.')[0]));
    }

    private static string Template(string name)
    {
        using var reader = new StreamReader(typeof(Scaffold).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings();
    }

    private static void WriteNew(Dictionary<string, string> files)
    {
        if (files.Keys.FirstOrDefault(Path.Exists) is { } existing)
        {
            throw new InputException($"'{existing}' already exists, so nothing was written. Choose another name.");
        }

        foreach (var (path, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var file = new FileStream(path, FileMode.CreateNew);
            file.Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
