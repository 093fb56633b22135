using System.Reflection;
using System.Runtime.Loader;

namespace RcPlatform.Hosting;

/// <summary>
/// The one map from an assembly's name to the loaded assembly. Scripts are compiled against it and run against it, so a
/// type is the same for the host, the plugin and the script. Immutable.
/// </summary>
internal sealed class AssemblyMap
{
    public static readonly AssemblyLoadContext HostContext = AssemblyLoadContext.GetLoadContext(typeof(AssemblyMap).Assembly)!;

    /// <summary>The libraries whose namespace, <c>RcPlatform</c>, every script imports.</summary>
    public static readonly Assembly[] ScriptLibraries =
        [typeof(Section).Assembly, typeof(Report).Assembly, HostContext.LoadFromAssemblyName(new("RcPlatform.LoadTables"))];

    private readonly Dictionary<string, Assembly> _assemblies = new(StringComparer.OrdinalIgnoreCase);

    public AssemblyMap() : this([.. ScriptLibraries, typeof(AssemblyMap).Assembly])
    {
    }

    private AssemblyMap(IEnumerable<Assembly> assemblies)
    {
        foreach (var assembly in assemblies)
        {
            if (!assembly.IsDynamic && assembly.GetName().Name is { } name && !Framework.Contains(name))
            {
                _assemblies.TryAdd(name, assembly);
            }
        }
    }

    public IReadOnlyCollection<Assembly> Assemblies => _assemblies.Values;

    public Assembly? Find(string name) => _assemblies.GetValueOrDefault(name);

    /// <summary>Adds assemblies. Where a name is taken, the first keeps it.</summary>
    public AssemblyMap With(IEnumerable<Assembly> assemblies) => new(Assemblies.Concat(assemblies));

    /// <summary>Adds plugins, and those of their private dependencies whose types they hand to scripts.</summary>
    public AssemblyMap With(IReadOnlyList<Plugin> plugins)
    {
        // A name that two plugins expose cannot mean both. Left out, it is a compile error in a script that needs it.
        var exposed = plugins.SelectMany(PublicSignatures.DependenciesOf)
            .GroupBy(dependency => dependency.GetName().Name).Where(copies => copies.Count() == 1);
        return With(plugins.Select(plugin => plugin.Assembly).Concat(exposed.Select(copies => copies.First())));
    }
}
