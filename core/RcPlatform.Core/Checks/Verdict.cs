namespace RcPlatform;

/// <summary>The outcome of a check.</summary>
public enum Verdict
{
    /// <summary>The method does not cover this section or these forces. It never counts as a pass.</summary>
    NotCovered,

    /// <summary>A criterion is not met.</summary>
    Fail,

    /// <summary>Every criterion is met.</summary>
    Pass,
}
