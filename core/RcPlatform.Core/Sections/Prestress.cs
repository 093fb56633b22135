namespace RcPlatform;

/// <summary>What a prestress may be, and the force that it gives.</summary>
internal static class Prestress
{
    // Small enough to lie on the first straight piece of any steel's law.
    private const double SmallTension = -1e-6;

    // A proof stress leaves at most this much lasting strain.
    private const double ProofOffset = 0.002;

    // A law with no strain limit has long reached its strength here.
    private const double LargeTension = -0.1;

    public static Stress Modulus(IMaterialLaw law) => law.TangentAt(SmallTension);

    /// <summary>The pull of a tendon while the concrete beside it has no strain; zero for a bar.</summary>
    public static Force Of(Bar bar) => bar.InitialStrain < 0 ? -bar.InitialStrain * Modulus(bar.Law) * bar.Area : default;

    public static void RequireBelowProof(IMaterial material, Stress prestress)
    {
        var proof = material is IReinforcement steel ? steel.Fyk : Strength(material.Law(Purpose.ShortTerm));
        if (prestress > proof)
        {
            throw new InputException(
                $"The prestress {prestress} is above the proof stress of {material.Name}, {proof}. "
                + "Give the tendons' stress after losses, not their tensile strength.");
        }
    }

    public static void RequireStrainBelowProof(IMaterial material, double initialStrain)
    {
        if (material is IReinforcement steel && -initialStrain > steel.Fyk / steel.Es + ProofOffset)
        {
            throw new InputException(
                $"The initial strain {Unit.Permille.Format(initialStrain)} stretches {material.Name} beyond its proof stress, "
                + $"{steel.Fyk}.");
        }
    }

    private static Stress Strength(IMaterialLaw law) => -law.StressAt(Math.Max(law.MinStrain, LargeTension));
}
