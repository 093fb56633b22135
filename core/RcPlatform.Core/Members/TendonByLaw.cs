namespace RcPlatform;

/// <summary>A tendon that was given by its law alone, as where a plugin has no classes of prestressing steel.</summary>
internal sealed class TendonByLaw(IMaterial given) : IReinforcement
{
    // A strand's proof stress is read at 1 %, before any hardening counts.
    private const double ProofStrain = -0.01;

    public string Name => given.Name;

    public Stress Fyk => Fyd;

    public Stress Fyd => -Law(Purpose.Ultimate).StressAt(Math.Max(Law(Purpose.Ultimate).MinStrain, ProofStrain));

    public Stress Es => Prestress.Modulus(Law(Purpose.Ultimate));

    public bool IsRibbed => false;

    public IMaterialLaw Law(Purpose purpose) => given.Law(purpose);
}
