namespace RcPlatform.Methods;

/// <summary>The cement classes of 3.1.2(6). Each value is the power α of (B.9).</summary>
public enum Ec2Cement
{
    /// <summary>Slow hardening.</summary>
    S = -1,

    /// <summary>Normal hardening.</summary>
    N = 0,

    /// <summary>Rapid hardening.</summary>
    R = 1,
}
