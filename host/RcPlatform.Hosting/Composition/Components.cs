using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>What the host takes a class for, both when it builds one and when it lists one.</summary>
internal static class Components
{
    /// <summary>The checks that belong to no design code, such as <see cref="DeflectionCheck"/>.</summary>
    public static IEnumerable<Type> ChecksOfTheCore =>
        typeof(IDesignCheck).Assembly.GetExportedTypes().Where(type => type.CanBeBuilt() && type.IsCheck())
            .OrderBy(type => type.Name);

    public static bool CanBeBuilt(this Type type) =>
        type is { IsClass: true, IsAbstract: false, ContainsGenericParameters: false }
        && !type.IsSubclassOf(typeof(Delegate)) && type.GetConstructors().Length > 0;

    public static bool IsCheck(this Type type) => typeof(IDesignCheck).IsAssignableFrom(type);

    public static bool IsService(this Type type) => ServiceRegister.ServicesOf(type).Any();

    /// <summary>Other classes are data, which Autofac must not make up for a parameter that has a default.</summary>
    public static bool IsComponent(this Type type) => type.IsCheck() || type.IsService();

    public static ConstructorInfo? SimplestConstructor(this Type type) =>
        type.GetConstructors().MinBy(constructor => constructor.GetParameters().Length);
}
