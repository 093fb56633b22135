using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;

namespace RcPlatform.Hosting;

/// <summary>Loads the plugin in one folder into a load context of its own, with its private dependencies.</summary>
internal sealed class PluginFolder(string folder, bool isBundled, AssemblyMap shared)
{
    private static readonly AssemblyName Core = typeof(Section).Assembly.GetName();

    // A stray copy of the core, or of anything else that is shared, is passed over: its types would not be the host's.
    private readonly string[] _ownFiles = Array.FindAll(Directory.GetFiles(folder, "*.dll"), file =>
        NameOf(file) is var name && shared.Find(name) is null && !Framework.Contains(name));

    public Plugin Load()
    {
        string file = MainFile();
        if (Framework.ApplicationHas(NameOf(file)))
        {
            // The application was compiled against this plugin, so both must use one copy.
            return new Plugin(AssemblyMap.HostContext.LoadFromAssemblyName(new(NameOf(file))), folder, isBundled, []);
        }

        var context = CreateContext(file);
        var assembly = LoadMain(context, file);
        RequireKnownCore(assembly);
        var dependencies = new List<Assembly>();
        LoadDependencies(context, assembly, dependencies);
        var plugin = new Plugin(assembly, folder, isBundled, dependencies);

        // The bundled plugins were built with this host, so a run need not spend time on loading all their types.
        if (!isBundled)
        {
            RequireKnownTypes(plugin);
        }

        return plugin;
    }

    private static string NameOf(string file) => Path.GetFileNameWithoutExtension(file);

    private static MemoryStream InMemory(string file) => new(File.ReadAllBytes(file));

    private static void RequireKnownCore(Assembly assembly)
    {
        var core = Array.Find(assembly.GetReferencedAssemblies(), reference => reference.Name == Core.Name)
            ?? throw new InputException($"{assembly.GetName().Name}.dll does not use {Core.Name}, so it is not a plugin.");
        if (core.Version > Core.Version)
        {
            throw new InputException($"It was built on {Core.Name} {core.Version!.ToString(3)}, which is newer than this host's "
                + $"{Core.Version!.ToString(3)}. Update RcPlatform, or build the plugin on the older core.");
        }
    }

    /// <summary>Reads now what the host will read later, when a fault would stop the other plugins too.</summary>
    private static void RequireKnownTypes(Plugin plugin)
    {
        try
        {
            _ = plugin.Types.SelectMany(type => type.GetConstructors()).SelectMany(found => found.GetParameters()).Count();
            _ = plugin.Catalogues.Count();
        }
        catch (TypeLoadException error)
        {
            throw new InputException($"It does not fit this version of RcPlatform; build it again. {error.Message}", error);
        }
    }

    private string MainFile()
    {
        string name = Path.GetFileName(folder);
        return Array.Find(_ownFiles, file => NameOf(file).Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? (_ownFiles is [var only] ? only : null)
            ?? (Array.FindAll(_ownFiles, file => File.Exists(Path.ChangeExtension(file, "deps.json"))) is [var built]
                ? built
                : null)
            ?? throw new InputException($"The folder holds no {name}.dll.");
    }

    private AssemblyLoadContext CreateContext(string mainFile)
    {
        var builder = new AssemblyLoadContextBuilder()
            .SetMainAssemblyPath(mainFile).SetDefaultContext(AssemblyMap.HostContext).PreferDefaultLoadContext(true);
        foreach (string file in _ownFiles)
        {
            builder.PreferLoadContextAssembly(new AssemblyName { Name = NameOf(file) });
        }

        // From memory, a user's plugin can be rebuilt while the host runs, and the next host gets the new code.
        return (isBundled ? builder : builder.PreloadAssembliesIntoMemory()).Build();
    }

    private Assembly LoadMain(AssemblyLoadContext context, string file)
    {
        try
        {
            // The .pdb file gives an exception the plugin's own line.
            string lines = Path.ChangeExtension(file, "pdb");
            return isBundled
                ? context.LoadFromAssemblyPath(file)
                : context.LoadFromStream(InMemory(file), File.Exists(lines) ? InMemory(lines) : null);
        }
        catch (BadImageFormatException error)
        {
            throw new InputException($"{Path.GetFileName(file)} is damaged, or is not a .NET library for this machine.", error);
        }
    }

    private void LoadDependencies(AssemblyLoadContext context, Assembly assembly, List<Assembly> found)
    {
        bool isMain = found.Count == 0;
        foreach (var reference in assembly.GetReferencedAssemblies())
        {
            string name = reference.Name!;
            if (Array.Exists(_ownFiles, file => NameOf(file) == name))
            {
                if (LoadDependency(context, reference) is var dependency && !found.Contains(dependency))
                {
                    found.Add(dependency);
                    LoadDependencies(context, dependency, found);
                }
            }
            else if (isMain && shared.Find(name) is null && !Framework.Contains(name) && !Framework.ApplicationHas(name))
            {
                throw new InputException($"It needs {name}.dll, which is not in its folder.");
            }
        }
    }

    private static Assembly LoadDependency(AssemblyLoadContext context, AssemblyName name)
    {
        try
        {
            return context.LoadFromAssemblyName(name);
        }
        catch (Exception error) when (error is BadImageFormatException or IOException)
        {
            throw new InputException(
                $"Its {name.Name}.dll is damaged, or is not the version {name.Version} that it needs.", error);
        }
    }
}
