using System.Collections;
using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>Types and values as a script writes them.</summary>
internal static class TypeNames
{
    public static string Of(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Of(underlying) + "?";
        }

        if (type.IsGenericType)
        {
            string arguments = string.Join(", ", type.GetGenericArguments().Select(Of));
            return type.Name.Split('`')[0] is var name and not nameof(ValueTuple) ? $"{name}<{arguments}>" : $"({arguments})";
        }

        return type.IsArray ? Of(type.GetElementType()!) + "[]" : type.IsEnum ? type.Name : Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => "bool",
            TypeCode.Int32 => "int",
            TypeCode.Double => "double",
            TypeCode.String => "string",
            _ => type.Name,
        };
    }

    public static string Parameters(MethodBase method) => string.Join(", ", method.GetParameters().Select(
        parameter => $"{Of(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? Default(parameter) : "")}"));

    public static string Value(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        string text => $"\"{text}\"",
        Enum member => $"{member.GetType().Name}.{member}",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Value))}]",
        ValueType => Table.Text(value) is var text && text != value.GetType().ToString() ? text : Of(value.GetType()),
        _ => $"new {Of(value.GetType())}({(IsPlain(value) ? "" : "…")})",
    };

    /// <summary>Whether the value is what its constructor gives with no arguments and no options.</summary>
    private static bool IsPlain(object value) =>
        value.GetType().GetConstructor(Type.EmptyTypes)?.Invoke(null) is { } plain && OptionValues.OptionsOf(value.GetType())
            .All(option => Value(option.GetValue(plain)) == Value(option.GetValue(value)));

    private static string Default(ParameterInfo parameter) =>
        parameter is { DefaultValue: null, ParameterType: { IsValueType: true, IsGenericType: false } }
            ? " = default"
            : $" = {Value(parameter.DefaultValue)}";
}
