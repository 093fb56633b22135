namespace RcPlatform;

/// <summary>A bar material that states its properties.</summary>
public interface IReinforcement : IMaterial
{
    /// <summary>The characteristic strength.</summary>
    Stress Fyk { get; }

    /// <summary>The design strength in tension.</summary>
    Stress Fyd { get; }

    /// <summary>The modulus.</summary>
    Stress Es { get; }

    /// <summary>Whether the bar is ribbed rather than plain.</summary>
    bool IsRibbed { get; }
}
