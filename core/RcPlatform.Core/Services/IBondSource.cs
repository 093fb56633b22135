namespace RcPlatform;

/// <summary>A concrete whose code has a rule of its own for anchorage, so that a check of no code can honour it.</summary>
public interface IBondSource
{
    /// <summary>That rule, with its default options.</summary>
    IBond Bond { get; }
}
