using RcPlatform.HandFormulas;

namespace RcPlatform.Hosting;

/// <summary>What a script is compiled against and runs against.</summary>
internal sealed class ScriptEnvironment(AssemblyMap map, IReadOnlyList<Plugin> plugins)
{
    public AssemblyMap Map => map;

    public IReadOnlyList<Plugin> Plugins => plugins;

    /// <summary>Null unless scripts may fetch packages.</summary>
    public PackageStore? Packages { get; init; }

    /// <summary>What every script imports. A class's name acts as <c>using static</c>.</summary>
    public IEnumerable<string> Namespaces =>
        plugins.SelectMany(plugin => plugin.ImportedNamespaces)
            .Union(["System", "System.Collections.Generic", "System.IO", "System.Linq", "RcPlatform"])
            .Union([typeof(Products).Namespace!, typeof(QuantityMath).FullName!, typeof(NumberMath).FullName!]);

    /// <summary>Text that changes with .NET, the host, a library or a plugin: each build has its own module id.</summary>
    public string Fingerprint =>
        string.Join(' ', map.Assemblies.Select(assembly => assembly.ManifestModule.ModuleVersionId.ToString())
            .Append(Environment.Version.ToString()).Append(Packages is null ? "" : "packages"));

    /// <summary>Lets a script name the types of the objects that it is given.</summary>
    public ScriptEnvironment WithTypesOf(ICollection<object> inputs) => inputs.Count == 0
        ? this
        : new(map.With(inputs.SelectMany(input => PublicSignatures.AssembliesOf(input.GetType()))), plugins)
        {
            Packages = Packages,
        };
}
