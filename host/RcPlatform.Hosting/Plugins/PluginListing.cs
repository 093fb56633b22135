using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>Every name that a plugin offers to scripts. A part that throws is listed with its cause.</summary>
internal sealed class PluginListing(Composer composer)
{
    public ListingItem Describe(Plugin plugin) => new(
        $"{plugin} ({(plugin.IsBundled ? "bundled" : plugin.Folder)})",
        [
            .. Group("Checks", plugin.Checks, Class),
            .. Group("Services", plugin.Classes.Where(type => ServiceRegister.ServicesOf(type).Any()), Service),
            .. Group("Other classes", plugin.Classes.Where(IsOther), Class),
            .. Group("Functions", plugin.Types.SelectMany(Functions), Function),
            .. Group("Catalogues", plugin.Catalogues, Catalogue),
        ]);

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

    private static bool IsOther(Type type) =>
        !typeof(IDesignCheck).IsAssignableFrom(type) && !ServiceRegister.ServicesOf(type).Any();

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

    private static IEnumerable<ListingItem> Constructors(Type type) => type.GetConstructors()
        .Where(constructor => constructor.GetParameters().Length > 0)
        .Select(constructor => new ListingItem(
            $"new {type.Name}({TypeNames.Parameters(constructor)})",
            [.. constructor.GetParameters().Where(parameter => parameter.ParameterType.IsEnum)
                .Select(parameter => new ListingItem($"{parameter.Name}{Choices(parameter.ParameterType)}"))]));

    private static IEnumerable<ListingItem> Options(Type type, object? sample) => OptionValues.OptionsOf(type).Select(option =>
    {
        string value = OptionValues.IsRequired(option) ? " (required)"
            : sample is null ? ""
            : $" = {TypeNames.Value(option.GetValue(sample))}";
        return new ListingItem($"{TypeNames.Of(option.PropertyType)} {option.Name}{value}{Choices(option.PropertyType)}");
    });

    private static string Choices(Type type) => (Nullable.GetUnderlyingType(type) ?? type) is { IsEnum: true } choices
        ? $" (one of {string.Join(", ", Enum.GetNames(choices))})"
        : "";

    private ListingItem Class(Type type)
    {
        var (sample, problem) = Sample(type);
        string name = sample is IDesignCheck check && problem is null ? $"{type.Name}: {check.Name}" : type.Name;
        return new(name, [.. problem is { Length: > 0 } ? [new ListingItem($"warning: {problem}")] : Array.Empty<ListingItem>(),
            .. Constructors(type), .. Options(type, sample)]);
    }

    private ListingItem Service(Type type)
    {
        var services = ServiceRegister.ServicesOf(type).Select(service =>
            TypeNames.Of(service) + (composer.Services.Favourites(service).SequenceEqual([type]) ? " (the default)" : ""));
        return new($"{type.Name} supplies {string.Join(", ", services)}", Class(type).Children);
    }

    /// <summary>
    /// An instance to read the options' defaults from. Values that only the user can give are made up for it; the problem
    /// is then empty, since a refusal of them is no fault, and the instance's name may depend on them.
    /// </summary>
    private (object? Instance, string? Problem) Sample(Type type)
    {
        bool IsService(ParameterInfo parameter) => composer.Services.Services.Contains(parameter.ParameterType);
        var needed = type.GetConstructors().MinBy(constructor => constructor.GetParameters().Length)!;
        var parameters = needed.GetParameters();
        bool isMadeUp = parameters.Any(parameter => !parameter.IsOptional && !IsService(parameter));
        object? Argument(ParameterInfo parameter) => parameter switch
        {
            { IsOptional: true } => Type.Missing,
            _ when IsService(parameter) => composer.Resolve(parameter.ParameterType),
            _ => null,
        };

        try
        {
            return (needed.Invoke([.. parameters.Select(Argument)]), isMadeUp ? "" : null);
        }
        catch (Exception error) when (error is InputException or TargetInvocationException)
        {
            return (null, isMadeUp ? "" : error is InputException ? error.Message : $"Its constructor threw {error.Summary()}");
        }
    }
}
