namespace RcPlatform;

/// <summary>The sign of the axial force in a file. Analysis programs disagree, so it is never guessed.</summary>
public enum AxialSign
{
    /// <summary>A column under gravity loads has a negative N in the file.</summary>
    TensionPositive = 1,

    /// <summary>A column under gravity loads has a positive N in the file.</summary>
    CompressionPositive = 2,
}
