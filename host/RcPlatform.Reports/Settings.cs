using System.Collections;
using System.Reflection;

namespace RcPlatform;

/// <summary>Reads the options of any check and the values of any material, so that neither needs report code.</summary>
internal static class Settings
{
    private const int MostItems = 20;

    /// <summary>The public properties but the name. Each value is a quantity, a double, a bool, a string or null.</summary>
    public static IEnumerable<(string Name, object? Value)> Of(object owner) =>
        owner.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { Name: not "Name", GetMethod.IsPublic: true })
            .Where(property => property.GetIndexParameters().Length == 0)
            .DistinctBy(property => property.Name)
            .Select(property => (property.Name, Attempt.Or(() => Plain(property.GetValue(owner)), _ => "not available")));

    private static object? Plain(object? value) => value switch
    {
        null or bool or string or double or IQuantity => value,
        int or long or float or decimal => Convert.ToDouble(value, null),
        IMaterial material => material.Name,
        IDesignCheck check => check.Name,
        Delegate => "a function",
        IEnumerable items => List([.. items.Cast<object?>().Take(MostItems + 1)]),
        _ when Table.Text(value) is var text && text != value.GetType().ToString() => text,
        _ => value.GetType().GetProperty("Name")?.GetValue(value) as string ?? value.GetType().Name,
    };

    private static string List(object?[] items) =>
        string.Join(", ", items.Select((item, index) => index < MostItems ? Table.Text(Plain(item)) : "…"));
}
