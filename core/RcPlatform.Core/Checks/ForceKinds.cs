namespace RcPlatform;

/// <summary>Some of the six <see cref="Forces"/>, such as those that a check judges.</summary>
[Flags]
public enum ForceKinds
{
    /// <summary>No force.</summary>
    None = 0,

    /// <summary>The axial force.</summary>
    N = 1,

    /// <summary>The moment about x.</summary>
    Mx = 2,

    /// <summary>The moment about y.</summary>
    My = 4,

    /// <summary>The shear along x.</summary>
    Vx = 8,

    /// <summary>The shear along y.</summary>
    Vy = 16,

    /// <summary>The torsional moment.</summary>
    T = 32,

    /// <summary>N, Mx and My.</summary>
    AxialAndBending = N | Mx | My,

    /// <summary>Vx, Vy and T.</summary>
    ShearAndTorsion = Vx | Vy | T,

    /// <summary>All six.</summary>
    All = AxialAndBending | ShearAndTorsion,
}
