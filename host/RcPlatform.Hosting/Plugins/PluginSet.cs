namespace RcPlatform.Hosting;

/// <summary>Loads every plugin in some folders. One that cannot be loaded becomes a problem, and the others go on.</summary>
internal sealed class PluginSet
{
    private readonly List<Plugin> _loaded = [];
    private readonly List<HostDiagnostic> _problems = [];
    private readonly NameRegister _names;
    private readonly AssemblyMap _shared;
    private readonly HostLog _log;

    public PluginSet(string bundledFolder, IEnumerable<string> userFolders, AssemblyMap shared, HostLog log)
    {
        (_shared, _log, _names) = (shared, log, new NameRegister(_loaded));
        foreach (string folder in Directory.Exists(bundledFolder) ? Subfolders(bundledFolder) : [])
        {
            // A build leaves the folder of a deleted plugin behind, empty.
            if (Directory.GetFiles(folder).Length > 0)
            {
                Add(folder, isBundled: Path.GetFileName(folder).StartsWith("RcPlatform.", StringComparison.Ordinal));
            }
        }

        foreach (string parent in userFolders.Select(FullPath).Distinct())
        {
            AddAllIn(parent);
        }
    }

    public IReadOnlyList<Plugin> Loaded => _loaded.AsReadOnly();

    public IReadOnlyList<HostDiagnostic> Problems => _problems.AsReadOnly();

    private static string FullPath(string folder) => Directory.Exists(folder)
        ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))
        : throw new InputException($"The folder of plugins '{folder}' does not exist.");

    private static string[] Subfolders(string parent)
    {
        try
        {
            string[] folders = Array.FindAll(Directory.GetDirectories(parent), folder => Path.GetFileName(folder)[0] != '.');
            Array.Sort(folders, StringComparer.Ordinal);
            return folders;
        }
        catch (Exception error) when (error.IsAboutAFile())
        {
            throw new InputException($"The folder of plugins '{parent}' cannot be read: {error.Message}", error);
        }
    }

    private void AddAllIn(string parent)
    {
        // The user named one plugin's own folder.
        if (File.Exists(Path.Join(parent, $"{Path.GetFileName(parent)}.dll")))
        {
            Add(parent, isBundled: false);
            return;
        }

        if (Directory.EnumerateFiles(parent, "*.dll").FirstOrDefault() is { } stray)
        {
            Warn($"'{stray}' is not loaded: each plugin needs a folder of its own, as PLUGINS/NAME/NAME.dll, "
                + "and PLUGINS is the folder to name.");
        }

        foreach (string folder in Subfolders(parent))
        {
            Add(folder, isBundled: false);
        }
    }

    private void Add(string folder, bool isBundled)
    {
        try
        {
            var plugin = new PluginFolder(folder, isBundled, _shared).Load();
            foreach (string warning in isBundled ? [] : _names.Admit(plugin))
            {
                Warn(warning);
            }

            _loaded.RemoveAll(other => other.IsNamedLike(plugin) && other.GivesWay);
            _loaded.Add(plugin);
            _log.Write?.PluginLoaded(plugin.Name, folder);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Warn($"The plugin {Path.GetFileName(folder)} in '{folder}' is not loaded. {error.Summary()}", error);
        }
    }

    private void Warn(string problem, Exception? error = null)
    {
        _problems.Add(new HostDiagnostic(isError: false, problem) { Exception = error });
        _log.Write?.PluginProblem(problem, error);
    }
}
