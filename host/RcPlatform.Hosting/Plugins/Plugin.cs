using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>A loaded plugin.</summary>
public sealed class Plugin
{
    internal Plugin(Assembly assembly, string folder, bool isBundled, IReadOnlyList<Assembly> dependencies)
    {
        (Assembly, Folder, IsBundled, Dependencies) = (assembly, folder, isBundled, dependencies);
        Name = assembly.GetName().Name!;
    }

    /// <summary>The name of its assembly.</summary>
    public string Name { get; }

    /// <summary>Its version.</summary>
    public string Version =>
        Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0]
        ?? Assembly.GetName().Version!.ToString(3);

    /// <summary>The folder that it was loaded from.</summary>
    public string Folder { get; }

    /// <summary>Whether it comes with RcPlatform.</summary>
    public bool IsBundled { get; }

    /// <summary>The classes of its checks, for <see cref="ScriptHost.CreateCheck"/>.</summary>
    public IReadOnlyList<Type> Checks => [.. Classes.Where(Components.IsCheck).OrderBy(type => type.Name)];

    internal Assembly Assembly { get; }

    /// <summary>The assemblies that it brings in its folder, for itself alone.</summary>
    internal IReadOnlyList<Assembly> Dependencies { get; }

    internal Type[] Types => field ??= Assembly.GetExportedTypes();

    /// <summary>The namespaces that scripts need a <c>using</c> for, because a name in them is already taken.</summary>
    internal HashSet<string> WithheldNamespaces { get; } = [];

    internal IEnumerable<string> ImportedNamespaces =>
        Types.Select(type => type.Namespace).OfType<string>().Where(name => !WithheldNamespaces.Contains(name));

    /// <summary>The classes that can be built from outside.</summary>
    internal IEnumerable<Type> Classes => Types.Where(Components.CanBeBuilt);

    internal IEnumerable<PropertyInfo> Catalogues => Types
        .Where(type => !type.ContainsGenericParameters)
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
        .Where(property => typeof(ICatalogue).IsAssignableFrom(property.PropertyType));

    /// <summary>Whether it is bundled, but so recent that a user's plugin may have had its name first.</summary>
    internal bool GivesWay => IsBundled && !FirstRelease.HasPlugin(Name);

    /// <summary>Its name and version.</summary>
    public override string ToString() => $"{Name} {Version}";

    internal bool IsNamedLike(Plugin other) => Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);
}
