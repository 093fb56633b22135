using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>Every name that a plugin offers to scripts. A part that throws is listed with its cause.</summary>
internal sealed class PluginListing(Composer composer, Plugin plugin)
{
    public ListingItem Describe() => new(
        $"{plugin} ({(plugin.IsBundled ? "bundled" : plugin.Folder)})",
        [
            .. Group("Checks", plugin.Checks, Class),
            .. Group("Services", plugin.Classes.Where(Components.IsService), Service),
            .. Group("Catalogues", plugin.Catalogues, Catalogue),
            .. Group("Functions", plugin.Types.SelectMany(Functions), Function),
            .. Group("Materials", plugin.Types.Where(IsMaterial), Material),
            .. Group("Other classes", plugin.Classes.Where(IsOther), Class),
        ]);

    public static ListingItem OfTheCore(Composer composer) =>
        new("Built in, for any design code", Group("Checks", Components.ChecksOfTheCore, type => Class(type, composer)));

    private static ListingItem[] Group<T>(string title, IEnumerable<T> members, Func<T, ListingItem> describe)
        where T : MemberInfo =>
        members.Select(member => Safely(member.Name, () => describe(member))).ToList() is { Count: > 0 } items
            ? [new(title, items)]
            : [];

    private static ListingItem Safely(string name, Func<ListingItem> describe)
    {
        try
        {
            return describe();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new(name, [new($"warning: {error.Summary()}")]);
        }
    }

    private static bool IsMaterial(Type type) =>
        type is { IsAbstract: false, ContainsGenericParameters: false } && typeof(IMaterial).IsAssignableFrom(type);

    private static IEnumerable<MethodInfo> Functions(Type type) =>
        type is { IsAbstract: true, IsSealed: true, IsSpecialName: false }
            ? type.GetMethods(BindingFlags.Public | BindingFlags.Static).Where(method => !method.IsSpecialName)
            : [];

    private static ListingItem Function(MethodInfo method) =>
        new($"{TypeNames.Of(method.ReturnType)} {method.DeclaringType!.Name}.{method.Name}({TypeNames.Parameters(method)})");

    private static ListingItem Catalogue(PropertyInfo property)
    {
        var catalogue = (ICatalogue)property.GetValue(null)!;
        return new(
            $"{property.DeclaringType!.Name}.{property.Name}: {catalogue.Title}", [new(string.Join(", ", catalogue.Names))]);
    }

    private bool IsOther(Type type) => !type.IsComponent() && !IsMaterial(type) && !IsResult(type);

    /// <summary>A class that another's method returns and that nothing takes, so a script has no reason to build it.</summary>
    private bool IsResult(Type type)
    {
        const BindingFlags OfInstances = BindingFlags.Public | BindingFlags.Instance;
        Type[] others = Array.FindAll(plugin.Types, other => other != type);
        var methods = others.SelectMany(other => other.GetMembers()).OfType<MethodBase>();
        return others.SelectMany(other => other.GetMethods(OfInstances)).Any(method => method.ReturnType == type)
            && !methods.SelectMany(method => method.GetParameters()).Any(parameter => parameter.ParameterType == type);
    }

    private ListingItem Class(Type type) => Class(type, composer);

    private static ListingItem Class(Type type, Composer composer)
    {
        var sample = ClassSample.Of(type, composer);
        string name = sample is { Instance: IDesignCheck check, IsMadeUp: false } ? $"{type.Name}: {check.Name}" : type.Name;
        var members = ClassListing.Members(type, sample.Instance is { } instance ? [instance] : []);
        return new(name, [.. sample.Problem is null ? members : members.Prepend(new($"warning: {sample.Problem}"))]);
    }

    private ListingItem Service(Type type)
    {
        var services = ServiceRegister.ServicesOf(type).Select(service =>
            TypeNames.Of(service) + (composer.Services.Favourites(service).SequenceEqual([type]) ? " (the default)" : ""));
        return new($"{type.Name} supplies {string.Join(", ", services)}", type.IsCheck() ? [] : Class(type).Children);
    }

    /// <summary>A material's defaults are the values on which all its classes in the catalogues agree.</summary>
    private ListingItem Material(Type type)
    {
        var catalogues = plugin.Catalogues.Where(property => property.PropertyType.GenericTypeArguments.Contains(type))
            .Select(property => (ICatalogue)property.GetValue(null)!);
        object[] entries =
            [.. catalogues.SelectMany(catalogue => catalogue.Names.Select(name => Lookup.Entry(catalogue, name)!))];
        return entries.Length == 0 ? Class(type) : new(type.Name, [.. ClassListing.Members(type, entries)]);
    }
}
