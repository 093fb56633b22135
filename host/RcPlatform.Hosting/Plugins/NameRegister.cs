namespace RcPlatform.Hosting;

/// <summary>
/// Keeps a user's plugin from taking a name that scripts have always known. RcPlatform's later names are not kept from it:
/// they give way, in <see cref="UsersNamesFirst"/>.
/// </summary>
/// <param name="loaded">The plugins admitted so far.</param>
internal sealed class NameRegister(IReadOnlyList<Plugin> loaded)
{
    /// <summary>Returns a warning for each name that scripts must now write in full.</summary>
    /// <exception cref="InputException">The clash cannot be resolved, so the plugin is refused.</exception>
    public List<string> Admit(Plugin plugin)
    {
        if (loaded.FirstOrDefault(other => other.IsNamedLike(plugin) && !other.GivesWay) is { } first)
        {
            throw new InputException($"The name {plugin.Name} is already taken by the plugin in '{first.Folder}'.");
        }

        var builtIn = AssemblyMap.ScriptLibraries.SelectMany(library => library.GetExportedTypes())
            .Concat(loaded.Where(other => other.IsBundled).SelectMany(other => other.Types))
            .Where(type => FirstRelease.Has(type.Name)).ToHashSet();
        var taken = builtIn.Concat(loaded.Where(other => !other.IsBundled).SelectMany(other => other.Types))
            .Where(type => !type.IsNested).ToLookup(type => type.Name);

        // The first word of a namespace is a name too, and it wins over an imported type.
        var firstWords = plugin.Types.Select(type => type.Namespace?.Split('.')[0]).ToHashSet();
        if (builtIn.FirstOrDefault(type => !type.IsNested && firstWords.Contains(type.Name)) is { } hidden)
        {
            throw new InputException($"Its namespace {hidden.Name} would hide {hidden.FullName} from every script. Rename it.");
        }

        var warnings = new List<string>();
        foreach (var type in plugin.Types.Where(type => !type.IsNested && taken.Contains(type.Name)))
        {
            var rival = taken[type.Name].FirstOrDefault(other => other.FullName == type.FullName) ?? taken[type.Name].First();
            string clash = $"{type.FullName} has the same name as {rival.FullName} in {rival.Assembly.GetName().Name}";

            // A type outside any namespace, or in one that every script imports, cannot be kept out of scripts' way.
            bool isInTheWay = type.Namespace is null || builtIn.Any(other => other.Namespace == type.Namespace);
            if (rival.FullName == type.FullName || (builtIn.Contains(rival) && isInTheWay))
            {
                throw new InputException($"Its type {clash}. Rename it.");
            }

            if (builtIn.Contains(rival))
            {
                plugin.WithheldNamespaces.Add(type.Namespace!);
            }

            warnings.Add($"In the plugin {plugin.Name}, {clash}. " + (builtIn.Contains(rival)
                ? $"Scripts must write the types of the namespace {type.Namespace} in full."
                : "Scripts must write either in full."));
        }

        return warnings;
    }
}
