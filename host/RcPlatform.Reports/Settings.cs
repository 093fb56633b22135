using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>The options of any check or the values of any material, read so that neither needs report code.</summary>
/// <param name="Name">What the object calls itself; empty for a plain record of values.</param>
/// <param name="Values">Its public properties: quantities, doubles, bools, strings, nulls or further settings.</param>
internal sealed record Settings(string Name, (string Name, object? Value)[] Values)
{
    private const int MostItems = 20, MostLevels = 2;

    public static (string Name, object? Value)[] Of(object owner, int level = 1) =>
    [
        .. owner.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { Name: not "Name", GetMethod.IsPublic: true })
            .Where(property => property.GetIndexParameters().Length == 0)
            .DistinctBy(property => property.Name)
            .Select(property => (property.Name, Attempt.Or(() => Plain(property.GetValue(owner), level), _ => "not available"))),
    ];

    public override string ToString() =>
        Values.Length == 0 ? Name : $"{Name} ({string.Join(", ", Values.Select(value => Table.Text(value.Value)))})".TrimStart();

    private static object? Plain(object? value, int level) => value switch
    {
        null or bool or string or double or IQuantity => value,
        int or long or float or decimal => Convert.ToDouble(value, null),
        IMaterial material => material.Name,
        Delegate => "a function",
        ITuple tuple => $"({List(Enumerable.Range(0, tuple.Length).Select(index => tuple[index]), level)})",
        IEnumerable items => List(items.Cast<object?>(), level),
        _ => Described(value, level),
    };

    private static string List(IEnumerable<object?> items, int level) => string.Join(", ", items.Take(MostItems + 1)
        .Select((item, index) => index < MostItems ? Table.Text(Plain(item, level)) : "…").DefaultIfEmpty("none"));

    /// <summary>An object in its own words if it has any. Otherwise its name and its settings, as for a service.</summary>
    private static object Described(object value, int level)
    {
        var type = value.GetType();
        var toString = type.GetMethod(nameof(ToString), [])!;
        bool isRecord = toString.IsDefined(typeof(CompilerGeneratedAttribute));
        if (!isRecord && toString.DeclaringType != typeof(object) && toString.DeclaringType != typeof(ValueType))
        {
            return Table.Text(value);
        }

        string name = type.GetProperty(nameof(Name))?.GetValue(value) as string ?? (isRecord ? "" : type.Name);
        return new Settings(name, level < MostLevels ? Of(value, level + 1) : []);
    }
}
