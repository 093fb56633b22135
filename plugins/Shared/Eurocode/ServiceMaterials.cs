namespace RcPlatform.Methods;

/// <summary>What the rules for a section in service need to know of its materials, whichever code they belong to.</summary>
internal static class ServiceMaterials
{
    /// <summary>Several times any concrete's shrinkage. The bound catches a strain written in ‰.</summary>
    private const double GreatestShrinkage = 0.005;

    // Glass, basalt and most carbon bars are softer than this.
    private static readonly Stress LeastSteelModulus = 180.GPa;

    public static bool IsFrp(IReinforcement material) => material.Es < LeastSteelModulus;

    /// <summary>Guards a shrinkage strain that the user gives.</summary>
    public static double? ShrinkageStrain(double? value) =>
        value is { } given ? Require.Between(given, 0, GreatestShrinkage, nameof(ShrinkageStrain)) : null;

    /// <summary>A section's concretes, which must all state their properties for <paramref name="subject"/>.</summary>
    public static IConcrete[] Concretes(Section section, string subject) =>
    [
        .. section.Parts.Where(part => !part.IsSteel)
            .Select(part => part.Material as IConcrete ?? throw new NotCoveredException(
                $"{subject} needs a concrete that states its strengths, but the section has '{part.Material.Name}'."))
            .Distinct(),
    ];

    /// <summary>A bar's steel, which must state its properties for <paramref name="subject"/>.</summary>
    public static IReinforcement Steel(Bar bar, string subject) =>
        bar.Material as IReinforcement ?? throw new NotCoveredException(
            $"{subject} needs a class of reinforcement, but the {bar} is of '{bar.Material.Name}'.");

    /// <summary>A bar's fyk, for a rule that lets it carry most of that. An FRP bar would break, or leave wide cracks.</summary>
    public static Stress YieldStrength(Bar bar, string subject) => Steel(bar, subject) is var steel && IsFrp(steel)
        ? throw new NotCoveredException($"{subject} is for steel bars, and {steel.Name} is not one.")
        : steel.Fyk;

    /// <summary>The state when a load arrives: cracked, if the load or <paramref name="alreadyCracked"/> says so.</summary>
    public static SectionState AtLoading(Section section, Forces forces, bool alreadyCracked)
    {
        var states = new BoundingStates(section, LoadDuration.ShortTerm);
        var uncracked = states.Uncracked(forces);
        bool isWhole = !alreadyCracked && section.CrackingRatio(forces) <= 1 && states.IsElastic(uncracked);
        return isWhole ? uncracked : states.Cracked(forces);
    }

    /// <summary>The concrete whose greatest stress is the highest share of its fck.</summary>
    public static (IConcrete Concrete, Stress Stress) MostCompressed(SectionState state) => state.Parts
        .Where(part => !part.Part.IsSteel)
        .Select(part => (Concrete: (IConcrete)part.Part.Material, Stress: Stress.Max(part.MaxStress, default)))
        .MaxBy(part => part.Stress / part.Concrete.Fck);
}
