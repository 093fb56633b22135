using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>The options of every check that judges shear and torsion.</summary>
public abstract record AciShearOptions
{
    private protected AciShearOptions()
    {
    }

    /// <summary>Whether Vc follows the ratio of the tension bars even with Av,min: table 22.5.5.1(b), not (a).</summary>
    [DisplayName("Vc by ρw")]
    public bool UseSteelRatio { get; init; }

    /// <summary>Whether the structure can shed torsion as it cracks, so that Tu is cut to φTcr (22.7.3.2).</summary>
    public bool IsCompatibilityTorsion { get; init; }
}
