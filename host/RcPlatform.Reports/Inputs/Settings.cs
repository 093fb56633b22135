using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>A public property, with the label that a <see cref="DisplayNameAttribute"/> gives it.</summary>
internal sealed record Setting(string Name, object? Value, string? Label = null);

/// <summary>The checks that another is made of, each with its options.</summary>
internal sealed record CheckList(Settings[] Checks)
{
    public override string ToString() => string.Join<Settings>(", ", Checks);
}

/// <summary>The options of any check or the values of any material, read so that neither needs report code.</summary>
/// <param name="Name">What the object calls itself; empty for a plain record of values.</param>
/// <param name="Values">Its public properties: quantities, doubles, bools, strings, enums, nulls or further settings.</param>
internal sealed record Settings(string Name, Setting[] Values)
{
    private const int MostItems = 20, MostLevels = 2;

    /// <summary>What a record holds when none of its values is given, or null if that is not known.</summary>
    public Setting[]? Defaults { get; private init; }

    public static Setting[] Of(object owner, int level = 1) =>
    [
        .. owner.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { Name: not "Name", GetMethod.IsPublic: true })
            .Where(property => property.PropertyType != typeof(ForceKinds))
            .Where(property => property.GetIndexParameters().Length == 0)
            .DistinctBy(property => property.Name)
            .Select(property => new Setting(
                property.Name,
                Attempt.Or(() => Plain(property.GetValue(owner), level), _ => "not available"),
                property.GetCustomAttribute<DisplayNameAttribute>()?.DisplayName)),
    ];

    public override string ToString() =>
        Values.Length == 0 ? Name : $"{Name} ({string.Join(", ", Values.Select(value => Table.Text(value.Value)))})".TrimStart();

    private static object? Plain(object? value, int level) => value switch
    {
        null or bool or string or double or IQuantity or Enum => value,
        int or long or float or decimal => Convert.ToDouble(value, null),
        IMaterial material => material.Name,
        Delegate => "a function",
        ITuple tuple => $"({List(Enumerable.Range(0, tuple.Length).Select(index => tuple[index]), level)})",
        IEnumerable<IDesignCheck> checks =>
            new CheckList([.. checks.Select(check => new Settings(check.Name, level <= MostLevels ? Of(check, level + 1) : []))]),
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
        if (level >= MostLevels)
        {
            return new Settings(name, []);
        }

        object? untouched = isRecord ? Attempt.Or(() => type.GetConstructor([])?.Invoke(null), _ => null) : null;
        return new Settings(name, Of(value, level + 1)) { Defaults = untouched is null ? null : Of(untouched, level + 1) };
    }
}
