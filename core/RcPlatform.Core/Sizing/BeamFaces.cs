namespace RcPlatform;

/// <summary>The faces of a beam at which bars may be added.</summary>
public enum BeamFaces
{
    /// <summary>Either or both, whichever is lightest. Compression bars are added where they save steel.</summary>
    Both,

    /// <summary>The soffit only.</summary>
    Bottom,

    /// <summary>The top only.</summary>
    Top,
}
