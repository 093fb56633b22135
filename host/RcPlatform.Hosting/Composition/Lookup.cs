using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>Finds plugins' checks and catalogues by name, for an application that was not compiled against them.</summary>
internal static class Lookup
{
    /// <summary>The one item whose full name is <paramref name="name"/>, or ends in it after a dot.</summary>
    public static T Find<T>(
        string kind, string name, IEnumerable<T> items, Func<T, string> fullName, Predicate<T>? givesWay = null)
    {
        Require.NotNull(name);
        List<T> all = [.. items];
        var matches = all.FindAll(item => $".{fullName(item)}".EndsWith($".{name}", StringComparison.OrdinalIgnoreCase));
        if (matches.Count > 1 && givesWay is not null && !matches.TrueForAll(givesWay))
        {
            matches.RemoveAll(givesWay);
        }

        return matches switch
        {
            [var only] => only,
            [] => throw new InputException($"Unknown {kind} \"{name}\". There are: {Names(all)}."),
            _ => throw new InputException($"The {kind} \"{name}\" is ambiguous. Name one in full: {Names(matches)}."),
        };

        string Names(List<T> list) => list.Count == 0 ? "none" : string.Join(", ", list.Select(fullName));
    }

    public static object? Entry(ICatalogue catalogue, string name) => catalogue.GetType().GetMethod("get_Item", [typeof(string)])
        ?.Invoke(catalogue, BindingFlags.DoNotWrapExceptions, null, [name], null);

    public static T Entry<T>(
        IEnumerable<PropertyInfo> catalogues, string catalogue, string name, Predicate<PropertyInfo> givesWay)
    {
        var property =
            Find("catalogue", catalogue, catalogues, found => $"{found.DeclaringType!.FullName}.{found.Name}", givesWay);
        return Entry((ICatalogue)property.GetValue(null)!, name) is T typed
            ? typed
            : throw new InputException($"\"{name}\" in {catalogue} is not of the type {TypeNames.Of(typeof(T))}.");
    }
}
