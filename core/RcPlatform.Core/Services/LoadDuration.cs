namespace RcPlatform;

/// <summary>How long service forces act.</summary>
public enum LoadDuration
{
    /// <summary>Briefly, with no creep.</summary>
    ShortTerm,

    /// <summary>For the life of the structure, with creep.</summary>
    LongTerm,
}
