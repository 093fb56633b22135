using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>What the host takes a class for, both when it builds one and when it lists one.</summary>
internal static class Components
{
    public static bool IsCheck(this Type type) => typeof(IDesignCheck).IsAssignableFrom(type);

    public static bool IsService(this Type type) => ServiceRegister.ServicesOf(type).Any();

    /// <summary>Other classes are data, which Autofac must not make up for a parameter that has a default.</summary>
    public static bool IsComponent(this Type type) => type.IsCheck() || type.IsService();

    public static ConstructorInfo? SimplestConstructor(this Type type) =>
        type.GetConstructors().MinBy(constructor => constructor.GetParameters().Length);
}
