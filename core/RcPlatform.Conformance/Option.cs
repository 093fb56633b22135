using System.Reflection;

namespace RcPlatform.Testing;

/// <summary>A settable property of a check, or of a record that the check holds, such as <c>AboutX.Length</c>.</summary>
internal sealed class Option(PropertyInfo[] path)
{
    /// <summary>For an option that has no value to go by, in its usual unit.</summary>
    private static readonly double[] Guesses = [0.5, 2, 20, 300, 3000];

    private static readonly double[] Factors = [0.5, 0.9, 1.1, 2, 0.1, 10];

    public string Name => string.Join('.', path.Select(property => property.Name));

    public static IEnumerable<Option> AllOf(IDesignCheck check) => Within(check, []);

    /// <summary>Values other than the check's own. There are none for a type such as a service or a list.</summary>
    public IEnumerable<object> OtherValues(IDesignCheck check)
    {
        object? own = path.Aggregate((object?)check, (owner, property) => property.GetValue(owner));
        var type = Nullable.GetUnderlyingType(path[^1].PropertyType) ?? path[^1].PropertyType;
        return ValuesOf(type, own).Where(value => !value.Equals(own));
    }

    /// <summary>Sets the option on a new check. False if the check refuses the value.</summary>
    public bool TrySet(IDesignCheck check, object value)
    {
        try
        {
            Set(check, path, value);
            return true;
        }
        catch (Exception refusal) when (refusal is InputException or ArgumentOutOfRangeException)
        {
            return false;
        }
    }

    private static IEnumerable<Option> Within(object owner, PropertyInfo[] path) =>
        owner.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { SetMethod.IsPublic: true, CanRead: true } && property.GetIndexParameters() is [])
            .SelectMany(property => property.GetValue(owner) is { } value && IsGroupOfOptions(property.PropertyType)
                ? Within(value, [.. path, property]).DefaultIfEmpty(new Option([.. path, property]))
                : [new Option([.. path, property])]);

    private static bool IsGroupOfOptions(Type type) => Copier(type) is not null && !type.IsAssignableTo(typeof(IMaterial));

    /// <summary>The method behind <c>with</c>, which only a record has.</summary>
    private static MethodInfo? Copier(Type type) => type.GetMethod("<Clone>$");

    private static void Set(object owner, ReadOnlySpan<PropertyInfo> path, object value)
    {
        if (path.Length > 1)
        {
            // The group may be a default that other checks share.
            object group = Copier(path[0].PropertyType)!.Invoke(path[0].GetValue(owner), null)!;
            Set(group, path[1..], value);
            value = group;
        }

        path[0].SetValue(owner, value, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    private static IEnumerable<object> ValuesOf(Type type, object? own)
    {
        if (type == typeof(bool))
        {
            return [true, false];
        }

        if (type.IsEnum)
        {
            return Enum.GetValues(type).Cast<object>();
        }

        if (type == typeof(int))
        {
            return Near(own as int? ?? 0, unit: 1).Select(value => (object)(int)Math.Ceiling(value)).Distinct();
        }

        if (type == typeof(double))
        {
            return Near(own as double? ?? 0, unit: 1).Cast<object>();
        }

        return type.GetInterface(typeof(IQuantity<>).Name) is null
            ? []
            : Quantities((dynamic)(own ?? Activator.CreateInstance(type)!));
    }

    private static IEnumerable<object> Quantities<T>(T own) where T : struct, IQuantity<T> =>
        Near(own.BaseValue, own.Unit.Scale).Select(value => (object)T.FromBase(value));

    private static IEnumerable<double> Near(double own, double unit) =>
        own != 0 && double.IsFinite(own) ? Factors.Select(factor => factor * own) : Guesses.Select(guess => guess * unit);
}
