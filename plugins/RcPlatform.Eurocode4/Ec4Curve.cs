namespace RcPlatform.Methods;

/// <summary>The curve of interaction between the axial force and the plastic moment.</summary>
public enum Ec4Curve
{
    /// <summary>The paper's parabola and straight line, (1) to (3), but never beyond the exact curve.</summary>
    Paper,

    /// <summary>The code's polygon A-C-D-B, figure 6.19.</summary>
    Polygon,

    /// <summary>The rigid-plastic stress blocks, figure 6.18.</summary>
    Exact,
}
