namespace RcPlatform.Methods;

/// <summary>The plastic bending resistance of an <see cref="Ec4Section"/> about one axis.</summary>
public sealed class Ec4Bending
{
    private readonly BendingResistance _resistance;

    internal Ec4Bending(BendingResistance resistance) => _resistance = resistance;

    /// <summary>Where the neutral axis lies in pure bending.</summary>
    public Ec4NeutralAxis NeutralAxis => NeutralAxisFormulas.Position(_resistance.Axial.Section, _resistance.Curve);

    /// <summary>Its distance from the middle of the section.</summary>
    public Length Hn => _resistance.Hn.As<Length>();

    /// <summary>The greatest moment, at Npm/2.</summary>
    public Moment Mmax => _resistance.Mmax.As<Moment>();

    /// <summary>The plastic moment with no axial force.</summary>
    public Moment Mpl => _resistance.Mpl.As<Moment>();

    /// <summary>The three interaction curves.</summary>
    public Chart Chart => field ??= _resistance.Chart();

    /// <summary>The plastic moment at an axial force from zero to Npl, with neither αM nor a cap at Mpl.</summary>
    /// <exception cref="NotCoveredException">The force is tensile or above Npl.</exception>
    public Moment MomentAt(Force N, Ec4Curve curve = Ec4Curve.Paper)
    {
        var Npl = _resistance.Axial.Npl.As<Force>();
        return Require.Finite(N) >= 0.kN && N <= Npl
            ? Mpl * _resistance.Mu(N.Newtons, Require.Defined(curve)).Value
            : throw new NotCoveredException($"The interaction curves run from no force to Npl = {Npl}, but N is {N}.");
    }
}
