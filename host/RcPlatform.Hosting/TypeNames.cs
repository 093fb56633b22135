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

        return type.IsEnum ? type.Name : Type.GetTypeCode(type) switch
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
        _ => Table.Text(value) is var text && text != value.GetType().ToString() ? text : Of(value.GetType()),
    };

    private static string Default(ParameterInfo parameter) =>
        parameter is { DefaultValue: null, ParameterType: { IsValueType: true, IsGenericType: false } }
            ? " = default"
            : $" = {Value(parameter.DefaultValue)}";
}
