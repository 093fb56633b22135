namespace RcPlatform;

/// <summary>The options of a <see cref="BentMember"/> that not every code has a use for.</summary>
[Flags]
public enum CurvatureOptions
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary><see cref="BentMember.TensionStiffening"/>.</summary>
    TensionStiffening = 1,

    /// <summary><see cref="BentMember.CrackedBy"/>.</summary>
    CrackedBy = 2,

    /// <summary><see cref="BentMember.LongTermShare"/>.</summary>
    LongTermShare = 4,
}
