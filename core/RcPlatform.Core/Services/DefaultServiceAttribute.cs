namespace RcPlatform;

/// <summary>
/// Marks the class that the host supplies when several implement one core interface. A default in a user's plugin
/// replaces a bundled one.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DefaultServiceAttribute : Attribute;
