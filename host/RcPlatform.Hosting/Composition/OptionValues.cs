using System.Reflection;
using System.Runtime.CompilerServices;

namespace RcPlatform.Hosting;

/// <summary>Values for a check's options and constructor parameters, checked against their names and types.</summary>
internal sealed class OptionValues
{
    private readonly Type _check;

    public OptionValues(Type check, IEnumerable<(string Name, object Value)> given)
    {
        _check = check;
        foreach (var (name, value) in given)
        {
            var known = OptionsOf(check).Select(option => (option.Name, Type: option.PropertyType))
                .Concat(check.GetConstructors().SelectMany(constructor => constructor.GetParameters())
                    .Select(parameter => (Name: parameter.Name!, Type: parameter.ParameterType)))
                .DistinctBy(option => option.Name, StringComparer.OrdinalIgnoreCase).ToList();
            var match = known.Find(option => option.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (match.Name is null)
            {
                string names = known.Count == 0 ? "none" : string.Join(", ", known.Select(option => option.Name));
                throw new InputException($"{check.Name} has no option '{name}'. It has: {names}.");
            }

            var type = Nullable.GetUnderlyingType(match.Type) ?? match.Type;
            Values[match.Name] = Convert(match.Name, Require.NotNull(value, name), type);
        }
    }

    public Dictionary<string, object> Values { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<PropertyInfo> OptionsOf(Type check) =>
        check.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0);

    public static bool IsRequired(PropertyInfo option) => option.IsDefined(typeof(RequiredMemberAttribute));

    public bool Has(string? name) => name is not null && Values.ContainsKey(name);

    public object ApplyTo(object check)
    {
        foreach (var option in OptionsOf(_check).Where(option => Has(option.Name)))
        {
            option.SetMethod!.Invoke(check, BindingFlags.DoNotWrapExceptions, null, [Values[option.Name]], null);
        }

        return check;
    }

    private object Convert(string name, object value, Type type) => value switch
    {
        _ when type.IsInstanceOfType(value) => value,
        int whole when type == typeof(double) => (double)whole,
        string text when type.IsEnum => Enum.Parse(type, Lookup.Find(type.Name, text, Enum.GetNames(type), member => member)),
        _ => throw new InputException(
            $"The option '{name}' of {_check.Name} takes the type {TypeNames.Of(type)}, not {TypeNames.Of(value.GetType())}."),
    };
}
