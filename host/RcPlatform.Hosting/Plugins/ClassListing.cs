using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>The lines that tell how to build a class: its constructors and its options.</summary>
internal static class ClassListing
{
    /// <summary>The options' defaults are read from <paramref name="samples"/>. With none, the options share a line.</summary>
    public static IEnumerable<ListingItem> Members(Type type, object[] samples)
    {
        // A record repeats its constructor's parameters as properties, which have no defaults.
        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Select(each => each.Name);
        PropertyInfo[] options = [.. OptionValues.OptionsOf(type).ExceptBy(parameters, option => option.Name)];
        return Constructors(type).Concat(samples.Length == 0 && options.Length > 0
            ? [new($"options: {string.Join(", ", options.Select(option => Option(option, samples)))}")]
            : options.Select(option => new ListingItem(Option(option, samples))));
    }

    private static IEnumerable<ListingItem> Constructors(Type type) => type.GetConstructors()
        .Where(constructor => constructor.GetParameters().Length > 0)
        .Select(constructor => new ListingItem(
            $"new {type.Name}({TypeNames.Parameters(constructor)})",
            [.. constructor.GetParameters().Where(parameter => parameter.ParameterType.IsEnum)
                .Select(parameter => new ListingItem($"{parameter.Name}{Choices(parameter.ParameterType)}"))]));

    private static string Option(PropertyInfo option, object[] samples)
    {
        // A lone sample was built without its required options, so they must not be read.
        string value = samples.Length < 2 && OptionValues.IsRequired(option) ? " (required)" : Default(option, samples);
        return $"{TypeNames.Of(option.PropertyType)} {option.Name}{value}{Choices(option.PropertyType)}";
    }

    private static string Default(PropertyInfo option, object[] samples)
    {
        try
        {
            return DefaultIn(option, samples);
        }
        catch (TargetInvocationException) when (OptionValues.OptionsOf(option.ReflectedType!).Any(OptionValues.IsRequired))
        {
            // The default is worked out from a required option, which the sample lacks.
            return " (optional)";
        }
    }

    private static string DefaultIn(PropertyInfo option, object[] samples) =>
        samples.Select(option.GetValue).DistinctBy(TypeNames.Value).ToArray() switch
        {
            [] => "",
            [null] => " (optional)",
            [var only] => $" = {TypeNames.Value(only)}",
            _ => " (by class)",
        };

    private static string Choices(Type type) => (Nullable.GetUnderlyingType(type) ?? type) is { IsEnum: true } choices
        ? $" (one of {string.Join(", ", Enum.GetNames(choices))})"
        : "";
}
