using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>Finds the assemblies whose types a script can meet through others.</summary>
internal static class PublicSignatures
{
    /// <summary>The private dependencies that show in a plugin's public members, directly or through one another.</summary>
    public static IEnumerable<Assembly> DependenciesOf(Plugin plugin)
    {
        List<Assembly> found = [plugin.Assembly];
        for (int i = 0; i < found.Count && found.Count <= plugin.Dependencies.Count; i++)
        {
            found.AddRange([.. ShownBy(found[i]).Intersect(plugin.Dependencies).Except(found)]);
        }

        return found.Skip(1);
    }

    /// <summary>The assemblies that are needed to name a type: its own, its bases' and its arguments'.</summary>
    public static IEnumerable<Assembly> AssembliesOf(Type type) =>
        type.GetInterfaces().Append(type.BaseType).OfType<Type>().Append(type).SelectMany(Parts);

    private static IEnumerable<Assembly> Parts(Type type) =>
        type.GetElementType() is { } element ? Parts(element) : type.GenericTypeArguments.SelectMany(Parts).Append(type.Assembly);

    private static List<Assembly> ShownBy(Assembly assembly)
    {
        var shown = new List<Assembly>();
        try
        {
            foreach (var type in assembly.GetExportedTypes())
            {
                shown.AddRange(AssembliesOf(type).Concat(type.GetMembers().SelectMany(Signature).SelectMany(Parts)));
            }
        }
        catch (Exception error) when (error is TypeLoadException or IOException)
        {
            // A library may mention another that is not shipped with it. A script that needs it gets a compile error.
        }

        return shown;
    }

    private static IEnumerable<Type> Signature(MemberInfo member) => member switch
    {
        FieldInfo field => [field.FieldType],
        MethodInfo method => method.GetParameters().Select(parameter => parameter.ParameterType).Append(method.ReturnType),
        ConstructorInfo constructor => constructor.GetParameters().Select(parameter => parameter.ParameterType),
        _ => [],
    };
}
