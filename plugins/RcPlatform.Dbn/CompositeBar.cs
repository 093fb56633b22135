namespace RcPlatform.Methods;

/// <summary>A glass, basalt or carbon bar. It breaks at its design strength or, in service, its characteristic one.</summary>
internal sealed class CompositeBar(string name, Stress strength, double gammaS, Stress modulus) : IReinforcement
{
    private readonly MaterialLaw _design = Laws.LinearBrittle(strength / gammaS, modulus).Named(name);
    private readonly MaterialLaw _service = Laws.LinearBrittle(strength, modulus).Named($"{name}, in service");

    public string Name => name;

    public Stress Fyk => strength;

    public Stress Fyd => strength / gammaS;

    public Stress Es => modulus;

    public bool IsRibbed => true;

    public IMaterialLaw Law(Purpose purpose) => purpose == Purpose.Ultimate ? _design : _service;

    public override string ToString() => name;
}
